"""Runs the chosen cases in alternation, checks every result, and reports medians and ratios."""

import argparse
import os
import sys
from pathlib import Path

from case import Case
from cases import CASES, GROUPS
from chart import draw_chart
from measure import measure
from report import write_report
from results import Results
from servers import BenchError, Servers


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments() -> argparse.Namespace:
    groups = "\n".join(f"  {name:12}{' '.join(cases)}" for name, cases in GROUPS.items())
    parser = argparse.ArgumentParser(
        prog="bench/run",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog=f"groups and their cases:\n{groups}\n\n"
        "Results add up in the output folder, so groups can be run at different times. Measuring a case\n"
        "with other rows, or with another build of pgbackfill, sets its earlier results aside.\n"
        "The servers' files go in TMPDIR; at the default size, the group \"scale\" needs 25 GB there.\n\n"
        "example:\n  bench/run speed load --rounds 5",
    )
    parser.add_argument("names", nargs="*", metavar="GROUP or CASE", help="default: all")
    parser.add_argument("--rows", type=positive, default=600_000, help="default: %(default)s")
    parser.add_argument("--rounds", type=positive, default=3, help="default: %(default)s")
    parser.add_argument("--output", type=Path, default=Path("build/bench"), metavar="FOLDER",
                        help="for results.jsonl, report.md and chart.svg; default: %(default)s")
    parser.add_argument("--report", action="store_true", help="measure nothing; report what is in the folder")
    arguments = parser.parse_intermixed_args()
    for name in arguments.names:
        if name not in GROUPS and name not in CASES:
            parser.error(f'there is no group or case "{name}"; --help lists them')
    return arguments


def with_partner(case: Case) -> list[Case]:
    return [other for other in CASES.values() if other.pair == case.pair] if case.pair else [case]


def choose_cases(names: list[str]) -> list[Case]:
    chosen = [case for name in names or GROUPS for case in GROUPS.get(name, [name])]
    return list(dict.fromkeys(case for name in chosen for case in with_partner(CASES[name])))


def run_rounds(cases: list[Case], rows: int, rounds: int, results: Results) -> None:
    servers = {name: Servers(Path(os.environ["BENCH_SANDBOX"]), name) for name in ("postgres", "small")}
    machine = servers["postgres"].describe()
    for number in range(1, rounds + 1):
        # Every other round runs backwards, so that a drift in the machine favours no method.
        for case in cases if number % 2 else reversed(cases):
            figures = measure(servers[case.workload.server], case, case.rows(rows))
            results.add(case, rows, machine, figures)
            shown = " ".join(f"{name}={value:.4g}" for name, value in figures.items())
            print(f"round {number}/{rounds} {case.name}: {shown}", file=sys.stderr)


def main() -> None:
    arguments = parse_arguments()
    results = Results(arguments.output / "results.jsonl")
    if not arguments.report:
        run_rounds(choose_cases(arguments.names), arguments.rows, arguments.rounds, results)
    if not results.samples:
        raise BenchError(f"there are no results in {arguments.output}")
    report = write_report(results)
    (arguments.output / "report.md").write_text(report)
    (arguments.output / "chart.svg").write_text(draw_chart(results))
    print(report)


if __name__ == "__main__":
    try:
        main()
    except BenchError as error:
        sys.exit(f"bench/run: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
