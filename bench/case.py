"""A case is one method on one workload."""

from dataclasses import dataclass
from pathlib import Path

METHODS = Path(__file__).resolve().parent / "methods"


@dataclass(frozen=True)
class Workload:
    """demo/posts.sql, changed by `setup`. When a method has run, `check` must give true; in a pair, the same for both."""

    check: str
    setup: str = ""
    prepare: tuple[tuple[str, ...], ...] = ()  # commands for each fresh copy, which are not timed
    scale: float = 1  # times --rows
    server: str = "postgres"  # or "small", with a cache of 32 MB and frequent checkpoints
    with_readers: bool = False  # another session holds snapshots of 2 s, one after another
    with_delay: bool = False  # each round trip takes 1 ms longer


@dataclass(frozen=True)
class Application:
    """Four pgbench clients, which write to posts while the method runs."""

    script: str
    rate: int  # writes a second


@dataclass(frozen=True)
class Case:
    name: str
    title: str
    workload: Workload
    command: tuple[str, ...]
    application: Application | None = None
    with_old_snapshot: bool = False
    stdin: str = ""
    pair: str = ""  # names two cases that are always measured together

    @property
    def ours(self) -> bool:
        return self.command[0] in ("enqueue", "backfillctl")

    def rows(self, base_rows: int) -> int:
        return max(1, round(base_rows * self.workload.scale))
