"""Other programs read what the command line exports: rsvg-convert, pdflatex, HiGHS and GLPK.

A chart is judged by its pixels. What belongs where comes from the starts that `solve --json` prints and from
where the labels of the two axes were rendered, and never from the coordinates in the exported file.

The environment variable LOOPSHOP names the program, if it is not the release build.
"""

import json
import os
import random
import re
import subprocess
import tempfile
import unittest
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import highspy

LOOPSHOP = os.environ.get("LOOPSHOP") or Path(__file__).parent.parent / "target/release/loopshop"

NAMES = ["=2*3", "<i>x</i> & #7", "9%_{a}\\ $b^~", 'Größe "é" α\nEnd 漢']
NAMED = {
    "machines": 3,
    "jobs": [{"name": name, "loops": 2 + index % 2, "weight": 1.5} for index, name in enumerate(NAMES * 2)],
}
LARGE = {"machines": 30, "jobs": [{"loops": 1 + job % 17} for job in range(300)]}
# The ninth job has the first one's colour again. MRL makes jobs wait, and leaves machines idle near the end.
SMALL = {"machines": 3, "jobs": [{"loops": loops} for loops in [2, 1, 2, 8, 1, 2, 1, 1, 1]]}
# This one has too many loops for bars in any view, but few enough rows that each has its label.
MERGED = {"machines": 3, "jobs": [{"loops": 25 + 3 * job} for job in range(15)]}
# Many jobs with three values of w/L, which get the lightest shade, a middle one and the darkest.
SHADED = {"machines": 3, "jobs": [{"loops": 2, "weight": [1, 2, 3][job % 3]} for job in range(42)]}
SHADES = {
    "colour": [tuple(bytes.fromhex(shade)) for shade in ["F4E345", "3FBC73", "464A8F"]],
    "print": [(grey, grey, grey) for grey in [0xE8, 0xAD, 0x38]],
}

# Each view, with the text that comes before a row's number.
ROW_LABELS = {"machines": "M", "lanes": "Lane", "jobs": "Job"}
WHITE = (255, 255, 255)
# This is Paul Tol's "light" scheme, in the order of the jobs.
COLOURS = [
    tuple(bytes.fromhex(colour))
    for colour in ["77AADD", "EE8866", "EEDD88", "44BB99", "FFAABB", "99DDFF", "BBCC33", "AAAA00"]
]
PATTERNS = ["white", "dark grey", "rising", "dots", "light grey", "falling", "level", "rising and falling"]
GREYS = {"white": WHITE, "dark grey": (180, 180, 180), "light grey": (224, 224, 224)}
FADED_OPACITY = 0.22
PALE_OPACITY = 0.3

# Three pixels for each of a chart's points, so that the thinnest line covers a whole pixel.
IMAGE_WIDTH = 2712
# Renderers round differently when they blend, by up to this much in a channel.
COLOUR_TOLERANCE = 3
# A pixel below this is ink. The grid and the greys of print are lighter.
DARK = 170
# Both ends of each time unit are looked at, so a bar that is off by a fifth of a unit is caught.
ENDS_OF_A_UNIT = [(0.1, 0.2), (0.8, 0.9)]
# A cell of MERGED is this many time units long, and may show any loop that touches it.
CELL_LENGTH = 3


def loopshop(instance, command, *flags):
    return subprocess.check_output([LOOPSHOP, command, "-", *flags], input=json.dumps(instance), text=True)


def solved_starts(instance, solver):
    return json.loads(loopshop(instance, "solve", "--json", "--solver", solver))["starts"]


@dataclass(frozen=True)
class Loop:
    job: int
    start: int


def occupancy(instance, starts, view):
    """The loop that belongs at each row and time, by the definition of the model."""
    machines = instance["machines"]
    loops = {}
    for job, job_starts in enumerate(starts):
        for start in job_starts:
            for machine in range(machines):
                row = {"machines": machine, "lanes": start % machines, "jobs": job}[view]
                loops[row, start + machine] = Loop(job, start)
    return loops


def progression(instance, starts, first_start):
    """The starts of a chain of loops, each m after the last, up to the first idle slot (Definition 3.1)."""
    taken = {start for job_starts in starts for start in job_starts}
    chain = [first_start]
    while chain[-1] + instance["machines"] in taken:
        chain.append(chain[-1] + instance["machines"])
    return chain


def colour_of(loop):
    return COLOURS[loop.job % len(COLOURS)] if loop else WHITE


def faded(colour, opacity=FADED_OPACITY):
    return tuple(round(opacity * channel + (1 - opacity) * 255) for channel in colour)


def is_alike(colour, other):
    return all(abs(a - b) <= COLOUR_TOLERANCE for a, b in zip(colour, other))


@dataclass
class Word:
    """A word of the rendered page, and its middle in pixels."""

    text: str
    x: float
    y: float


@dataclass
class Patch:
    """A rectangle of pixels, line by line."""

    lines: list

    def colour(self):
        """The most common one, which is neither a label's nor a line's."""
        return Counter(pixel for line in self.lines for pixel in line).most_common(1)[0][0]

    def has_line(self, dx, dy):
        """Whether ink runs unbroken in a direction, for longer than any dot or dash."""
        length = 16
        ink = self.ink()
        return any(all((x + step * dx, y + step * dy) in ink for step in range(length)) for x, y in ink)

    def ink(self):
        return {
            (x, y) for y, line in enumerate(self.lines) for x, pixel in enumerate(line) if max(pixel) < DARK
        }

    def pattern(self):
        """The name of the print pattern that fills it."""
        if not self.ink():
            colour = self.colour()
            return next((name for name, grey in GREYS.items() if is_alike(colour, grey)), colour)
        directions = {"rising": (1, -1), "falling": (1, 1), "level": (1, 0)}
        lines = [name for name, direction in directions.items() if self.has_line(*direction)]
        return " and ".join(lines) or "dots"


class Picture:
    """A rendered chart, in which times and rows are found from the labels of the axes."""

    def __init__(self, pdf, view):
        ppm = subprocess.check_output(["pdftoppm", "-scale-to-x", str(IMAGE_WIDTH), "-scale-to-y", "-1", pdf])
        _magic, _size, _depth, self.pixels = ppm.split(b"\n", 3)
        self.words = self.read_words(pdf)

        # Jobs and loops count from 1, so the first 0 from the top is the origin of the time axis.
        self.origin = min((word for word in self.words if word.text == "0"), key=lambda word: word.y)
        ticks = sorted(self.on_line_of(self.origin, self.words), key=lambda word: word.x)
        # The last label may have been moved in from the edge.
        self.unit = (ticks[-2].x - self.origin.x) / int(ticks[-2].text)
        for tick in ticks[:-1]:
            assert abs(tick.x - self.x(int(tick.text))) < 3, f"the label of time {tick.text} is out of line"

        margin = [word for word in self.words if word.x < self.origin.x and word.y < self.origin.y]
        labels = [word for word in margin if re.fullmatch(rf"{ROW_LABELS[view]}\d*", word.text)]
        labels.sort(key=lambda word: word.y)
        for row, label in enumerate(labels):
            parts = sorted(self.on_line_of(label, margin), key=lambda word: word.x)
            text = "".join(part.text for part in parts)
            assert text == f"{ROW_LABELS[view]}{row + 1}", f"row {row + 1} is labelled {text}"
        self.row_middles = [label.y for label in labels]
        self.row_height = labels[1].y - labels[0].y

    @staticmethod
    def read_words(pdf):
        html = subprocess.check_output(["pdftotext", "-bbox", pdf, "-"], text=True)
        scale = IMAGE_WIDTH / float(re.search(r'<page width="([\d.]+)"', html)[1])
        words = []
        for match in re.finditer(r'<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)<', html):
            left, top, right, bottom = (scale * float(edge) for edge in match.groups()[:4])
            words.append(Word(match[5], (left + right) / 2, (top + bottom) / 2))
        return words

    @staticmethod
    def on_line_of(word, words):
        """Subscripts count as on the line."""
        return [other for other in words if abs(other.y - word.y) < 20]

    def x(self, time):
        return self.origin.x + time * self.unit

    def patch(self, row, start, end, top=-0.25, bottom=0.25):
        """Between two times. `top` and `bottom` are in heights of a row, down from its middle."""
        left = round(self.x(start))
        right = round(self.x(end))
        middle = self.row_middles[row]
        lines = []
        for y in range(round(middle + top * self.row_height), round(middle + bottom * self.row_height)):
            line = self.pixels[3 * (y * IMAGE_WIDTH + left) : 3 * (y * IMAGE_WIDTH + right)]
            lines.append(list(zip(line[0::3], line[1::3], line[2::3])))
        return Patch(lines)


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)


class ChartChecks:
    """What holds for both formats of the chart. A subclass names its `format`, and has a way `to_pdf`."""

    def export(self, instance, solver, *flags):
        return loopshop(instance, "export", "--format", self.format, "--solver", solver, *flags)

    def picture(self, instance, solver, view, *flags):
        return Picture(self.to_pdf(self.export(instance, solver, "--view", view, *flags)), view)

    def awkward_charts(self):
        yield NAMED, self.export(NAMED, "mrl", "--highlight", "4.1")
        yield NAMED, self.export(NAMED, "mrl", "--patterns", "--view", "jobs")
        yield NAMED, self.export(NAMED, "mrl", "--highlight", "4.1,1.2", "--find", "2")
        yield NAMED, self.export(NAMED, "mrl", "--patterns", "--view", "area")
        yield LARGE, self.export(LARGE, "mrl", "--view", "progressions")
        yield LARGE, self.export(LARGE, "mrl", "--view", "area")

    def slots(self, picture, loops, step=1):
        """Every row and time of the chart, the empty ones too."""
        row_count = 1 + max(row for row, _ in loops)
        makespan = 1 + max(time for _, time in loops)
        self.assertEqual(len(picture.row_middles), row_count)
        return [(row, time) for row in range(row_count) for time in range(0, makespan, step)]

    def assert_colour(self, patch, allowed, row, time):
        colour = patch.colour()
        if not any(is_alike(colour, other) for other in allowed):
            self.fail(f"row {row + 1} is {colour} at time {time}, and not one of {sorted(allowed)}")

    def assert_bars(self, picture, loops, expected_colour):
        for row, time in self.slots(picture, loops):
            colour = expected_colour(loops.get((row, time)))
            for start, end in ENDS_OF_A_UNIT:
                self.assert_colour(picture.patch(row, time + start, time + end), {colour}, row, time)

    def assert_cells(self, picture, loops, expected_colour):
        """Looks at two cells at once, so that neither a grid line nor the gap between two jobs prevails."""
        for row, time in self.slots(picture, loops, step=2 * CELL_LENGTH):
            end = time + 2 * CELL_LENGTH
            nearby = range(time - CELL_LENGTH, end + CELL_LENGTH)
            allowed = {expected_colour(loops.get((row, near))) for near in nearby}
            self.assert_colour(picture.patch(row, time, end), allowed, row, time)

    def highlighting(self, instance, starts):
        """The flags that highlight the progression of loop 2.1, and the colours that loops then have."""
        chain = progression(instance, starts, starts[1][0])
        self.assertTrue(1 < len(chain) < sum(map(len, starts)))

        def expected_colour(loop):
            return colour_of(loop) if loop and loop.start in chain else faded(colour_of(loop))

        return ["--highlight", "2.1"], expected_colour

    def test_each_bar_has_its_jobs_colour_at_its_row_and_time(self):
        starts = solved_starts(SMALL, "mrl")
        for view in ROW_LABELS:
            with self.subTest(view):
                self.assert_bars(self.picture(SMALL, "mrl", view), occupancy(SMALL, starts, view), colour_of)

    def test_a_highlighted_progression_keeps_its_colours_and_the_rest_fades(self):
        starts = solved_starts(SMALL, "mrl")
        flags, expected_colour = self.highlighting(SMALL, starts)
        for view in ROW_LABELS:
            with self.subTest(view):
                picture = self.picture(SMALL, "mrl", view, *flags)
                self.assert_bars(picture, occupancy(SMALL, starts, view), expected_colour)

    def test_in_print_each_bar_has_its_jobs_pattern_and_an_edge(self):
        starts = solved_starts(SMALL, "mrl")
        for view in ["lanes", "jobs"]:
            with self.subTest(view):
                picture = self.picture(SMALL, "mrl", view, "--patterns")
                loops = occupancy(SMALL, starts, view)
                for row, time in self.slots(picture, loops):
                    self.assert_print(picture, loops.get((row, time)), row, time)

    def assert_print(self, picture, loop, row, time):
        where = f"in row {row + 1} at time {time}"
        # Only its edge tells a white bar from no bar.
        has_edge = picture.patch(row, time + 0.3, time + 0.7, top=-0.5, bottom=-0.25).has_line(1, 0)
        self.assertEqual(has_edge, loop is not None, where)
        # The last of a loop's time units is clear of its label and of its turned-down corner.
        if loop and time == loop.start + SMALL["machines"] - 1:
            pattern = picture.patch(row, time + 0.15, time + 0.8).pattern()
            self.assertEqual(pattern, PATTERNS[loop.job % len(PATTERNS)], where)

    def test_each_jobs_colour_covers_an_area_in_proportion_to_its_cost(self):
        # LRL ends these jobs at 2, 5 and 8.
        jobs = [{"loops": loops, "weight": weight} for loops, weight in [(1, 4), (2, 3), (3, 1.5)]]
        costs = [4 * 2, 3 * 5, 1.5 * 8]
        pdf = self.to_pdf(self.export({"machines": 2, "jobs": jobs}, "lrl", "--view", "area"))
        pixels = subprocess.check_output(["pdftoppm", pdf]).split(b"\n", 3)[3]
        counts = Counter(zip(pixels[0::3], pixels[1::3], pixels[2::3]))

        def area(colour):
            return sum(count for pixel, count in counts.items() if is_alike(pixel, colour))

        areas = [area(colour) + area(faded(colour, PALE_OPACITY)) for colour in COLOURS[: len(jobs)]]
        for drawn, cost in zip(areas, costs):
            self.assertAlmostEqual(drawn / sum(areas), cost / sum(costs), delta=0.01)

    def test_many_jobs_are_in_lanes_and_shaded_by_their_ratio(self):
        starts = solved_starts(SHADED, "wlrl")
        for style, flags in [("colour", []), ("print", ["--patterns"])]:
            with self.subTest(style):
                picture = Picture(self.to_pdf(self.export(SHADED, "wlrl", *flags)), "lanes")
                for job, (start, _) in enumerate(starts):
                    patch = picture.patch(start % 3, start + 0.3, start + 1)
                    self.assert_colour(patch, {SHADES[style][job % 3]}, start % 3, start)

    def test_an_interchange_is_drawn_before_and_after_on_the_charts_axis(self):
        starts = solved_starts(SMALL, "lrl")
        machines = SMALL["machines"]
        job_at = {start: job for job, job_starts in enumerate(starts) for start in job_starts}
        earlier, later = (progression(SMALL, starts, starts[job][0]) for job in [4, 7])
        delta = later[0] - earlier[0]
        strips = [(earlier, 0), (earlier, delta), (later, 0), (later, -delta)]

        picture = self.picture(SMALL, "lrl", "lanes", "--highlight", "5.1,8.1")
        labels = sorted(
            (word for word in picture.words if word.text in ["before", "after"]), key=lambda word: word.y
        )
        self.assertEqual([word.text for word in labels], ["before", "after"] * 2)
        picture.row_middles = [word.y for word in labels]
        picture.row_height = labels[1].y - labels[0].y
        for row, (chain, shift) in enumerate(strips):
            for start in chain:
                for time in [start + shift, start + shift + machines - 1]:
                    patch = picture.patch(row, time + 0.3, time + 0.7)
                    self.assert_colour(patch, {colour_of(Loop(job_at[start], start))}, row, time)

    def test_merged_cells_have_the_colour_of_a_loop_that_runs_there(self):
        # LRL never interrupts a job, so few colours are near any one cell.
        starts = solved_starts(MERGED, "lrl")
        for view in ROW_LABELS:
            with self.subTest(view):
                picture = self.picture(MERGED, "lrl", view)
                self.assertIn("Merged:", [word.text for word in picture.words])
                self.assert_cells(picture, occupancy(MERGED, starts, view), colour_of)

    def test_merged_cells_fade_around_a_highlighted_progression(self):
        starts = solved_starts(MERGED, "lrl")
        flags, expected_colour = self.highlighting(MERGED, starts)
        for view in ROW_LABELS:
            with self.subTest(view):
                picture = self.picture(MERGED, "lrl", view, *flags)
                self.assert_cells(picture, occupancy(MERGED, starts, view), expected_colour)


class Svg(ChartChecks, InFolder):
    format = "svg"

    def to_pdf(self, svg):
        """Unlike a PNG, a PDF still tells where each label was set."""
        pdf = self.folder / "chart.pdf"
        subprocess.run(["rsvg-convert", "--format", "pdf", "--output", pdf], input=svg.encode(), check=True)
        return pdf

    def test_it_renders_and_names_stay_text(self):
        for instance, svg in self.awkward_charts():
            image = subprocess.check_output(["rsvg-convert"], input=svg.encode())
            self.assertTrue(image.startswith(b"\x89PNG"))
            text = "".join(ElementTree.fromstring(svg).itertext())
            for expected in ["Weight per loop, w/L"] if instance is LARGE else NAMES[:3]:
                self.assertIn(expected, text)


class Tikz(ChartChecks, InFolder):
    format = "tikz"

    def to_pdf(self, tikz):
        (self.folder / "chart.tex").write_text(tikz)
        subprocess.check_output(["pdflatex", "-halt-on-error", "chart.tex"], cwd=self.folder)
        return self.folder / "chart.pdf"

    def test_it_compiles_and_names_stay_text(self):
        for instance, tikz in self.awkward_charts():
            pdf = self.to_pdf(tikz)
            text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
            self.assertEqual(text.count("\f"), 1)
            # The page is cut to the figure, which is as wide as a paper's text.
            info = subprocess.check_output(["pdfinfo", pdf], text=True)
            self.assertRegex(info, r"Page size: +450\.\d+ x")
            self.assertIn("Weight per loop, w/L" if instance is LARGE else "& #7", text)


def random_instance(draw, most_jobs, most_loops, most_time=None):
    """It has unit times unless there is a `most_time`."""
    machines = draw.randint(1, 4)
    jobs = []
    for index in range(draw.randint(1, most_jobs)):
        job = {"name": NAMES[index % 4], "loops": draw.randint(1, most_loops)}
        job["weight"] = draw.randint(1, 99) / 10
        if most_time:
            job["times"] = [draw.randint(1, most_time) for _ in range(machines)]
        jobs.append(job)
    return {"machines": machines, "jobs": jobs}


class Lp(InFolder):
    def optimum_by_highs(self, instance):
        model = self.folder / "model.lp"
        model.write_text(loopshop(instance, "export", "--format", "lp"))
        highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0.0)
        self.assertEqual(highs.readModel(str(model)), highspy.HighsStatus.kOk)
        highs.run()
        return highs.getInfo().objective_function_value

    def test_highs_solves_the_model_to_the_same_optimum(self):
        draw = random.Random(1)
        for index in range(24):
            if index % 3 == 0:
                instance = random_instance(draw, most_jobs=4, most_loops=2, most_time=9)
            else:
                instance = random_instance(draw, most_jobs=14, most_loops=6)
            optimum = json.loads(loopshop(instance, "solve", "--json"))["objective"]
            self.assertAlmostEqual(self.optimum_by_highs(instance), optimum, delta=0.01)

    def optimum_by_glpk(self, model_text):
        model = self.folder / "model.lp"
        model.write_text(model_text)
        solution = self.folder / "solution.txt"
        subprocess.check_output(["glpsol", "--lp", model, "--write", solution])
        # A single job leaves no binaries, and so a plain LP.
        optimal = r"^s (?:mip \d+ \d+ o|bas \d+ \d+ f f) (\S+)"
        return float(re.search(optimal, solution.read_text(), re.MULTILINE)[1])

    def assert_glpk_agrees(self, instance, model):
        optimum = json.loads(loopshop(instance, "solve", "--json"))["objective"]
        self.assertAlmostEqual(self.optimum_by_glpk(model), optimum, delta=1e-9 * optimum, msg=instance)

    def test_glpk_solves_long_and_decimal_times_that_share_a_step(self):
        draw = random.Random(2)
        for step in [100_000, 100_000, 25_000, 0.125, 0.001] * 3:
            instance = random_instance(draw, most_jobs=4, most_loops=2, most_time=9)
            for job in instance["jobs"]:
                job["times"] = [round(time * step, 3) for time in job["times"]]
            model = loopshop(instance, "export", "--format", "lp")
            self.assertNotIn("Warning", model)
            self.assert_glpk_agrees(instance, model)

    def test_glpk_is_right_at_its_default_tolerance_wherever_there_is_no_warning(self):
        draw = random.Random(3)
        warnings = Counter()
        for most_time in [300, 1_000, 1_000_000] * 10:
            instance = random_instance(draw, most_jobs=4, most_loops=2, most_time=most_time)
            # Short operations beside long ones are what a tolerance lets overlap.
            for job in instance["jobs"][1:]:
                job["times"] = [draw.choice([time, 1, 2]) for time in job["times"]]
            model = loopshop(instance, "export", "--format", "lp")
            warnings["Warning" in model] += 1
            if "Warning" not in model:
                self.assert_glpk_agrees(instance, model)
        self.assertTrue(warnings[True] > 5 and warnings[False] > 15, warnings)
