"""Seeded benchmark instances, in Loopshop's JSON form."""

import random
from typing import Any

Instance = dict[str, Any]

# The six classes of Kowalczyk and Leus (2018), as ranges of loops and of weights. None means loops ± 5.
CLASSES: dict[int, tuple[tuple[int, int], tuple[int, int] | None]] = {
    1: ((1, 10), (10, 100)),
    2: ((1, 100), (1, 100)),
    3: ((10, 20), (10, 20)),
    4: ((90, 100), (90, 100)),
    5: ((90, 100), None),
    6: ((10, 100), None),
}

# Taillard (1993): jobs, machines and seed. Then the best known total completion time, as collected by
# the project fontanf/shopschedulingsolver. The first four are proved optimal.
TAILLARD = {
    "ta001": (20, 5, 873654221, 14033),
    "ta002": (20, 5, 379008056, 15151),
    "ta003": (20, 5, 1866992158, 13301),
    "ta011": (20, 10, 587595453, 20911),
    "ta021": (20, 20, 479340445, 33623),
    "ta031": (50, 5, 1328042058, 64802),
    "ta041": (50, 10, 1958948863, 87114),
    "ta051": (50, 20, 1539989115, 125831),
    "ta061": (100, 5, 896678084, 252687),
    "ta071": (100, 10, 1539989115, 296990),
    "ta081": (100, 20, 450926852, 365333),
    "ta091": (200, 10, 471503978, 1035643),
    "ta101": (200, 20, 2013025619, 1205091),
    "ta111": (500, 20, 1368624604, 6535355),
}


def drawn(
    name: str, jobs: int, machines: int, loops: tuple[int, int], weights: tuple[int, int] | None
) -> Instance:
    """The name is the seed."""
    draw = random.Random(name)
    lengths = [draw.randint(*loops) for _ in range(jobs)]
    listed = [{"loops": k, "weight": draw.randint(*(weights or (k - 5, k + 5)))} for k in lengths]
    return {"machines": machines, "jobs": listed}


def six_classes(seed: int) -> dict[str, Instance]:
    sizes = [(n, m) for n in (20, 50, 100, 150) for m in (3, 5, 8, 10, 12)]
    named = [(f"class{kind}-n{n}-m{m}", n, m, kind) for kind in CLASSES for n, m in sizes]
    return {name: drawn(f"{name}-{seed}", n, m, *CLASSES[kind]) for name, n, m, kind in named}


def large(seed: int) -> dict[str, Instance]:
    """After Bülbül and Şen (2017)."""
    named = [(f"w{w}-n{n}-m{m}", n, m, w) for n in (400, 1000) for w in (20, 100) for m in (2, 8, 30)]
    return {name: drawn(f"{name}-{seed}", n, m, (1, 20), (1, w)) for name, n, m, w in named}


def hard(seed: int) -> dict[str, Instance]:
    """Unit times, with too many arcs for memory: long jobs, many lanes, and very long jobs."""
    shapes = {f"sb100-n{n}-m{m}": (n, m, (1, 100), (1, 20)) for n in (400, 1000) for m in (2, 8, 30)}
    shapes |= {f"wide-n{n}-m{m}": (n, m, (1, 20), (1, 100)) for n, m in ((500, 200), (2000, 500))}
    shapes |= {"long-n200-m10": (200, 10, (1, 5000), (1, 100))}
    return {name: drawn(f"{name}-{seed}", *shape) for name, shape in shapes.items()}


def timed(name: str, kind: str, jobs: int, machines: int, loops: tuple[int, int]) -> Instance:
    """Times go by `machine`, by `job`, or for `any` by loop and machine. The name is the seed."""
    return with_times(name, kind, drawn(name, jobs, machines, loops, (1, 10)))


def with_times(name: str, kind: str, instance: Instance) -> Instance:
    machines = instance["machines"]
    draw = random.Random(f"times of {name}")
    if kind == "machine":
        instance["machine_times"] = [draw.randint(1, 20) for _ in range(machines)]
    for job in instance["jobs"]:
        if kind == "job":
            job["time"] = draw.randint(1, 20)
        elif kind == "any":
            job["times"] = [[draw.randint(1, 99) for _ in range(machines)] for _ in range(job["loops"])]
    return instance


def reentrant(seed: int) -> dict[str, Instance]:
    sizes = [(8, 4, (2, 3)), (10, 5, (2, 4)), (20, 5, (2, 5)), (50, 8, (2, 6)), (100, 10, (3, 8))]
    shapes = {
        f"{kind}-n{size[0]}-m{size[1]}": (kind, *size) for kind in ("machine", "job", "any") for size in sizes
    }
    return {name: timed(f"{name}-{seed}", *shape) for name, shape in shapes.items()}


def small(seed: int) -> dict[str, Instance]:
    """Other times, with 25 loops that are dealt out among the jobs at random."""
    sizes = [(n, m) for n in (6, 8, 12, 16, 25) for m in (3, 5, 10)]
    named = {}
    for kind in ("machine", "job", "any"):
        for n, m in sizes:
            name = f"{kind}-n{n}-m{m}"
            instance = drawn(f"{name}-{seed}", n, m, (1, 1), (1, 10))
            for job in random.Random(f"loops of {name}-{seed}").choices(instance["jobs"], k=25 - n):
                job["loops"] += 1
            named[name] = with_times(f"{name}-{seed}", kind, instance)
    return named


def taillard(name: str) -> Instance:
    """From his generator, which is the minimal standard of Park and Miller."""
    jobs, machines, state, _ = TAILLARD[name]
    times: list[list[int]] = [[] for _ in range(jobs)]
    for _ in range(machines):
        for row in times:
            state = state * 16807 % (2**31 - 1)
            row.append(1 + state * 99 // (2**31 - 1))
    return {"machines": machines, "jobs": [{"loops": 1, "times": row} for row in times]}
