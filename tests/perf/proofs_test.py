"""perf/proofs.py, on a tiny instance."""
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from measure import programs
from measure.results.proofs import Proof, summary


class ProofsTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        programs.output_of(os.environ["THIEF"], "generate", "--random", "7", "--seed", "1",
                           "--output", self.folder / "seven.ttp")

    def prove(self, *options):
        return subprocess.run([sys.executable, "-B", programs.ROOT / "perf/proofs.py", "seven.ttp", "--out",
                               "runs", "--program", os.environ["THIEF"], *options],
                              cwd=self.folder, capture_output=True, text=True)

    def test_a_known_value_above_the_bound_refutes_it(self):
        self.assertRegex(self.prove().stdout, "^1 of 1 proven")
        (self.folder / "known.csv").write_text("instance,optimum\nseven,1e9\n")
        result = self.prove("--best-known", "known.csv")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("below the known value", result.stderr)

    def test_times_are_of_the_proven_and_gaps_of_all(self):
        proofs = [Proof(1, 1, 0, True, 1), Proof(1, 1, 0, True, 2), Proof(1, 2, 100, False, 60)]
        self.assertEqual(summary(proofs), "2 of 3 proven, in a median of 1.50 s and at most 2.0 s. "
                                          "The median gap is 0.00 %, and the worst 100.00 %")


if __name__ == "__main__":
    unittest.main()
