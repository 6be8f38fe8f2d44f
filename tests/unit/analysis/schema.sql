-- What the recordings in this folder were made on.
CREATE TABLE items (id int PRIMARY KEY, parent int, tag text, n int, twice int GENERATED ALWAYS AS (n * 2) STORED);
CREATE TABLE parts (id int PRIMARY KEY, item int REFERENCES items ON DELETE CASCADE, n int);
CREATE TABLE tags (name text PRIMARY KEY, n bigint);
CREATE TABLE sink (id int, tag text);
CREATE VIEW recent AS SELECT id FROM items WHERE to_timestamp(n) > now();

CREATE FUNCTION total(int) RETURNS int STABLE LANGUAGE sql AS 'SELECT sum(n)::int FROM items';
CREATE FUNCTION note(int) RETURNS int LANGUAGE sql AS 'INSERT INTO sink (id) VALUES ($1) RETURNING id';
CREATE OPERATOR !! (RIGHTARG = int, FUNCTION = total);
CREATE TYPE share AS (n int);
CREATE FUNCTION share_of(int) RETURNS share STABLE LANGUAGE sql AS 'SELECT count(tag)::int FROM items';
CREATE CAST (int AS share) WITH FUNCTION share_of(int);

CREATE TABLE watched (id int PRIMARY KEY, a int, b int, c int, d int);
CREATE FUNCTION look() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM FROM tags; RETURN NULL; END';
CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN UPDATE tags SET n = n + 1; RETURN NULL; END';
CREATE FUNCTION relay() RETURNS trigger LANGUAGE plpgsql
    AS $$BEGIN EXECUTE format('INSERT INTO %I DEFAULT VALUES', TG_ARGV[0]); RETURN NULL; END$$;
CREATE FUNCTION summarize() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN INSERT INTO sink (id) SELECT count(*) FROM gone; RETURN NULL; END';
CREATE TRIGGER look AFTER UPDATE OF a ON watched FOR EACH ROW EXECUTE FUNCTION look();
CREATE TRIGGER tally AFTER UPDATE OF b ON watched FOR EACH ROW EXECUTE FUNCTION tally();
CREATE TRIGGER relay AFTER UPDATE OF c ON watched FOR EACH ROW EXECUTE FUNCTION relay('sink');
CREATE TRIGGER asleep AFTER UPDATE OF d ON watched FOR EACH ROW EXECUTE FUNCTION tally();
ALTER TABLE watched DISABLE TRIGGER asleep;
CREATE TRIGGER summarize AFTER DELETE ON watched REFERENCING OLD TABLE gone EXECUTE FUNCTION summarize();

CREATE FOREIGN DATA WRAPPER wrapper;
CREATE SERVER far FOREIGN DATA WRAPPER wrapper;
CREATE FOREIGN TABLE remote (id int, n int) SERVER far;
