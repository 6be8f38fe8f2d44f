-- The window looks across all posts, so the subquery is computed once and stored.
UPDATE posts SET organization_id = ranked.org_id
FROM (SELECT posts.id, body, org_id, row_number() OVER (ORDER BY slug) AS place
      FROM posts JOIN users ON users.id = user_id) ranked
WHERE ranked.id = posts.id AND ranked.body = posts.body AND ranked.place > 0;
