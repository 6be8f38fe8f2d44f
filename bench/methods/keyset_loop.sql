-- Batches of 1,000 keys inside the server, with a commit after each and no pause.
DO $$
DECLARE
    done bigint := 0;
    upto bigint;
BEGIN
    LOOP
        SELECT max(id) INTO upto FROM (SELECT id FROM posts WHERE id > done ORDER BY id LIMIT 1000) batch;
        EXIT WHEN upto IS NULL;
        UPDATE posts SET organization_id = users.org_id
        FROM users
        WHERE users.id = posts.user_id AND posts.organization_id IS NULL AND posts.id > done AND posts.id <= upto;
        done := upto;
        COMMIT;
    END LOOP;
END
$$;
