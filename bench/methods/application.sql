\set id random(1, :rows)
UPDATE posts SET title = 'edited ' || id WHERE id = :id;
