ALTER TABLE posts ADD COLUMN author_name text;
UPDATE posts SET author_name = users.name FROM users WHERE users.id = posts.user_id;
ALTER TABLE posts ALTER COLUMN author_name SET NOT NULL;
CREATE INDEX ON posts (author_name);
