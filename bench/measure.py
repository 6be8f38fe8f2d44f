"""One timed run of one case, with all the figures that it can give."""

import math
import os
import resource
import signal
import subprocess
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Iterator

from case import METHODS, Application, Case
from network import delayed
from servers import BenchError, Servers, await_true, proc_megabytes, run, sql

Figures = dict[str, float]

WORKERS = 2
MEGABYTE = 2**20


@contextmanager
def background(servers: Servers, command: list[str], stop: int) -> Iterator[subprocess.Popen[bytes]]:
    with open(servers.sandbox / f"{command[0]}.log", "ab") as log:
        child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log, stderr=log, cwd=servers.sandbox)
    with child:
        try:
            yield child
        finally:
            child.send_signal(stop)


def await_session(condition: str) -> None:
    query = f"SELECT count(*) > 0 FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND {condition}"
    await_true(lambda: sql(query) == "t", f"a session with {condition}")


@contextmanager
def old_snapshot(servers: Servers) -> Iterator[None]:
    command = ["psql", "-qX", "-c", "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 'held'", "-f", "-"]
    with background(servers, command, signal.SIGTERM):
        await_session("state = 'idle in transaction' AND backend_xmin IS NOT NULL AND query LIKE '%held%'")
        yield


@contextmanager
def readers(servers: Servers) -> Iterator[None]:
    command = ["pgbench", "--no-vacuum", "--time=86400", f"--file={METHODS / 'reader.sql'}"]
    with background(servers, command, signal.SIGTERM):
        await_session("wait_event = 'PgSleep'")
        yield


@contextmanager
def slow_network(servers: Servers) -> Iterator[None]:
    detour = servers.sandbox / "detour"
    detour.mkdir(exist_ok=True)
    with delayed(detour / ".s.PGSQL.5432", servers.folder / ".s.PGSQL.5432"), \
            delayed(detour / "redis.sock", servers.sandbox / "redis.sock"):
        servers.use(detour)
        yield
    servers.use()


@contextmanager
def writing(servers: Servers, application: Application, rows: int, figures: Figures) -> Iterator[None]:
    """A write's time counts from when it was due, so a queue behind a lock shows."""
    command = ["pgbench", "--no-vacuum", "--client=4", f"--rate={application.rate}", "--time=86400", "--log",
               f"--define=rows={rows}", f"--file={METHODS / application.script}"]
    # SIGALRM is how --time ends pgbench, which then finishes its log.
    with background(servers, command, signal.SIGALRM) as pgbench:
        await_session("application_name = 'pgbench' AND query LIKE 'UPDATE%'")
        yield
    log = servers.sandbox / f"pgbench_log.{pgbench.pid}"
    outcomes = [line.split()[2] for line in log.read_text().splitlines()]
    times_ms = sorted(int(outcome) / 1000 for outcome in outcomes if outcome.isdigit())
    if not times_ms:
        raise BenchError("the application made no write")
    figures["p99_ms"] = times_ms[math.ceil(len(times_ms) * 0.99) - 1]
    figures["worst_ms"] = times_ms[-1]
    # An error that pgbench does not log as "failed" ends its client, and shows in the exit code.
    figures["errors"] = len(outcomes) - len(times_ms) + (pgbench.returncode != 0)


def cpu_seconds(pid: int) -> float:
    """Of a process and all its children, living or ended."""
    with suppress(FileNotFoundError, ProcessLookupError):
        ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:15]
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK") + sum(cpu_seconds(int(c)) for c in children)
    return 0


def count_rows_read() -> int:
    """From the workload's tables and their indexes. A session reports its reads as it ends."""
    others = "SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()"
    await_true(lambda: sql(others) == "0", "the other sessions to end")
    return int(sql("""
        SELECT (SELECT sum(seq_tup_read) FROM pg_stat_user_tables WHERE schemaname = 'public')
             + (SELECT sum(idx_tup_read) FROM pg_stat_user_indexes WHERE schemaname = 'public')"""))


def read_counters(servers: Servers, workers: list[int]) -> Figures:
    wal, size = sql("SELECT pg_current_wal_insert_lsn() - '0/0', pg_total_relation_size('posts')").split("|")
    commands = resource.getrusage(resource.RUSAGE_CHILDREN)
    return {
        "wal": int(wal),
        "size": int(size),
        "postgres_cpu": cpu_seconds(servers.postgres_pid),
        "our_cpu": sum(map(cpu_seconds, [servers.redis_pid, *workers])),
        "command_cpu": commands.ru_utime + commands.ru_stime,
    }


def time_command(servers: Servers, case: Case, workers: list[int]) -> Figures:
    before = read_counters(servers, workers)
    start = time.monotonic()
    run(case.command, case.stdin, servers.sandbox)
    figures = {"seconds": time.monotonic() - start}
    used = {name: value - before[name] for name, value in read_counters(servers, workers).items()}
    figures["wal_mb"] = used["wal"] / MEGABYTE
    figures["growth_percent"] = 100 * used["size"] / before["size"]
    figures["cpu_seconds"] = used["postgres_cpu"] + used["our_cpu"] + used["command_cpu"]
    if workers:
        figures["worker_mb"] = max(proc_megabytes(f"/proc/{pid}/status", "VmHWM") for pid in workers)
        if used["postgres_cpu"] > 0:
            figures["cpu_percent"] = 100 * used["our_cpu"] / used["postgres_cpu"]
    return figures


def check_rows(servers: Servers, case: Case, rows: int) -> None:
    outcome = sql(case.workload.check, rows=rows)
    if not case.pair and outcome != "t":
        raise BenchError(f"{case.name} left the wrong rows")
    if case.pair and outcome != servers.outcomes.setdefault(case.pair, outcome):
        raise BenchError(f"{case.name} left other rows than its partner")


def measure(servers: Servers, case: Case, rows: int) -> Figures:
    servers.reset(case.workload, rows)
    figures: Figures = {}
    read_before = count_rows_read() if case.pair else 0
    with ExitStack() as stack:
        if case.workload.with_delay:
            stack.enter_context(slow_network(servers))
        workers = [stack.enter_context(background(servers, ["backfill-worker"], signal.SIGTERM)).pid
                   for _ in range(WORKERS if case.ours else 0)]
        if case.with_old_snapshot:
            stack.enter_context(old_snapshot(servers))
        sql("CHECKPOINT")
        if case.workload.with_readers:
            stack.enter_context(readers(servers))
        if case.application:
            stack.enter_context(writing(servers, case.application, rows, figures))
        figures.update(time_command(servers, case, workers))
    if case.pair:
        figures["rows_read"] = count_rows_read() - read_before
    check_rows(servers, case, rows)
    return figures
