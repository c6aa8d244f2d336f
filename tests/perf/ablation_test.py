"""perf/ablate.py, with tiny limits."""
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from measure import programs
from measure.results import ablation


class AblationTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def ablate(self, *options):
        return subprocess.run([sys.executable, "-B", programs.ROOT / "perf/ablate.py", "--out", self.folder,
                               "--program", os.environ["THIEF"], *options], capture_output=True, text=True)

    def earning(self, on, off):
        rows = [f"a,{label},{value}" for label, values in (("all-on", on), ("no-x", off)) for value in values]
        (self.folder / "results.csv").write_text("\n".join(["instance,algorithm,objective", *rows]))
        return ablation.earning(self.folder, "x")

    def test_an_earning_is_bold_beyond_the_noise(self):
        self.assertEqual(self.earning([99.9, 100.1], [97.9, 98.1]), "**2.00**")
        self.assertEqual(self.earning([-99, -101], [-98, -100]), "−1.00")

    def test_runs_a_switch_off(self):
        printed = self.ablate("--group", "Odd", "--switch", "shortening", "--scale", "0.01").stdout
        self.assertRegex(printed, r"\| `shortening` \| [*−]*\d+\.\d\d\** \|")
        self.assertEqual((self.folder / "Odd/results.csv").read_text().count(",no-shortening,"), 7 * 18)

    def test_names_the_instances_that_are_missing(self):
        result = self.ablate("--group", "Middle")
        self.assertEqual(result.returncode, 2)
        self.assertIn("d493_n492_uncorr_03", result.stderr)


if __name__ == "__main__":
    unittest.main()
