"""Switch off each technique of the default search in turn, and print what it earns, as in docs/search.md.

The runs are kept in the output folder, so the same command goes on where it was stopped.
"""
import argparse
import csv
import json
import math
import statistics
from collections import defaultdict
from pathlib import Path

from measure import programs
from measure.quality.suite import SUITE
from measure.results.runs import run_to_its_end
from measure.results.tables import HARD, LARGE, MIDDLE

ALL_ON = "all-on"
TINY = [f"eil51_n20_m{items}_{kind}_{capacity:02}" for items in (19, 95) for capacity in (1, 6, 10)
        for kind in ("uncorr", "uncorr-similar-weights", "multiple-strongly-corr")]
SMALL = ["eil101_n100_uncorr_06", "bier127_n126_uncorr-similar-weights_03", "d198_n591_uncorr_09",
         "berlin52_n255_uncorr-similar-weights_02", "ch150_n745_uncorr-similar-weights_01", *HARD[2:4]]
GRID = [f"ts225_n{items}_uncorr_{capacity:02}" for items in (224, 672) for capacity in (7, 8, 9)]
ODD = ["dear-500", "tied-500", "huge-1500", "heavy-tailed-800", "remote-400", "stacked-1500", "cheap-2000"]
# The instances, their work limit, and their seeds.
GROUPS = {"Tiny": (TINY, 25_000, 20), "Small": (SMALL, 500_000, 30), "Grid": (GRID, 500_000, 6),
          "Middle": (MIDDLE, 2_000_000, 8), "Large": (LARGE[0:2] + LARGE[3:5], 6_000_000, 10),
          "Hurried": (LARGE[3:], 120_000, 16), "Odd": (ODD, 700_000, 18),
          "Islands": (["islands-8000"], 1_500_000, 16), "Long": (LARGE[0:2], 100_000_000, 6),
          "Vast": (LARGE[3:5], 100_000_000, 6)}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", nargs="*", type=Path, metavar="FOLDER",
                        help="has the official .ttp files; the odd instances are made here")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="where the runs are kept")
    parser.add_argument("--group", action="append", choices=list(GROUPS), help="may be repeated")
    parser.add_argument("--switch", action="append", metavar="NAME", help="may be repeated (default: all)")
    parser.add_argument("--scale", type=float, default=1, metavar="FACTOR", help="of every work limit")
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="runs at a time")
    parser.add_argument("--program", help="the solver (default: build/thief, which is built first)")
    return parser.parse_args()


def files_of(names: list[str], folders: list[Path], out: Path) -> list[Path]:
    found = {path.stem: path for folder in folders for path in folder.absolute().rglob("*.ttp")}
    for case in (case for case in SUITE if case.name in names):
        found[case.name] = out / f"{case.name}.ttp"
        if not found[case.name].exists():
            programs.write_whole(found[case.name], case.instance().text())
    if absent := [name for name in names if name not in found]:
        raise programs.Failure(f"these instances are not there: {' '.join(absent)}")
    return [found[name] for name in names]


def earning(campaign: Path, switch: str) -> str:
    """What the objective loses without it, in percent. It is bold if that is over two standard errors."""
    runs: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    with (campaign / "results.csv").open(newline="") as file:
        for row in csv.DictReader(file):
            runs[row["instance"]][row["algorithm"]].append(float(row["objective"]))
    losses, variances = [], []
    for objectives in runs.values():
        on, off = objectives[ALL_ON], objectives[f"no-{switch}"]
        scale = 100 / abs(statistics.fmean(on))
        losses.append(scale * (statistics.fmean(on) - statistics.fmean(off)))
        variances.append(scale**2 * sum(statistics.variance(each) / len(each) for each in (on, off)))
    loss, error = statistics.fmean(losses), math.sqrt(sum(variances)) / len(variances)
    text = f"{round(loss, 2) + 0:.2f}".replace("-", "−")
    return f"**{text}**" if abs(loss) > max(2 * error, 0.005) else text


def main() -> int:
    arguments = parse_arguments()
    program, out = programs.solver(arguments.program), arguments.out.absolute()
    out.mkdir(parents=True, exist_ok=True)
    parameters = json.loads(programs.output_of(program, "describe", "parameters", "--json"))
    switches = arguments.switch or [each["name"] for each in parameters if each["switch"]]
    groups = arguments.group or list(GROUPS)
    for group in groups:
        names, work, seeds = GROUPS[group]
        files = files_of(names, arguments.instances, out)
        for label, options in [(ALL_ON, []), *((f"no-{name}", [f"--set={name}=0"]) for name in switches)]:
            run_to_its_end([program, "bench", *files, "--out", out / group, "--label", label, *options,
                            "--work-limit", str(math.ceil(work * arguments.scale)), "--seeds", f"1-{seeds}",
                            "--jobs", str(arguments.jobs), "--quiet"])
    print(f"| Switch | {' | '.join(groups)} |\n|---|{'--:|' * len(groups)}")
    for name in switches:
        print(f"| `{name}` | {' | '.join(earning(out / group, name) for group in groups)} |")
    return 0
