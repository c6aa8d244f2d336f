"""Best known values, and what counts as a tie with one."""
import csv
import math
from pathlib import Path
from typing import NamedTuple

from measure import programs

BUILT_IN = programs.ROOT / "io/formats/published/instances.csv"


class Reference(NamedTuple):
    value: float
    holder: str

    def verdict(self, objective: float) -> int:
        """1 above, 0 tied and -1 below, by the rule of the program's own CompareWithBestKnown."""
        round_off = 1e-12 * max(abs(self.value), 1)
        scale = 1
        while 0.5 / scale > round_off and round(self.value * scale) / scale != self.value:
            scale *= 10
        rounding = 0.5 / scale + round_off
        if objective > self.value + (1 if self.value % 1 == 0.5 else rounding):
            return 1
        return 0 if objective >= self.value - rounding else -1


def read_best_known(path: Path) -> dict[str, Reference]:
    references = {}
    with path.open(newline="", encoding="utf-8-sig", errors="replace") as file:
        lines = ["" if line.startswith("#") else line for line in file]
    skipped = next((number for number, line in enumerate(lines) if line), 0)
    rows = csv.DictReader(lines[skipped:])
    names = rows.fieldnames or []
    column = "best_known" if "best_known" in names else "optimum"
    if "instance" not in names or column not in names:
        raise programs.Failure(f"{path}:1: the columns instance and best_known, or optimum, are needed")
    for row in (row for row in rows if row[column]):
        try:
            value = float(row[column])
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise programs.Failure(f"{path}:{skipped + rows.line_num}: {row[column]!r} is not a number")
        references[row["instance"]] = Reference(value, row.get("best_known_by") or "")
    return references


def with_built_in(paths: list[Path]) -> dict[str, Reference]:
    """A later file's value replaces an earlier one."""
    return dict(row for path in [BUILT_IN, *paths] for row in read_best_known(path).items())
