"""Measures the command line's solvers, one run at a time. `scripts/bench page` measures the built page."""

import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import instances

LOOPSHOP = Path(__file__).parent.parent / "target/release/loopshop"


def solve(file: Path, *flags: object) -> dict[str, Any]:
    """The result, with the whole process's seconds and megabytes. It is empty if the solver declined."""
    began = time.perf_counter()
    command = [str(part) for part in (LOOPSHOP, "solve", file, "--json", *flags)]
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL)
        _, _, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - began
        output.seek(0)
        # The starts can run to millions, and a large parent would count toward its children's memory.
        result: dict[str, Any] = json.loads(re.sub(rb'"starts": \[.*\]\], ', b"", output.read()) or "{}")
    return result | {"wall": wall, "megabytes": usage.ru_maxrss / 1024}


def written(folder: Path, named: dict[str, instances.Instance]) -> list[Path]:
    for name, instance in named.items():
        (folder / f"{name}.json").write_text(json.dumps(instance))
    return [folder / f"{name}.json" for name in named]


def ask_peer(peer: str, file: Path, seconds: float) -> Any:
    command = [sys.executable, str(Path(__file__).with_name("peers.py")), peer, str(file), str(seconds)]
    return json.loads(subprocess.check_output(command))


def exact(files: list[Path], options: argparse.Namespace) -> None:
    times, gaps = [], []
    speedups: dict[str, list[tuple[bool, float]]] = {peer: [] for peer in options.peer}
    for file in (file for file in files if re.search(options.only, file.stem)):
        result = solve(file, "--time-limit", options.seconds)
        times.append(result["seconds"])
        gaps.append(1 - result["lower_bound"] / result["objective"])
        line = f"{file.stem:24} {result['objective']:>12} gap {gaps[-1]:.1e} {times[-1]:8.3f} s"
        for peer, found in speedups.items():
            is_proved, best, seconds = ask_peer(peer, file, options.peer_seconds)
            too_low = best is not None and best < result["lower_bound"] - 0.5
            if too_low or (is_proved and best > result["objective"] + 0.5):
                sys.exit(f"{peer} contradicts Loopshop on {file}: {best}")
            found.append((is_proved, min(seconds, options.peer_seconds) / times[-1]))
            line += f"   {peer} {seconds:7.2f} s{'' if is_proved else ', no proof'}"
        print(line, flush=True)
    print(f"proved {gaps.count(0)} of {len(gaps)}; largest gap {max(gaps):.1e}")
    print(f"median {statistics.median(times):.3f} s; longest {max(times):.2f} s")
    for peer, found in speedups.items():
        factor = statistics.geometric_mean(speedup for _, speedup in found)
        proofs = sum(is_proved for is_proved, _ in found)
        print(f"{peer} proved {proofs}; Loopshop is {factor:.0f} times as fast, with a time-out as its limit")


def timed(files: list[Path], options: argparse.Namespace) -> None:
    """With other times than 1, where few runs end in a proof. Only CP-SAT is a peer, and it gets the same time."""
    gaps = []
    for file in (file for file in files if re.search(options.only, file.stem)):
        result = solve(file, "--time-limit", options.seconds)
        cost, bound = result["objective"], result["lower_bound"]
        gaps.append(1 - bound / cost)
        line = f"{file.stem:18} {cost:>9} gap {gaps[-1]:6.1%} {result['seconds']:6.2f} s {result['megabytes']:4.0f} MB"
        if file.stem in instances.TAILLARD:
            line += f"   {cost / instances.TAILLARD[file.stem][3] - 1:+.2%} against the best known"
        if "cpsat" in options.peer:
            best, their_bound = ask_peer("timed", file, options.seconds)
            if their_bound > cost + 0.5 or (best is not None and best < bound - 0.5):
                sys.exit(f"CP-SAT contradicts Loopshop on {file}: {best}, with the bound {their_bound}")
            found = (
                "no schedule" if best is None else f"{best / cost - 1:+.1%}, gap {1 - their_bound / best:.0%}"
            )
            line += f"   CP-SAT {found}"
        print(line, flush=True)
    print(f"proved {gaps.count(0)} of {len(gaps)}; mean gap {statistics.mean(gaps):.1%}")


def limits(folder: Path, seconds: float) -> None:
    """Time and memory of every solver, on shapes up to the limits."""
    shapes = [(10_000, m, (k, k)) for m in (30, 1000) for k in (20, 200)]
    shapes += [(10_000, 2, (1, 300)), (10_000, 30, (1, 5)), (2000, 1000, (1, 3)), (2000, 100, (1, 20))]
    shapes += [(20, 3, (1, 100_000)), (100, 8, (1, 3000)), (300, 20, (1, 300)), (24, 4, (1, 60))]
    named = {
        f"n{n}-m{m}-L{k[0]}..{k[1]}": instances.drawn("limits", n, m, k, (1, 1000)) for n, m, k in shapes
    }
    timed_shapes = [(64, 1000, (1, 1)), (16, 10, (2, 2)), (4, 20, (16, 16)), (1000, 50, (1, 20))]
    timed_shapes += [(10_000, 20, (1, 1)), (10_000, 2, (1, 100))]
    for n, m, k in timed_shapes:
        # A large table would make this process large, which counts toward its children's memory.
        kind = "any" if n < 1000 else "job"
        named[f"times-n{n}-m{m}-L{k[0]}..{k[1]}"] = instances.timed("limits", kind, n, m, k)
    for file in written(folder, named):
        for solver in ("lrl", "wlrl", "mrl", "exact", "dp", "fptas"):
            result = solve(file, "--solver", solver, "--epsilon", 0.5, "--time-limit", seconds)
            outcome = f"{result['status']} in {result['seconds']:.3f} s" if "status" in result else "declined"
            print(
                f"{file.stem:26} {solver:6} {outcome:22} {result['wall']:6.2f} s, {result['megabytes']:4.0f} MB"
            )


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    unit_suites = {"classes": instances.six_classes, "large": instances.large, "hard": instances.hard}
    timed_suites = {"small": instances.small, "reentrant": instances.reentrant}
    suites = unit_suites | timed_suites
    parser.add_argument("suite", nargs="?", default="classes", choices=[*suites, "flowshop", "limits"])
    parser.add_argument("--folder", type=Path, help="solve its JSON files, in place of a generated suite")
    parser.add_argument("--only", default="", metavar="REGEX", help="of the instances' names")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=10, help="time limit for each run")
    parser.add_argument("--peer", action="append", default=[], choices=["highs", "cpsat"])
    parser.add_argument("--peer-seconds", type=float, default=60)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.suite == "limits":
            limits(Path(scratch), options.seconds)
            return
        if options.folder:
            files = sorted(options.folder.glob("*.json"))
        elif options.suite == "flowshop":
            files = written(Path(scratch), {name: instances.taillard(name) for name in instances.TAILLARD})
        else:
            files = written(Path(scratch), suites[options.suite](options.seed))
        (exact if options.suite in unit_suites else timed)(files, options)


if __name__ == "__main__":
    main()
