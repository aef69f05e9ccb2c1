"""Times `loopshop mark` on 500 hand-ins. Run `cargo build --release` first.

Nearly all of the time goes into drawing each student's exercises, so the answers need not be right.
"""

import statistics
import subprocess
import time
import zlib
from pathlib import Path

PROGRAM = Path(__file__).parent.parent / "target/release/loopshop"
KINDS = ["evaluate", "feasible", "improve", "rule", "exchange", "beat", "partition", "layer", "prices"]
SIZES = ["small", "medium", "large"]
STUDENTS = 500
MOST_EXERCISES = 20
RUNS = 3


def hand_in(student: int, kinds: list[str], count: int, size: str) -> str:
    answers = "".join(f"&a{number + 1}=1" for number in range(count))
    body = f"homework=7&student=s{student}&kinds={','.join(kinds)}&count={count}&size={size}{answers}"
    return f"https://example.org/#v=2&c={zlib.crc32(body.encode()):08x}&{body}"


def seconds(text: str) -> float:
    start = time.perf_counter()
    table = subprocess.run(
        [PROGRAM, "mark", "-"], input=text.encode(), capture_output=True, check=True
    ).stdout
    assert table.count(b"\n") == STUDENTS + 1
    return time.perf_counter() - start


def main() -> None:
    print("| exercises |", " | ".join(SIZES), "|")
    cases = [(KINDS, len(KINDS)), (KINDS, MOST_EXERCISES)] + [([kind], MOST_EXERCISES) for kind in KINDS]
    for kinds, count in cases:
        cells = [f"{count} of {'all kinds' if kinds == KINDS else kinds[0]}"]
        for size in SIZES:
            text = "\n".join(hand_in(student, kinds, count, size) for student in range(STUDENTS))
            cells.append(f"{statistics.median(seconds(text) for _ in range(RUNS)):.2f} s")
        print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
