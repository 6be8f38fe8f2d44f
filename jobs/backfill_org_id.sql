-- Gives each post the organization of its author.
UPDATE posts SET organization_id = users.org_id
FROM users
WHERE users.id = posts.user_id AND posts.organization_id IS NULL;
