-- The reference workload: fill posts.organization_id from users.org_id.
--   psql -v rows=1000000 -f posts.sql
-- bench/run measures it with fsync on, shared_buffers=2GB and max_wal_size=8GB, on a fresh copy after a CHECKPOINT.
-- The application load: pgbench, 4 clients, 200 single-row updates of posts a second.
\if :{?rows}
\else
    \set rows 200000
\endif

CREATE TABLE organizations (id bigint PRIMARY KEY, name text NOT NULL);
CREATE TABLE users (id bigint PRIMARY KEY, name text NOT NULL, org_id bigint NOT NULL REFERENCES organizations);
CREATE TABLE posts (
    id bigint PRIMARY KEY,
    user_id bigint NOT NULL,
    uid uuid NOT NULL,
    slug text NOT NULL,
    created_at timestamptz NOT NULL,
    title text NOT NULL,
    body text NOT NULL
);

INSERT INTO organizations SELECT g, 'org ' || g FROM generate_series(1, 100) g;
INSERT INTO users SELECT g, 'user ' || g, 1 + g % 100 FROM generate_series(1, 10000) g;
INSERT INTO posts
SELECT g, 1 + (g::bigint * 7919) % 10000, md5(g::text)::uuid, left(md5('s' || g), 16),
       timestamptz '2020-01-01' + g * interval '1 min', 'title ' || g, repeat(md5(g::text), 3)
FROM generate_series(1, :rows) g;

CREATE INDEX ON posts (user_id);
CREATE UNIQUE INDEX ON posts (uid);
CREATE INDEX ON posts (slug);
CREATE INDEX ON posts (created_at);
VACUUM (FREEZE, ANALYZE);

ALTER TABLE posts ADD COLUMN organization_id bigint;
