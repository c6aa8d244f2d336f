"""The runs behind the tables of results. Each program and time limit has a campaign of 'thief bench'."""
import csv
import signal
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from measure import programs
from measure import scorer
from measure.results.published import Reference


class Series(NamedTuple):
    """What the runs of one campaign have in common."""
    seconds: float
    earlier: bool


@dataclass(frozen=True)
class Runs:
    """The default search on an instance, or on all that match a pattern, with the seeds from 1 on."""
    instance: str
    seconds: float
    seeds: int = 1
    earlier: bool = False  # by the earlier release's program

    @property
    def series(self) -> Series:
        return Series(self.seconds, self.earlier)


class TraceRow(NamedTuple):
    seconds: float
    objective: float
    source: str


@dataclass
class Run:
    instance: str
    objective: float
    megabytes: float
    work_per_second: float
    version: str
    solution: Path
    trace_file: Path

    def trace(self) -> list[TraceRow]:
        with self.trace_file.open(newline="") as file:
            return [TraceRow(float(row["seconds"]), float(row["objective"]), row["source"])
                    for row in csv.DictReader(file)]


def run_to_its_end(command: list[str | Path]) -> None:
    """Passes a stop signal on and waits, so that the runs are saved."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as child:
        handlers = {stop: signal.signal(stop, lambda number, _: child.send_signal(number))
                    for stop in (signal.SIGINT, signal.SIGTERM)}
        code = child.wait()
    for stop, handler in handlers.items():
        signal.signal(stop, handler)
    if code > 128 or -code in handlers:
        print("Stopped. The same command goes on from here.", file=sys.stderr)
        sys.exit(code if code > 0 else 128 - code)
    if code != 0:
        raise programs.Failure(f"'thief {command[1]}' ended with exit code {code}")


@dataclass
class Study:
    folder: Path
    instances: dict[str, Path]
    best_known: dict[str, Reference]
    scale: float  # of every time limit

    def names(self, runs: Runs) -> list[str]:
        return sorted(name for name in self.instances if fnmatchcase(name, runs.instance))

    def limit(self, seconds: float) -> str:
        return f"{seconds * self.scale:g}"

    def campaign(self, series: Series) -> Path:
        return self.folder / f"{'earlier-' if series.earlier else ''}{self.limit(series.seconds)}s"

    def finished(self, series: Series) -> dict[tuple[str, int], Run]:
        campaign = self.campaign(series)
        if not (campaign / "results.csv").exists():
            return {}
        with (campaign / "results.csv").open(newline="") as file:
            rows = [row for row in csv.DictReader(file) if row["algorithm"] == "anneal"]
        return {(row["instance"], int(row["seed"])):
                Run(row["instance"], float(row["objective"]), float(row["peak_memory_mb"]),
                    float(row["work"]) / max(float(row["elapsed_seconds"]), 1e-3), row["version"],
                    campaign / row["solution"], campaign / row["trace"]) for row in rows}

    def keys(self, runs: Runs) -> list[tuple[str, int]]:
        return [(name, seed) for name in self.names(runs) for seed in range(1, runs.seeds + 1)]

    def results(self, runs: Runs) -> list[Run]:
        """Empty unless all have finished, so that no mean is of fewer runs than it says."""
        finished, keys = self.finished(runs.series), self.keys(runs)
        return [finished[key] for key in keys] if all(key in finished for key in keys) else []

    def missing(self, wanted: list[Runs]) -> dict[Series, set[tuple[str, int]]]:
        """By time limit, the shortest first."""
        return {series: keys for series in sorted({runs.series for runs in wanted})
                if (keys := {key for runs in wanted if runs.series == series for key in self.keys(runs)}
                    - self.finished(series).keys())}

    def complete(self, wanted: list[Runs], program: Path, earlier: Path | None, jobs: int) -> None:
        for series, keys in self.missing(wanted).items():
            if (solver := earlier if series.earlier else program) is None:
                continue
            by_last_seed = defaultdict(list)
            for name, last_seed in dict(sorted(keys)).items():
                by_last_seed[last_seed].append(self.instances[name])
            for last_seed, files in by_last_seed.items():
                run_to_its_end([solver, "bench", *files, "--out", self.campaign(series),
                                "--time-limit", self.limit(series.seconds), "--seeds", f"1-{last_seed}",
                                "--jobs", str(jobs)])

    def rescore(self, runs: list[Run]) -> None:
        for name in sorted({run.instance for run in runs}):
            instance = scorer.read_instance(self.instances[name])
            for run in (run for run in runs if run.instance == name):
                try:
                    scorer.verified_score(instance, run.solution.read_text(errors="replace"), run.objective)
                except scorer.WrongAnswer as error:
                    raise scorer.WrongAnswer(f"{run.solution}: {error}") from None
