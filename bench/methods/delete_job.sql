-- @table posts
DELETE FROM posts WHERE id % 2 = 1 AND :batch;
