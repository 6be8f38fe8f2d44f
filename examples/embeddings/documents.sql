CREATE TABLE documents (id int PRIMARY KEY, body text NOT NULL, embedding real[]);
INSERT INTO documents SELECT id, 'document number ' || id FROM generate_series(1, 500) id;
UPDATE documents SET body = '' WHERE id = 250;
