"""Pairs of cases: some SQL in psql, and the same work done by pgbackfill with default settings.

To add one, add a row. Both must leave the same rows in the pair's tables. A size is a multiple of --rows, and was
chosen before anything was measured: the comments give it for the default of 600,000.
"""

from dataclasses import replace

from case import METHODS, Case, Workload

Pair = tuple[Case, Case]

PSQL = ("psql", "-qX", "-vON_ERROR_STOP=1")
ENQUEUE = ("enqueue", "-", "--name", "measured", "--wait")


def tables(*names: str, setup: str = "", scale: float = 1, server: str = "postgres") -> Workload:
    digests = "".join(f"SELECT count(*), sum(hashtext(whole::text)) FROM {name} whole;" for name in names)
    return Workload(digests, setup, scale=scale, server=server)


def pair(name: str, title: str, workload: Workload, sql: str, job: str = "", command: tuple[str, ...] = ENQUEUE) -> Pair:
    """`job` is needed only if it is not the SQL itself."""
    return (Case(f"{name}-psql", f"{title}, in psql", workload, PSQL, stdin=sql, pair=name),
            Case(name, title, workload, command, stdin=job or sql, pair=name))


POSTS = tables("posts")
LONG_TABLE = replace(POSTS, scale=10 / 3)  # 2,000,000 rows

ADD_COMMENTS = """
    CREATE TABLE comments (id bigint PRIMARY KEY, post_id bigint NOT NULL REFERENCES posts ON DELETE CASCADE, body text);
    INSERT INTO comments SELECT n, n::bigint * 7919 % :rows + 1, 'c' || n FROM generate_series(1, :rows) n;
    CREATE INDEX ON comments (post_id);
    VACUUM (FREEZE, ANALYZE) comments;"""
ADD_DIGESTS = """
    CREATE TABLE digests (id bigint PRIMARY KEY, user_id bigint NOT NULL REFERENCES users, uid uuid UNIQUE, title text);
    CREATE INDEX ON digests (user_id);"""
ADD_HALF_THE_DIGESTS = ADD_DIGESTS + """
    INSERT INTO digests (id, user_id, uid) SELECT id, user_id, uid FROM posts WHERE id % 2 = 0;
    ANALYZE digests;"""
ADD_FOLLOWS = """
    CREATE TABLE follows (follower int, followed int, PRIMARY KEY (follower, followed));
    INSERT INTO follows SELECT n / 10, n % 10 FROM generate_series(1, :rows * 5 / 2) n;
    CREATE INDEX ON follows (followed, follower);
    VACUUM (FREEZE, ANALYZE) follows;
    ALTER TABLE follows ADD rank int;"""
ADD_WEEKS = r"""
    CREATE TABLE weekly (LIKE posts, PRIMARY KEY (id, created_at)) PARTITION BY RANGE (created_at);
    SELECT format('CREATE TABLE week_%s PARTITION OF weekly FOR VALUES FROM (%L) TO (%L)', week, first, first + 7)
    FROM generate_series(0, greatest(69 * :rows / 600000, 2)) week, CAST(date '2020-01-01' + 7 * week AS date) first \gexec
    INSERT INTO weekly TABLE posts;
    CREATE INDEX ON weekly (user_id);
    CREATE INDEX ON weekly (slug);
    VACUUM (FREEZE, ANALYZE) weekly;"""
SHOUT_A_FEW = "UPDATE posts SET title = upper(title) WHERE id % 100 = 0; VACUUM (FREEZE, ANALYZE) posts;"

FILL = "UPDATE posts SET organization_id = users.org_id FROM users WHERE users.id = posts.user_id"
COPY = "INSERT INTO digests SELECT id, user_id, uid, title FROM posts"
EVEN_USERS = "WHERE user_id % 2 = 0"
UNFILLED = "SELECT id FROM posts WHERE organization_id IS NULL"

STATEMENTS = [
    pair("one-user", "one user's rows", LONG_TABLE, f"{FILL} AND posts.user_id = 7"),
    # Posts are a minute apart, so at the default size these are the last 2,000.
    pair("newest", "the newest rows", LONG_TABLE,
         "UPDATE posts SET title = upper(title) WHERE created_at >= '2023-10-19 12:00'"),
    pair("purge", "a purge of the oldest month", LONG_TABLE, "DELETE FROM posts WHERE created_at < '2020-02-01'"),
    pair("unindexed", "a few rows that no index finds", LONG_TABLE,
         "UPDATE posts SET organization_id = 1 WHERE title LIKE '%777'"),
    pair("unchanged", "an update that changes 1% of its rows", tables("posts", setup=SHOUT_A_FEW),
         "UPDATE posts SET title = lower(title)"),
    pair("delete-half", "a delete of half", POSTS, f"DELETE FROM posts {EVEN_USERS}"),
    pair("cascade", "a delete that cascades", tables("posts", "comments", setup=ADD_COMMENTS),
         "DELETE FROM posts WHERE user_id % 4 = 0"),
    pair("copy", "a copy to another table", tables("digests", setup=ADD_DIGESTS), COPY),
    pair("archive", "a copy, and then a delete", tables("posts", "digests", setup=ADD_DIGESTS),
         f"{COPY} {EVEN_USERS};\nDELETE FROM posts {EVEN_USERS};"),
    pair("merge", "`MERGE`", tables("digests", setup=ADD_HALF_THE_DIGESTS), """
         MERGE INTO digests USING posts ON digests.id = posts.id
         WHEN MATCHED THEN UPDATE SET title = posts.title
         WHEN NOT MATCHED THEN INSERT VALUES (posts.id, posts.user_id, posts.uid, posts.title)"""),
    pair("counts", "a count of each row's children", tables("posts", setup=ADD_COMMENTS), """
         UPDATE posts SET organization_id = counts.comments
         FROM (SELECT post_id, count(*) AS comments FROM comments GROUP BY post_id) counts
         WHERE counts.post_id = posts.id"""),
    pair("ranks", "a window function", POSTS, """
         UPDATE posts SET organization_id = ranked.place
         FROM (SELECT id, row_number() OVER (PARTITION BY user_id ORDER BY id) AS place FROM posts) ranked
         WHERE ranked.id = posts.id"""),
    pair("duplicates", "a delete of duplicates", replace(POSTS, scale=1 / 6),  # 100,000 rows
         "DELETE FROM posts WHERE id NOT IN (SELECT min(id) FROM posts GROUP BY left(slug, 5))"),
    pair("large-join", "a join to a large table, on a small server",
         tables("comments", setup=ADD_COMMENTS, server="small"),
         "UPDATE comments SET body = posts.slug FROM posts WHERE posts.id = comments.post_id"),
    pair("kept-index", "an indexed column", tables("posts", setup="CREATE INDEX ON posts (organization_id)"), FILL),
    pair("kept-index-small", "an indexed column, on a small server", replace(POSTS, server="small"),
         "UPDATE posts SET slug = upper(slug)"),
    pair("narrow", "narrow rows, 2.5 for each post", tables("follows", setup=ADD_FOLLOWS),
         "UPDATE follows SET rank = follower % 10"),
    pair("growing", "rows that grow", tables("posts", setup="ALTER TABLE posts ADD document jsonb"),
         "UPDATE posts SET document = jsonb_build_object('title', title, 'body', body)"),
    pair("partitions", "a partition for each week", tables("weekly", setup=ADD_WEEKS),
         "UPDATE weekly SET organization_id = user_id % 100"),
    pair("with-undo", "a fill with `@undo`", POSTS, FILL, f"-- @undo\n{FILL}"),
    pair("with-verify", "a fill with `@verify`", POSTS, FILL, f"{FILL};\n-- @verify\n{UNFILLED}"),
    pair("with-each", "a fill with `@each`", replace(POSTS, scale=1 / 3), FILL, """
-- @key id
-- @query
SELECT posts.id, users.org_id FROM posts JOIN users ON users.id = posts.user_id;
-- @each
UPDATE posts SET organization_id = :org_id WHERE id = :id"""),
]

WITHOUT_COLUMN = replace(POSTS, setup="ALTER TABLE posts DROP organization_id")
NARROW_KEY = Workload("SELECT count(*), sum(hashtext(to_jsonb(posts)::text)) FROM posts",
                      "ALTER TABLE posts ALTER id TYPE int; VACUUM (FREEZE, ANALYZE) posts")
FILES = [
    pair("required-column", "a required, indexed column with a foreign key", WITHOUT_COLUMN, f"""
         ALTER TABLE posts ADD organization_id bigint REFERENCES organizations;
         CREATE INDEX ON posts (organization_id);
         {FILL};
         ALTER TABLE posts ALTER organization_id SET NOT NULL"""),
    pair("constant-column", "a required column with one value", POSTS,
         "ALTER TABLE posts ADD state text; UPDATE posts SET state = 'open'; ALTER TABLE posts ALTER state SET NOT NULL"),
    pair("wider-key", "a key from `int` to `bigint`", NARROW_KEY, "ALTER TABLE posts ALTER id TYPE bigint"),
]

# One row at a time, in one transaction, so that the server's own work is all that is timed.
INSERTS = """
    DO $$ BEGIN FOR n IN 1 .. (SELECT count(*) FROM posts) LOOP
        INSERT INTO drafts (id, user_id) VALUES (n, 1);
    END LOOP; END $$"""
DRAFTS = Workload("SELECT count(*) = :rows FROM drafts", "CREATE TABLE drafts (id int PRIMARY KEY, user_id bigint)", scale=1 / 3)
BARE_INSERTS = Case("inserts", "an application's inserts", DRAFTS, PSQL, stdin=INSERTS)
LOGGED_INSERTS = Case("inserts-in-step", "the same, while a new column is kept in step",
                      replace(DRAFTS, prepare=((str(METHODS / "keep_in_step"),),)), PSQL, stdin=INSERTS)

# What a person would do without the feature: keep a copy, ask a query, load a file, pipe a table through a program.
BEFORE_UNDO = replace(tables("posts", setup="CREATE TABLE saved AS SELECT id, organization_id FROM posts; ANALYZE saved"),
                      prepare=(("enqueue", "undo_job", "--inline"),))
RESTORE = "UPDATE posts SET organization_id = saved.organization_id FROM saved WHERE saved.id = posts.id"

FILLED = tables("posts", setup=f"{FILL}; VACUUM FULL posts; VACUUM (FREEZE, ANALYZE) posts")
ONE_ROW = "UPDATE posts SET title = 'first' WHERE id = 1;"
MISMATCHED = "SELECT posts.id FROM posts JOIN users ON users.id = user_id WHERE organization_id IS DISTINCT FROM org_id"

WITH_FILE = replace(POSTS, prepare=(
    (*PSQL, "-c", r"\copy (SELECT id, id % 100 AS org FROM posts ORDER BY uid) TO owners.csv CSV HEADER"),))
OWNERS = "owners (id bigint PRIMARY KEY, org bigint)"
FROM_FILE = "UPDATE posts SET organization_id = owners.org FROM owners WHERE owners.id = posts.id"
LOAD_AND_UPDATE = f"""
CREATE TEMPORARY TABLE {OWNERS};
\\copy owners FROM owners.csv CSV HEADER
ANALYZE owners;
{FROM_FILE}"""

PIPE_AND_UPDATE = f"""
CREATE TEMPORARY TABLE answers (id bigint, title text);
\\copy (SELECT id, title FROM posts) TO PROGRAM '"{METHODS}/shout" >answers.txt'
\\copy answers FROM answers.txt
ANALYZE answers;
UPDATE posts SET title = answers.title FROM answers WHERE answers.id = posts.id"""
PIPING_JOB = """
-- @key id
-- @command shout
-- @query
SELECT id, title FROM posts;
-- @update
UPDATE posts SET title = answers.title FROM :rows answers WHERE answers.id = posts.id"""


def features(size: str, scale: float) -> list[Pair]:
    return [
        pair(f"undoing-{size}", "`backfillctl undo`", replace(BEFORE_UNDO, scale=scale), RESTORE,
             command=("backfillctl", "undo", "undo_job", "--wait")),
        pair(f"verifying-{size}", "`@verify` after a change to one row", replace(FILLED, scale=scale),
             f"{ONE_ROW}\n{MISMATCHED}", f"{ONE_ROW}\n-- @verify\n{MISMATCHED}"),
        pair(f"input-{size}", "`@input`", replace(WITH_FILE, scale=scale), LOAD_AND_UPDATE,
             f"-- @input {OWNERS}\n{FROM_FILE}", (*ENQUEUE, "owners=owners.csv")),
        pair(f"command-{size}", "`@command`", replace(POSTS, scale=scale), PIPE_AND_UPDATE, PIPING_JOB),
    ]


FEATURES = features("short", 1 / 4) + features("long", 1)  # 150,000 and 600,000 rows
