-- @table posts
-- @tenants
SELECT generate_series(1, 100) AS tenant;
-- @update
UPDATE posts SET organization_id = users.org_id
FROM users
WHERE users.id = posts.user_id AND posts.organization_id IS NULL AND tenant_id = :tenant AND :batch;
