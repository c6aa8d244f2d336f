"""Rerun the tables of docs/results.md, and print them as Markdown. Exits 1 if a solution does not rescore.

The runs are kept in the output folder, so the same command goes on where it was stopped.
"""
import argparse
import math
import sys
from dataclasses import replace
from pathlib import Path

from measure import programs
from measure.results.published import with_built_in
from measure.results.runs import Runs, Study, run_to_its_end
from measure.results.tables import GENERATED, TABLES
from measure.scorer import WrongAnswer


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", nargs="+", type=Path, metavar="FOLDER",
                        help="has the .ttp files, at any depth and under their published names")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="where the runs are kept")
    parser.add_argument("--table", action="append", choices=[table.name for table in TABLES],
                        help="may be repeated (default: all)")
    parser.add_argument("--best-known", action="append", default=[], type=Path, metavar="CSV",
                        help="other values than the built-in ones, in the columns instance and optimum or "
                             "best_known; may be repeated")
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="runs at a time, each on a core")
    parser.add_argument("--program", help="the solver (default: build/thief, which is built first)")
    parser.add_argument("--earlier", metavar="PROGRAM", help="a build of thief 1.0, for the cells about it")
    parser.add_argument("--scale", type=float, default=1, metavar="FACTOR", help="of every time limit")
    parser.add_argument("--dry-run", action="store_true", help="run nothing, and print what has finished")
    parser.add_argument("--list", action="store_true", help="only name the instances that the tables need")
    arguments = parser.parse_args()
    if arguments.jobs < 1 or not 0 < arguments.scale < math.inf:
        parser.error("--jobs must be at least 1, and --scale above 0")
    for folder in arguments.instances:
        if not folder.is_dir():
            parser.error(f"{folder} is not a folder")
    return arguments


def note(text: str) -> None:
    print(text, file=sys.stderr)


def open_study(arguments: argparse.Namespace, wanted: list[Runs]) -> Study:
    out = arguments.out.absolute()
    instances = {name: out / "instances" / f"{name}.ttp" for name in GENERATED
                 if any(runs.instance == name for runs in wanted)}
    for folder in arguments.instances:
        for path in sorted(folder.absolute().rglob("*.ttp")):
            instances.setdefault(path.stem, path)
    study = Study(out, instances, with_built_in(arguments.best_known), arguments.scale)
    absent = sorted({runs.instance for runs in wanted if not study.names(runs)})
    if not any(study.names(runs) for runs in wanted):
        raise programs.Failure(f"none of the tables' instances is there, such as {absent[0]}.ttp")
    if absent:
        note(f"{len(absent)} instances are not there, so their cells stay empty: {', '.join(absent[:5])}"
             + (", ..." if absent[5:] else ""))
    return study


def generate(study: Study, program: Path) -> None:
    for name, path in study.instances.items():
        if name in GENERATED and not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            run_to_its_end([program, "generate", *GENERATED[name], "--output", path])


def complete(study: Study, wanted: list[Runs], arguments: argparse.Namespace) -> None:
    missing = study.missing([runs for runs in wanted if arguments.earlier or not runs.earlier])
    minutes = sum(series.seconds * len(keys) for series, keys in missing.items()) * study.scale / 60
    note(f"{sum(map(len, missing.values()))} runs are left, {minutes:,.1f} minutes on one core.")
    if missing and not arguments.dry_run:
        program = programs.solver(arguments.program)
        earlier = programs.solver(arguments.earlier) if arguments.earlier else None
        generate(study, program)
        study.complete(wanted, program, earlier, arguments.jobs)


def main() -> int:
    arguments = parse_arguments()
    tables = [table for table in TABLES if not arguments.table or table.name in arguments.table]
    wanted = [runs for table in tables for runs in table.needs()]
    if arguments.list:
        print(*sorted({runs.instance for runs in wanted} - GENERATED.keys()), sep="\n")
        return 0
    study = open_study(arguments, wanted)

    complete(study, wanted, arguments)
    if retries := [runs for table in tables for cell in table.cells() for runs in cell.then_needs(study)]:
        complete(study, retries, arguments)

    each = {replace(runs, instance=name) for runs in wanted + retries for name in study.names(runs)}
    shown = list({run.solution: run for runs in each for run in study.results(runs)}.values())
    try:
        study.rescore(shown)
    except WrongAnswer as error:
        note(f"Wrong answer: {error}")
        return 1
    if study.scale != 1:
        print(f"Every time limit was {study.scale:g} times what the tables say.\n")
    print(*(table.markdown(study) for table in tables), sep="\n")
    if shown:
        versions = " and ".join(sorted({run.version for run in shown}))
        print(f"All {len(shown)} solutions were rescored by perf/measure/scorer.py. "
              f"They are from {versions}.")
    return 0
