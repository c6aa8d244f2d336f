"""perf/results.py, with tiny limits and small instances under the names of published ones."""
import csv
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from measure import programs
from measure.quality import instances as kinds
from measure.results import cells as results_cells
from measure.results import tables

FIRST, SECOND = "eil76_n75_bounded-strongly-corr_01", "kroA100_n990_uncorr_10"


class ResultsTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.folder / "in/deep").mkdir(parents=True)
        (self.folder / "best.csv").write_text(f"instance,best_known\n{FIRST},1000\n")
        self.add(FIRST)

    def add(self, name):
        instance = kinds.Case(name, kinds.uniform, 20, kinds.uncorrelated, 2, 5, 0).instance()
        (self.folder / f"in/deep/{name}.ttp").write_text(instance.text())

    def results(self, code, *options):
        result = subprocess.run(
            [sys.executable, "-B", programs.ROOT / "perf/results.py", "in", "--out", "runs",
             "--scale", "0.002", "--best-known", "best.csv", "--program", os.environ["THIEF"], *options],
            cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(result.returncode, code, result.stderr)
        return result

    def test_prints_what_it_ran_goes_on_and_rescores(self):
        first = self.results(0, "--table", "literature")
        with (self.folder / "runs/0.04s/results.csv").open() as file:
            [run] = csv.DictReader(file)
        objective = float(run["objective"])
        gap = results_cells.percent(objective / 10 - 100)
        row = f"| eil76 | {results_cells.whole(objective)} | {gap} |  |"
        self.assertIn(row, first.stdout)
        self.assertIn("59 instances are not there", first.stderr)

        self.add(SECOND)
        second = self.results(0, "--table", "literature")
        self.assertIn("1 runs are left", second.stderr)
        self.assertIn(row, second.stdout)
        self.assertIn("All 2 solutions were rescored", second.stdout)

        (self.folder / "runs/0.04s" / run["solution"]).write_text(f"{list(range(1, 21))}\n[1]\n")
        self.assertIn("anneal-1.sol: the solution scores", self.results(1, "--table", "literature").stderr)

    def test_runs_the_earlier_program_only_if_it_is_given(self):
        self.add(tables.MIDDLE[0])
        self.assertRegex(self.results(0, "--table", "middle").stdout, r"_03 \| \S+ % \|  \| \S+ % \|")
        both = self.results(0, "--table", "middle", "--earlier", os.environ["THIEF"])
        self.assertIn("5 runs are left", both.stderr)
        self.assertRegex(both.stdout, r"_03( \| \S+ %){3} \|")

    def test_the_sweep_gives_more_time_to_its_losers_alone(self):
        winner, loser = tables.SWEEP["eil51"][:2]
        self.add(winner)
        self.add(loser)
        (self.folder / "best.csv").write_text(f"instance,best_known\n{winner},-1e9\n{loser},1e9\n")
        printed = self.results(0, "--table", "sweep").stdout
        self.assertIn("| eil51 | 1 / 0 / 1 | 1 / 0 / 1 | 1 of 1 |", printed)
        self.assertIn("All 5 solutions were rescored", printed)

    def test_a_dry_run_prints_every_table_and_writes_nothing(self):
        self.assertIn("## The nine competition instances", self.results(0, "--dry-run").stdout)
        self.assertFalse((self.folder / "runs").exists())

    def test_bad_input_is_named_before_any_run(self):
        self.assertIn("none of the tables' instances", self.results(2, "--table", "size").stderr)
        (self.folder / "best.csv").write_text("instance,optimum\na,1\nb,nan\n")
        self.assertIn("best.csv:3: 'nan' is not a number", self.results(2).stderr)

    def test_cells(self):
        self.assertEqual(results_cells.percent(results_cells.gap_of(-110, -100)), "−10.00 %")
        self.assertEqual(results_cells.percent(-0.001), "0.00 %")
        self.assertEqual(results_cells.escaped("a|<b>\nc"), r"a\|\<b\> c")


if __name__ == "__main__":
    unittest.main()
