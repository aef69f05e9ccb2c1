"""General solvers to compare with, each on one thread and told to close the gap: peers.py PEER FILE SECONDS.

Each runs in a process of its own, since their native libraries clash. It prints one line of JSON.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LOOPSHOP = Path(__file__).parent.parent / "target/release/loopshop"

# Whether it proved the optimum, its best objective, and its seconds.
Result = tuple[bool, float | None, float]


def highs(file: str, seconds: float) -> Result:
    """On the arc-flow model that Loopshop exports. Writing and reading the model are not timed."""
    import highspy

    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    # Interior point without presolve is ten times quicker on these models than the defaults.
    settings: dict[str, bool | float | str] = {
        "output_flag": False,
        "threads": 1,
        "mip_lp_solver": "ipm",
        "presolve": "off",
    }
    for name, value in (settings | {"time_limit": seconds, "mip_rel_gap": 0.0, "mip_abs_gap": 0.99}).items():
        solver.setOptionValue(name, value)
    with tempfile.NamedTemporaryFile(suffix=".lp") as model:
        subprocess.run([LOOPSHOP, "export", file, "--format", "lp"], stdout=model, check=True)
        solver.readModel(model.name)
    began = time.perf_counter()
    solver.run()
    took, best = time.perf_counter() - began, solver.getInfo().objective_function_value
    is_proved = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return is_proved, best if best < float("inf") else None, took


def cpsat(file: str, seconds: float) -> Result:
    """On a start for each loop, the model that follows from the problem's definition."""
    from ortools.sat.python import cp_model

    instance = json.loads(Path(file).read_text())
    machines, jobs = instance["machines"], instance["jobs"]
    latest = sum(job["loops"] for job in jobs) + machines * (1 + max(job["loops"] for job in jobs))
    model, slots, costs = cp_model.CpModel(), [], []
    for job in jobs:
        ready: cp_model.LinearExprT = 0
        for _ in range(job["loops"]):
            start = model.new_int_var(0, latest, "start")
            model.add(start >= ready)
            slots.append(model.new_fixed_size_interval_var(start, 1, "slot"))
            ready = start + machines
        costs.append(job.get("weight", 1) * ready)
    model.add_no_overlap(slots)
    model.minimize(sum(costs))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = seconds
    status = solver.solve(model)
    has_schedule = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return status == cp_model.OPTIMAL, solver.objective_value if has_schedule else None, solver.wall_time


if __name__ == "__main__":
    print(json.dumps({"highs": highs, "cpsat": cpsat}[sys.argv[1]](sys.argv[2], float(sys.argv[3]))))
