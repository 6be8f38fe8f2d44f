-- psql sends each row of this result as a statement, in a transaction of its own.
SELECT format('UPDATE posts SET organization_id = %s WHERE id = %s AND organization_id IS NULL', org_id, posts.id)
FROM posts JOIN users ON users.id = user_id
ORDER BY posts.id
\gexec
