"""The PostgreSQL and Redis that bench/run has started, and fresh copies of the workloads."""

import os
import subprocess
import time
from pathlib import Path
from typing import Callable, Sequence

from case import METHODS, Workload

DATABASE = "bench"
POSTS_SQL = Path(__file__).resolve().parent.parent / "demo" / "posts.sql"


class BenchError(Exception):
    pass


def run(command: Sequence[str], stdin: str = "", folder: Path | None = None) -> str:
    done = subprocess.run(command, input=stdin, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise BenchError(f"{' '.join(command)} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout.strip()


def sql(text: str, database: str = DATABASE, rows: int = 0) -> str:
    return run(["psql", "-qXAt", "-vON_ERROR_STOP=1", f"-vrows={rows}", database], text)


def await_true(condition: Callable[[], bool], what: str) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise BenchError(f"gave up waiting for {what}")
        time.sleep(0.02)


def proc_field(path: str, name: str) -> str:
    """The value of a "name: value" line in a file under /proc."""
    lines = Path(path).read_text().splitlines()
    return next((line.partition(":")[2].strip() for line in lines if line.startswith(name)), "")


def proc_megabytes(path: str, name: str) -> float:
    kilobytes = proc_field(path, name).removesuffix("kB")
    if not kilobytes:
        raise BenchError(f"{path} has no {name}: the process has ended")
    return int(kilobytes) / 1024


class Servers:
    """Redis, and the PostgreSQL whose files and socket are in the sandbox's folder `name`."""

    def __init__(self, sandbox: Path, name: str) -> None:
        self.sandbox = sandbox
        self.folder = sandbox / name
        self.templates: dict[tuple[int, str], str] = {}
        self.outcomes: dict[str, str] = {}  # what the first case of each pair left
        self.use()
        self.postgres_pid = int((self.folder / "postmaster.pid").read_text().split()[0])
        self.redis_info = dict(line.split(":", 1) for line in self.redis("INFO").splitlines() if ":" in line)
        self.redis_pid = int(self.redis_info["process_id"])
        self.postgres_version = sql("SHOW server_version", "postgres").split()[0]

    def use(self, detour: Path | None = None) -> None:
        """Points the programs at these servers, or at sockets of the same names in `detour`."""
        postgres = detour or self.folder
        os.environ.update(PGHOST=str(postgres), PGUSER="postgres", PGDATABASE=DATABASE, BACKFILL_JOBS=str(METHODS),
                          DATABASE_URL=f"postgresql:///{DATABASE}?host={postgres}",
                          REDIS_URL=f"unix://{detour or self.sandbox}/redis.sock")

    def redis(self, *words: str) -> str:
        return run(["redis-cli", "-s", str(self.sandbox / "redis.sock"), *words])

    def describe(self) -> str:
        memory_gb = proc_megabytes("/proc/meminfo", "MemTotal") / 1024
        return (f"{os.cpu_count()} cores ({proc_field('/proc/cpuinfo', 'model name')}), {memory_gb:.0f} GB, "
                f"PostgreSQL {self.postgres_version}, Redis {self.redis_info['redis_version']}")

    def copy_database(self, template: str, name: str) -> None:
        # Before 15 this is the only strategy, and has no name.
        strategy = "STRATEGY FILE_COPY" if self.postgres_version >= "15" else ""
        sql(f"CREATE DATABASE {name} TEMPLATE {template} {strategy}", "postgres")

    def template(self, rows: int, setup: str) -> str:
        if (rows, setup) not in self.templates:
            source = self.template(rows, "") if setup else "template1"
            name = f"posts_{len(self.templates)}"
            self.copy_database(source, name)
            sql("SET maintenance_work_mem = '1GB';\n" + (setup or POSTS_SQL.read_text()), name, rows)
            self.templates[rows, setup] = name
        return self.templates[rows, setup]

    def reset(self, workload: Workload, rows: int) -> None:
        self.use()
        sql(f"DROP DATABASE IF EXISTS {DATABASE} WITH (FORCE)", "postgres")
        self.copy_database(self.template(rows, workload.setup), DATABASE)
        self.redis("FLUSHALL")
        for command in workload.prepare:
            run(command, folder=self.sandbox)
