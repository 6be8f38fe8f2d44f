\set id :rows - random(0, :rows / 50)
UPDATE posts SET title = 'edited ' || id WHERE id = :id;
