"""Prove instances, and print a row of the results in docs/proofs.md. Exits 1 if a known value refutes a run.

The runs are kept in the output folder, so the same command goes on where it was stopped.
"""
import argparse
import json
import math
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from measure import programs, scorer
from measure.results.published import with_built_in


class Proof(NamedTuple):
    objective: float
    upper_bound: float
    optimality_gap_percent: float | None
    proven: bool
    elapsed_seconds: float


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", nargs="+", type=Path, metavar="FILE")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="where the runs are kept")
    parser.add_argument("--time-limit", type=float, default=60, metavar="S", help="of each (default: 60)")
    parser.add_argument("--best-known", action="append", default=[], type=Path, metavar="CSV",
                        help="other values than the built-in ones, as for results.py; may be repeated")
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="runs at a time, each with 4 GB")
    parser.add_argument("--program", help="the solver (default: build/thief, which is built first)")
    arguments = parser.parse_args()
    if len({path.stem for path in arguments.instances}) < len(arguments.instances):
        parser.error("two instances have the same name")
    return arguments


def prove(program: Path, instance: Path, seconds: float, folder: Path) -> Proof:
    result, solution = (folder / f"{instance.stem}.{kind}" for kind in ("json", "sol"))
    if not result.exists():
        programs.write_whole(result, programs.output_of(
            program, "prove", instance.absolute(), f"--time-limit={seconds}", "--output", solution,
            "--no-checkpoint", "--json", "--quiet"))
    figures = json.loads(result.read_text())
    proof = Proof(*(figures[key] for key in Proof._fields))
    try:
        scorer.verified_score(scorer.read_instance(instance), solution.read_text(), proof.objective)
    except scorer.WrongAnswer as error:
        raise scorer.WrongAnswer(f"{solution}: {error}") from None
    return proof


def summary(proofs: list[Proof]) -> str:
    seconds = [proof.elapsed_seconds for proof in proofs if proof.proven]
    gaps = [math.inf if proof.optimality_gap_percent is None else proof.optimality_gap_percent
            for proof in proofs]
    text = f"{len(seconds)} of {len(proofs)} proven"
    if seconds:
        text += f", in a median of {statistics.median(seconds):.2f} s and at most {max(seconds):.1f} s"
    if len(seconds) < len(proofs):
        text += f". The median gap is {statistics.median(gaps):.2f} %, and the worst {max(gaps):.2f} %"
    return text


def main() -> int:
    arguments = parse_arguments()
    known = with_built_in(arguments.best_known)
    program = programs.solver(arguments.program)
    folder = arguments.out.absolute() / f"{arguments.time_limit:g}s"
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with ThreadPoolExecutor(max(arguments.jobs, 1)) as pool:
            proofs = list(pool.map(lambda path: prove(program, path, arguments.time_limit, folder),
                                   arguments.instances))
        for path, proof in zip(arguments.instances, proofs):
            if path.stem in known and known[path.stem].verdict(proof.upper_bound) < 0:
                raise scorer.WrongAnswer(f"{path}: the bound {proof.upper_bound} is below the known value "
                                         f"{known[path.stem].value}")
    except scorer.WrongAnswer as error:
        print(f"Wrong answer: {error}", file=sys.stderr)
        return 1
    print(summary(proofs))
    return 0
