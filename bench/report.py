"""The results as Markdown: shapes and statements against psql, other figures against their targets, each case."""

from dataclasses import dataclass

from case import Case
from cases import CASES, SHAPES
from results import Results
from statements import BARE_INSERTS, FEATURES, FILES, LOGGED_INSERTS, STATEMENTS


@dataclass(frozen=True)
class Target:
    title: str
    value: float | None
    at_least: float | None = None
    at_most: float | None = None
    form: str = "{:.2f}x"

    def cells(self) -> list[str]:
        bound = self.at_most if self.at_least is None else self.at_least
        side = "most" if self.at_least is None else "least"
        aim = "" if bound is None else f"at {side} {self.form.format(bound)}"
        if self.value is None:
            return [self.title, "not measured", aim, ""]
        if bound is None:
            return [self.title, self.form.format(self.value), "", ""]
        met = self.value <= bound if self.at_least is None else self.value >= bound
        return [self.title, self.form.format(self.value), aim, "yes" if met else "**no**"]


def quotient(above: float | None, below: float | None) -> float | None:
    return above / below if above and below else None


def shape_rows(results: Results) -> list[list[str]]:
    rows = []
    for update, ours in SHAPES:
        speed, wal = results.ratio(update.name, ours.name), results.ratio(ours.name, update.name, "wal_mb")
        if speed and wal:
            growth = results.median(ours.name, "growth_percent")
            cpu = results.median(ours.name, "cpu_percent")
            rows.append([ours.title, f"{speed:.2f}x", f"{wal:.2f}x", f"{growth:+.0f}%", f"{cpu or 0:.1f}%"])
    return rows


def pair_rows(results: Results, pairs: list[tuple[Case, Case]]) -> list[list[str]]:
    rows = []
    for plain, ours in pairs:
        speed = results.ratio(plain.name, ours.name)
        if speed:
            costs = [results.ratio(ours.name, plain.name, figure) for figure in ("cpu_seconds", "wal_mb", "rows_read")]
            size = ours.rows(results.current(ours.name)[-1].base_rows)
            rows.append([ours.title, f"{size:,}", *("" if ratio is None else f"{ratio:.2f}x" for ratio in [speed, *costs])])
    return rows


def added_microseconds(results: Results, bare: Case, loaded: Case) -> float | None:
    before, after = results.median(bare.name, "seconds"), results.median(loaded.name, "seconds")
    if before is None or after is None:
        return None
    return 1e6 * (after - before) / bare.rows(results.current(bare.name)[-1].base_rows)


def list_targets(results: Results) -> list[Target]:
    ratio, median = results.ratio, results.median
    errors = results.values("load-default", "errors")
    percent, megabytes = "{:.1f}%", "{:.1f} MB"
    return [
        Target("speed against one `UPDATE`", ratio("update", "default"), at_least=3),
        Target("the same with `--lanes 1`", ratio("update", "one-lane"), at_least=1.5),
        Target("speed against a PL/pgSQL loop", ratio("plpgsql", "default")),
        Target("speed against ActiveRecord", ratio("activerecord", "default"), at_least=4),
        Target("WAL against one `UPDATE`", ratio("default", "update", "wal_mb"), at_most=0.52),
        Target("growth of table and indexes", median("default", "growth_percent"), at_most=13, form=percent),
        Target("the application's p99 write, against that under ActiveRecord",
               ratio("load-default", "load-activerecord", "p99_ms"), at_most=1.25),
        Target("the application's errors", sum(errors) if errors else None, at_most=0, form="{:.0f}"),
        *(Target(f"time against `--stripes off`: {CASES[name].title}", ratio(name, f"{name}-off"),
                 at_most=1.1)
          for name in ("indexed", "snapshot", "few-rows", "rare", "delete")),
        Target("CPU of workers and Redis, against PostgreSQL's", median("default", "cpu_percent"),
               at_most=6, form=percent),
        Target("a worker's peak memory", median("default", "worker_mb"), at_most=25, form=megabytes),
        Target("the same on a large table", median("large", "worker_mb"), at_most=25, form=megabytes),
        Target("the same with a stored part", median("stored", "worker_mb"), at_most=25, form=megabytes),
        Target("growth in time on a large table, against one `UPDATE`'s",
               quotient(ratio("large", "default"), ratio("large-update", "update")), at_most=1),
        Target("the same with a uuid key",
               quotient(ratio("large-uuid", "uuid"), ratio("large-uuid-update", "uuid-update")), at_most=1),
        Target("speed of `@each` against a commit for each row", ratio("row-loop", "each"), at_least=4),
        Target("what keeping in step adds to an insert", added_microseconds(results, BARE_INSERTS, LOGGED_INSERTS),
               at_most=25, form="{:.1f} µs"),
        Target("time with `@undo` against without", ratio("undo", "default"), at_most=1.5),
    ]


def case_cells(results: Results, case: Case) -> list[str]:
    def show(figure: str, form: str) -> str:
        value = results.median(case.name, figure)
        return "" if value is None else form.format(value)

    seconds = results.values(case.name, "seconds")
    return [
        case.title,
        f"{case.rows(results.current(case.name)[-1].base_rows):,}",
        str(len(seconds)),
        show("seconds", "{:.2f}") + (f" ({min(seconds):.2f}–{max(seconds):.2f})" if len(seconds) > 1 else ""),
        show("wal_mb", "{:,.0f} MB"),
        show("growth_percent", "{:+.0f}%"),
        show("p99_ms", "{:.1f} / ") + show("worst_ms", "{:.0f} ms"),
    ]


def table(heading: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [heading, ["---"] * len(heading), *rows])


def write_report(results: Results) -> str:
    measured = [case for case in CASES.values() if results.current(case.name)]
    machines = sorted({results.current(case.name)[-1].machine for case in measured})
    return "\n".join([
        table(["shape", "speed", "WAL", "growth", "our CPU"], shape_rows(results)),
        table(["statement", "rows", "speed", "CPU", "WAL", "rows read"], pair_rows(results, STATEMENTS)),
        table(["migration file", "rows", "speed", "CPU", "WAL", "rows read"], pair_rows(results, FILES)),
        table(["feature", "rows", "speed", "CPU", "WAL", "rows read"], pair_rows(results, FEATURES)),
        table(["figure", "measured", "target", "met"], [target.cells() for target in list_targets(results)]),
        table(["case", "rows", "runs", "seconds (range)", "WAL", "growth", "p99 / worst write"],
              [case_cells(results, case) for case in measured]),
        f"Medians, on {'; '.join(machines)}.\n",
    ])
