"""Other programs read what the command line exports: rsvg-convert, pdflatex and HiGHS."""

import json
import random
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as tree
from pathlib import Path

import highspy

LOOPSHOP = Path(__file__).parent.parent / "target/release/loopshop"
NAMES = ["=2*3", "<i>x</i> & #7", "9%_{a}\\ $b^~", 'Größe "é" α\nEnd 漢']
JOBS = [{"name": name, "loops": 2 + index % 2, "weight": 1.5} for index, name in enumerate(NAMES * 2)]
NAMED = {"machines": 3, "jobs": JOBS}
LARGE = {"machines": 30, "jobs": [{"loops": 1 + job % 17} for job in range(300)]}


def loopshop(instance, command, *flags):
    return subprocess.check_output([LOOPSHOP, command, "-", *flags], input=json.dumps(instance), text=True)


class Exports(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def charts(self, kind):
        for instance, flags in [
            (NAMED, ["--highlight", "4.1"]),
            (NAMED, ["--patterns", "--view", "jobs"]),
            (LARGE, ["--view", "progressions"]),
        ]:
            yield instance, loopshop(instance, "export", "--format", kind, "--solver", "mrl", *flags)

    def test_svg_renders_and_names_stay_text(self):
        for instance, svg in self.charts("svg"):
            image = subprocess.check_output(["rsvg-convert"], input=svg.encode())
            self.assertGreater(len(image), 10_000)
            text = "".join(tree.fromstring(svg).itertext())
            self.assertTrue(instance is LARGE or all(name in text for name in NAMES[:3]))

    def test_tikz_compiles_and_names_stay_text(self):
        for instance, tikz in self.charts("tikz"):
            (self.folder / "chart.tex").write_text(tikz)
            subprocess.check_output(["pdflatex", "-halt-on-error", "chart.tex"], cwd=self.folder)
            text = subprocess.check_output(["pdftotext", "chart.pdf", "-"], cwd=self.folder, text=True)
            self.assertEqual(text.count("\f"), 1)
            # The page is cut to the figure, which is as wide as a paper's text.
            info = subprocess.check_output(["pdfinfo", "chart.pdf"], cwd=self.folder, text=True)
            self.assertRegex(info, r"Page size: +450\.\d+ x")
            self.assertIn("300 jobs share 8 colours" if instance is LARGE else "& #7", text)

    def test_highs_solves_the_lp_model_to_the_same_optimum(self):
        draw = random.Random(1)
        for round in range(24):
            machines, is_timed = draw.randint(1, 4), round % 3 == 0
            jobs = [
                {"name": NAMES[job % 4], "loops": draw.randint(1, 2 if is_timed else 6)}
                | {"weight": draw.randint(1, 99) / 10}
                | ({"times": [draw.randint(1, 9) for _ in range(machines)]} if is_timed else {})
                for job in range(draw.randint(1, 4 if is_timed else 14))
            ]
            instance = {"machines": machines, "jobs": jobs}
            (self.folder / "model.lp").write_text(loopshop(instance, "export", "--format", "lp"))
            highs = highspy.Highs()
            highs.setOptionValue("output_flag", False)
            highs.setOptionValue("mip_rel_gap", 0.0)
            self.assertEqual(highs.readModel(str(self.folder / "model.lp")), highspy.HighsStatus.kOk)
            highs.run()
            optimum = json.loads(loopshop(instance, "solve", "--json"))["objective"]
            self.assertAlmostEqual(highs.getInfo().objective_function_value, optimum, delta=0.01)
