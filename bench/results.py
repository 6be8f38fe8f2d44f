"""Measurements, kept one to a line in a file, and their medians."""

import hashlib
import json
import shutil
import statistics
from dataclasses import asdict, dataclass
from pathlib import Path

from case import Case
from measure import Figures


@dataclass(frozen=True)
class Sample:
    case: str
    base_rows: int
    machine: str
    build: str  # a hash of the programs; empty for other methods
    figures: Figures

    def conditions(self) -> tuple[int, str, str]:
        return self.base_rows, self.machine, self.build


def hash_programs() -> str:
    digest = hashlib.sha256()
    for program in ("enqueue", "backfill-worker"):
        digest.update(Path(shutil.which(program) or program).read_bytes())
    return digest.hexdigest()[:12]


class Results:
    def __init__(self, path: Path) -> None:
        self.path = path
        lines = path.read_text().splitlines() if path.exists() else []
        self.samples = [Sample(**json.loads(line)) for line in lines]

    def add(self, case: Case, base_rows: int, machine: str, figures: Figures) -> None:
        rounded = {name: round(value, 4) for name, value in figures.items()}
        sample = Sample(case.name, base_rows, machine, hash_programs() if case.ours else "", rounded)
        self.samples.append(sample)
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self.path.open("a") as file:
            print(json.dumps(asdict(sample)), file=file)

    def current(self, case: str) -> list[Sample]:
        """A case's samples that were taken under the same conditions as its last."""
        samples = [sample for sample in self.samples if sample.case == case]
        return [sample for sample in samples if sample.conditions() == samples[-1].conditions()]

    def values(self, case: str, figure: str) -> list[float]:
        return [sample.figures[figure] for sample in self.current(case) if figure in sample.figures]

    def median(self, case: str, figure: str) -> float | None:
        values = self.values(case, figure)
        return statistics.median(values) if values else None

    def ratio(self, case: str, other: str, figure: str = "seconds") -> float | None:
        """None unless both were measured, with the same --rows and on the same machine."""
        above, below = self.median(case, figure), self.median(other, figure)
        settings = {(sample.base_rows, sample.machine) for sample in self.current(case) + self.current(other)}
        return above / below if above is not None and below and len(settings) == 1 else None
