"""What a cell of a table of results can hold. A cell whose runs or reference are missing stays empty."""
import re
import statistics
from collections.abc import Callable
from dataclasses import dataclass, replace

from measure.results.published import Reference
from measure.results.runs import Run, Runs, Study


@dataclass
class Cell:
    needs: list[Runs]
    text: Callable[[Study], str]
    then_needs: Callable[[Study], list[Runs]] = lambda _: []  # once the others have finished


Row = list[Cell | str]


@dataclass
class Table:
    name: str
    title: str
    header: list[str]  # a column of figures starts with '>'
    rows: list[Row]
    note: Cell | None = None

    def cells(self) -> list[Cell]:
        cells = [self.note, *(cell for row in self.rows for cell in row)]
        return [cell for cell in cells if isinstance(cell, Cell)]

    def needs(self) -> list[Runs]:
        return [runs for cell in self.cells() for runs in cell.needs]

    def markdown(self, study: Study) -> str:
        def line(cells: Row) -> str:
            texts = (cell if isinstance(cell, str) else cell.text(study) for cell in cells)
            return f"| {' | '.join(texts)} |"

        note = self.note.text(study) if self.note else ""
        return "\n".join([
            f"## {self.title}", "", *([note, ""] if note else []),
            line([name.removeprefix(">") for name in self.header]),
            "|" + "".join("--:|" if name.startswith(">") else "---|" for name in self.header),
            *map(line, self.rows), ""])


def escaped(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&~])", r"\\\1", " ".join(text.split()))


def whole(value: float) -> str:
    return f"{round(value):,}".replace("-", "−")


def percent(value: float) -> str:
    return "0.00 %" if round(value, 2) == 0 else f"{value:+.2f} %".replace("-", "−")


def gap_of(value: float, reference: float) -> float:
    """As in campaigns: positive is better, and a reference of 0 gives ±100."""
    return 100 * (value - reference) / (abs(reference) or abs(value) or 1)


def gap_to_known(value: float, known: Reference) -> float:
    return gap_of(value, known.value) if known.verdict(value) != 0 else 0


def mean(results: list[Run]) -> float:
    return statistics.fmean(run.objective for run in results)


def from_runs(runs: Runs, text: Callable[[list[Run], Study], str]) -> Cell:
    return Cell([runs], lambda study: text(results, study) if (results := study.results(runs)) else "")


def best_known(instance: str) -> Cell:
    return Cell([], lambda study: whole(known.value) if (known := study.best_known.get(instance)) else "")


def holder(instance: str) -> Cell:
    return Cell([], lambda study: escaped(known.holder) if (known := study.best_known.get(instance)) else "")


def objective(runs: Runs) -> Cell:
    return from_runs(runs, lambda results, _: whole(mean(results)))


def best_objective(runs: Runs) -> Cell:
    return from_runs(runs, lambda results, _: whole(max(run.objective for run in results)))


def deviation(runs: Runs) -> Cell:
    """The standard deviation over the seeds, in percent of the mean."""
    def text(results: list[Run], _: Study) -> str:
        return f"{statistics.stdev(gap_of(run.objective, mean(results)) for run in results):.2f} %"
    return from_runs(runs, text)


def gap(runs: Runs) -> Cell:
    """Of the mean over the seeds, to the best known value."""
    def text(results: list[Run], study: Study) -> str:
        known = study.best_known.get(runs.instance)
        return percent(gap_to_known(mean(results), known)) if known else ""
    return from_runs(runs, text)


def hits(runs: Runs) -> Cell:
    """How many seeds reach the best known value."""
    def text(results: list[Run], study: Study) -> str:
        if not (known := study.best_known.get(runs.instance)):
            return ""
        return f"{sum(known.verdict(run.objective) >= 0 for run in results)} of {len(results)}"
    return from_runs(runs, text)


def peak_memory(runs: Runs) -> Cell:
    return from_runs(runs, lambda results, _: f"{max(run.megabytes for run in results):.0f} MB")


def work_rate(runs: Runs) -> Cell:
    """In millions of units a second."""
    def text(results: list[Run], _: Study) -> str:
        return f"{statistics.fmean(run.work_per_second for run in results) / 1e6:.2f}"
    return from_runs(runs, text)


def first_on_disk(runs: Runs, packed: bool = False) -> Cell:
    """When there was a first solution, or the first that the search itself made."""
    def text(results: list[Run], _: Study) -> str:
        trace = results[0].trace()
        rows = [row for row in trace if not packed or row.source != trace[0].source]
        return f"{rows[0].seconds:.2g} s" if rows else ""
    return from_runs(runs, text)


def killed(runs: Runs, seconds: float, rival: Runs) -> Cell:
    """The gap of what the runs had on disk at that moment to the results of others."""
    def text(study: Study) -> str:
        kept = [[row.objective for row in run.trace() if row.seconds <= seconds * study.scale]
                for run in study.results(runs)]
        rivals = study.results(rival)
        if not (kept and all(kept) and rivals):
            return ""
        return percent(gap_of(statistics.fmean(rows[-1] for rows in kept), mean(rivals)))
    return Cell([runs, rival], text)


def gaps_of(sets: list[Runs], study: Study) -> list[float]:
    """Of the instances that have both results and a best known value. A tie is 0."""
    each = [replace(runs, instance=name) for runs in sets for name in study.names(runs)]
    return [gap_to_known(mean(results), study.best_known[runs.instance]) for runs in each
            if runs.instance in study.best_known and (results := study.results(runs))]


def counted(gaps: list[float]) -> tuple[int, int, int]:
    return sum(gap > 0 for gap in gaps), gaps.count(0), sum(gap < 0 for gap in gaps)


def tally(sets: list[Runs]) -> Cell:
    """Wins, ties and losses."""
    def text(study: Study) -> str:
        return " / ".join(map(str, counted(gaps))) if (gaps := gaps_of(sets, study)) else ""
    return Cell(sets, text)


def mean_gap(sets: list[Runs]) -> Cell:
    def text(study: Study) -> str:
        return percent(statistics.fmean(gaps)) if len(gaps := gaps_of(sets, study)) == len(sets) else ""
    return Cell(sets, text)


def retried(sets: list[Runs], seconds: float) -> Cell:
    """Of the instances that lost in any of those runs, how many still do with more time."""
    def losers(study: Study) -> list[Runs]:
        lost = {runs.instance for runs in sets if any(gap < 0 for gap in gaps_of([runs], study))}
        return [Runs(name, seconds) for name in sorted(lost)]

    def text(study: Study) -> str:
        return f"{counted(gaps)[2]} of {len(gaps)}" if (gaps := gaps_of(losers(study), study)) else ""
    return Cell(sets, text, losers)


def summary(sets: list[Runs]) -> Cell:
    def text(study: Study) -> str:
        if not (gaps := gaps_of(sets, study)):
            return ""
        above, tied, below = counted(gaps)
        return (f"Over {len(gaps)} instances the mean gap is {percent(statistics.fmean(gaps))} and the worst "
                f"{percent(min(gaps))}: {above} above best known, {tied} tied, and {below} below.")
    return Cell(sets, text)
