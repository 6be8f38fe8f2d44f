"""What is measured."""

from dataclasses import replace

from case import METHODS, Application, Case, Workload
from statements import BARE_INSERTS, FEATURES, FILES, LOGGED_INSERTS, STATEMENTS


def filled_where(condition: str) -> str:
    return f"""
        SELECT count(*) = :rows
               AND bool_and(organization_id IS NOT DISTINCT FROM CASE WHEN {condition} THEN org_id END)
        FROM posts JOIN users ON users.id = user_id"""


POSTS = Workload(filled_where("true"))
FEW_POSTS = replace(POSTS, scale=1 / 10)
MANY_POSTS = replace(POSTS, scale=10_000_000 / 600_000)
SMALL_SERVER = replace(POSTS, server="small")
READERS = replace(POSTS, scale=2_000_000 / 600_000, with_readers=True)
UUID = replace(SMALL_SERVER, setup="""
    ALTER TABLE posts DROP CONSTRAINT posts_pkey, ADD PRIMARY KEY USING INDEX posts_uid_idx""")
MANY_UUID = replace(UUID, scale=MANY_POSTS.scale)
FOREIGN_KEY = replace(POSTS, setup="ALTER TABLE posts ADD FOREIGN KEY (organization_id) REFERENCES organizations")
TRIGGER = replace(POSTS, setup="""
    CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN NEW.title = lower(NEW.title); RETURN NEW; END';
    CREATE TRIGGER touch BEFORE UPDATE ON posts FOR EACH ROW EXECUTE FUNCTION touch()""")
INDEXED = replace(POSTS, setup="CREATE INDEX ON posts (organization_id)")
RARE = Workload(filled_where("user_id % 1000 = 0"))
HALVED = Workload("SELECT count(*) = :rows / 2 AND bool_and(id % 2 = 0) FROM posts")
TENANTS = replace(POSTS, setup="""
    ALTER TABLE posts DROP CONSTRAINT posts_pkey,
        ADD tenant_id bigint GENERATED ALWAYS AS (1 + user_id % 100) STORED, ADD PRIMARY KEY (tenant_id, id);
    ALTER TABLE posts ALTER tenant_id DROP EXPRESSION;
    VACUUM (FREEZE, ANALYZE) posts""")

SCATTERED_WRITES = Application("application.sql", 200)
BUSY_NEWEST_ROWS = Application("busy_rows.sql", 1000)


def psql(name: str) -> tuple[str, ...]:
    return ("psql", "-qX", "-vON_ERROR_STOP=1", "-f", str(METHODS / name))


def enqueue(job: str, *flags: str) -> tuple[str, ...]:
    return ("enqueue", str(METHODS / job), "--wait", *flags)


def with_and_without_stripes(case: Case) -> list[Case]:
    title, command = f"{case.title}, `--stripes off`", (*case.command, "--stripes", "off")
    return [case, replace(case, name=f"{case.name}-off", title=title, command=command)]


UPDATE = psql("update.sql")
ACTIVERECORD = ("/usr/bin/ruby", str(METHODS / "in_batches.rb"))
OURS = enqueue("table_job.sql")

ONE_UPDATE = Case("update", "one `UPDATE`", POSTS, UPDATE)
DEFAULT = Case("default", "pgbackfill", POSTS, OURS)


def against_update(name: str, title: str, workload: Workload, command: tuple[str, ...] = OURS) -> tuple[Case, Case]:
    if workload == POSTS:
        return ONE_UPDATE, Case(name, title, workload, command)
    return Case(f"{name}-update", f"{title}, one `UPDATE`", workload, UPDATE), Case(name, title, workload, command)


# Each is one UPDATE and our run, on the same table and server.
SHAPES = [
    (ONE_UPDATE, DEFAULT),
    against_update("unedited", "plain SQL", POSTS, enqueue("update.sql")),
    against_update("query", "a query job", POSTS, enqueue("query_job.sql")),
    against_update("c", "a C job", POSTS, ("enqueue", "backfill_org_id_c", "--wait")),
    against_update("small", "a small server", SMALL_SERVER),
    against_update("uuid", "a random uuid key on a small server", UUID),
    against_update("readers", "beside snapshots of 2 s", READERS),
    against_update("rebuild", "an indexed column, `--indexes rebuild`", INDEXED, (*OURS, "--indexes", "rebuild")),
    against_update("foreign-key", "a foreign key", FOREIGN_KEY),
    against_update("trigger", "a row trigger", TRIGGER),
    against_update("tenants", "100 tenants", TENANTS, enqueue("tenants_job.sql")),
    (ONE_UPDATE, Case("busy", "busy newest rows", POSTS, OURS, BUSY_NEWEST_ROWS)),
    against_update("network", "1 ms of network delay", replace(POSTS, with_delay=True)),
]

BY_GROUP = {
    "speed": [
        ONE_UPDATE,
        DEFAULT,
        Case("one-lane", "pgbackfill `--lanes 1`", POSTS, (*OURS, "--lanes", "1")),
    ],
    "rivals": [
        Case("plpgsql", "PL/pgSQL loop", POSTS, psql("keyset_loop.sql")),
        Case("activerecord", "ActiveRecord", POSTS, ACTIVERECORD),
        DEFAULT,
    ],
    "load": [
        Case("load-activerecord", "ActiveRecord, under load", POSTS, ACTIVERECORD, SCATTERED_WRITES),
        Case("load-default", "pgbackfill, under load", POSTS, OURS, SCATTERED_WRITES),
        Case("load-two-lanes", "the same with `--lanes 2`", POSTS, (*OURS, "--lanes", "2"), SCATTERED_WRITES),
    ],
    "no-gain": [
        *with_and_without_stripes(Case("indexed", "indexed column", INDEXED, OURS)),
        *with_and_without_stripes(Case("snapshot", "held snapshot", POSTS, OURS, with_old_snapshot=True)),
        *with_and_without_stripes(Case("few-rows", "few rows beside snapshots of 2 s", replace(READERS, scale=1), OURS)),
        *with_and_without_stripes(Case("rare", "0.1% of rows match", RARE, enqueue("rare_job.sql"))),
        *with_and_without_stripes(Case("delete", "`DELETE` of half", HALVED, enqueue("delete_job.sql"))),
    ],
    "shapes": list(dict.fromkeys(case for pair in SHAPES for case in pair)),
    "statements": [case for pair in STATEMENTS for case in pair],
    "files": [*(case for pair in FILES for case in pair), BARE_INSERTS, LOGGED_INSERTS],
    "features": [case for pair in FEATURES for case in pair],
    "rows": [
        Case("row-loop", "a commit for each row", FEW_POSTS, psql("row_loop.sql")),
        Case("each", "pgbackfill `@each`", FEW_POSTS, enqueue("each_job.sql")),
    ],
    "cost": [
        DEFAULT,
        Case("undo", "pgbackfill `@undo`", POSTS, enqueue("undo_job.sql")),
        Case("stored", "pgbackfill with a stored part", POSTS, enqueue("stored_job.sql")),
    ],
    "scale": [
        *against_update("large", "a large table", MANY_POSTS),
        *against_update("large-uuid", "a large table with a uuid key", MANY_UUID),
    ],
}

GROUPS = {group: [case.name for case in cases] for group, cases in BY_GROUP.items()}
CASES = {case.name: case for cases in BY_GROUP.values() for case in cases}
