"""What is measured: each case is one method on one workload."""

from dataclasses import dataclass, replace
from pathlib import Path

METHODS = Path(__file__).resolve().parent / "methods"
MAIN_JOB = METHODS.parent.parent / "jobs" / "backfill_org_id.sql"


@dataclass(frozen=True)
class Workload:
    """demo/posts.sql, changed by `setup`. When a method has run, `check` must give true."""

    check: str
    setup: str = ""
    scale: float = 1  # times --rows


@dataclass(frozen=True)
class Case:
    name: str
    title: str
    workload: Workload
    command: tuple[str, ...]
    with_application: bool = False
    with_old_snapshot: bool = False

    @property
    def ours(self) -> bool:
        return self.command[0] == "enqueue"

    def rows(self, base_rows: int) -> int:
        return max(1, round(base_rows * self.workload.scale))


def filled_where(condition: str) -> str:
    return f"""
        SELECT count(*) = :rows
               AND bool_and(organization_id IS NOT DISTINCT FROM CASE WHEN {condition} THEN org_id END)
        FROM posts JOIN users ON users.id = user_id"""


POSTS = Workload(filled_where("true"))
FEW_POSTS = replace(POSTS, scale=1 / 10)
MANY_POSTS = replace(POSTS, scale=10)
INDEXED = replace(POSTS, setup="CREATE INDEX ON posts (organization_id)")
RARE = Workload(filled_where("user_id % 1000 = 0"))
HALVED = Workload("SELECT count(*) = :rows / 2 AND bool_and(id % 2 = 0) FROM posts")
TENANTS = replace(POSTS, setup="""
    ALTER TABLE posts DROP CONSTRAINT posts_pkey,
        ADD tenant_id bigint GENERATED ALWAYS AS (1 + user_id % 100) STORED, ADD PRIMARY KEY (tenant_id, id);
    ALTER TABLE posts ALTER tenant_id DROP EXPRESSION;
    VACUUM (FREEZE, ANALYZE) posts""")


def psql(name: str) -> tuple[str, ...]:
    return ("psql", "-qX", "-vON_ERROR_STOP=1", "-f", str(METHODS / name))


def enqueue(job: str | Path, *flags: str) -> tuple[str, ...]:
    return ("enqueue", str(METHODS / job), "--wait", *flags)


def with_and_without_stripes(case: Case) -> list[Case]:
    title, command = f"{case.title}, `--stripes off`", (*case.command, "--stripes", "off")
    return [case, replace(case, name=f"{case.name}-off", title=title, command=command)]


UPDATE = psql("update.sql")
ACTIVERECORD = ("/usr/bin/ruby", str(METHODS / "in_batches.rb"))
OURS = enqueue(MAIN_JOB)

ONE_UPDATE = Case("update", "one `UPDATE`", POSTS, UPDATE)
DEFAULT = Case("default", "pgbackfill", POSTS, OURS)

BY_GROUP = {
    "speed": [
        ONE_UPDATE,
        DEFAULT,
        Case("one-lane", "pgbackfill `--lanes 1`", POSTS, enqueue(MAIN_JOB, "--lanes", "1")),
    ],
    "rivals": [
        Case("plpgsql", "PL/pgSQL loop", POSTS, psql("keyset_loop.sql")),
        Case("activerecord", "ActiveRecord", POSTS, ACTIVERECORD),
        DEFAULT,
    ],
    "load": [
        Case("load-activerecord", "ActiveRecord, under load", POSTS, ACTIVERECORD, with_application=True),
        Case("load-default", "pgbackfill, under load", POSTS, OURS, with_application=True),
    ],
    "no-gain": [
        *with_and_without_stripes(Case("indexed", "indexed column", INDEXED, OURS)),
        *with_and_without_stripes(Case("snapshot", "held snapshot", POSTS, OURS, with_old_snapshot=True)),
        *with_and_without_stripes(Case("rare", "0.1% of rows match", RARE, enqueue("rare_job.sql"))),
        *with_and_without_stripes(Case("delete", "`DELETE` of half", HALVED, enqueue("delete_job.sql"))),
    ],
    "keys": [
        ONE_UPDATE,
        Case("uuid", "random uuid key", POSTS, enqueue("uuid_job.sql")),
        Case("tenant-update", "`(tenant_id, id)` key, one `UPDATE`", TENANTS, UPDATE),
        Case("tenant", "`(tenant_id, id)` key", TENANTS, OURS),
    ],
    "rows": [
        Case("row-loop", "a commit for each row", FEW_POSTS, psql("row_loop.sql")),
        Case("each", "pgbackfill `@each`", FEW_POSTS, enqueue("each_job.sql")),
    ],
    "cost": [DEFAULT, Case("undo", "pgbackfill `@undo`", POSTS, enqueue("undo_job.sql"))],
    "scale": [
        Case("large-update", "one `UPDATE`, ten times the rows", MANY_POSTS, UPDATE),
        Case("large", "pgbackfill, ten times the rows", MANY_POSTS, OURS),
    ],
}

GROUPS = {group: [case.name for case in cases] for group, cases in BY_GROUP.items()}
CASES = {case.name: case for cases in BY_GROUP.values() for case in cases}
