"""General solvers to compare with, each on one thread and told to close the gap: peers.py PEER FILE SECONDS.

Each runs in a process of its own, since their native libraries clash. It prints one line of JSON.
"""

import itertools
import json
import sys
import time
from collections.abc import Callable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any

# Whether it proved the optimum, its best objective, and its seconds.
Result = tuple[bool, float | None, float]


def arcs(machines: int, jobs: list[dict[str, int]]) -> Iterator[tuple[int, int, int]]:
    """Each job with each start and end that it can have, when lane i opens at time i."""
    sum_of_ends = machines * sum(job["loops"] for job in jobs) + sum(range(machines))
    times = set(range(machines))
    for index in sorted(range(len(jobs)), key=lambda k: Fraction(jobs[k]["loops"]) / jobs[k]["weight"]):
        length = machines * jobs[index]["loops"]
        # A job that started later could move to the lane that ends first.
        for start in [start for start in times if start <= (sum_of_ends - length) // machines]:
            times.add(start + length)
            yield index, start, start + length


def highs(file: str, seconds: float) -> Result:
    """On the arc-flow model of Kramer, Dell'Amico and Iori (2019). Building the model is not timed."""
    import highspy
    import numpy

    instance = json.loads(Path(file).read_text())
    machines, jobs = instance["machines"], [{"weight": 1} | job for job in instance["jobs"]]
    job, start, end = numpy.array(list(arcs(machines, jobs))).T
    count, times = len(job), numpy.union1d(start, end)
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
    # A row for each job, which runs once; then one for each time, where a lane must be free for a job to start.
    least = numpy.concatenate([numpy.ones(len(jobs)), numpy.full(len(times), -numpy.inf)])
    most = numpy.concatenate([numpy.ones(len(jobs)), times < machines])
    solver.addRows(len(most), least, most, 0, [], [], [])
    rows = numpy.column_stack([job, *(len(jobs) + numpy.searchsorted(times, at) for at in (start, end))])
    costs = numpy.array([listed["weight"] for listed in jobs])[job] * end
    bounds, signs = (numpy.zeros(count), numpy.ones(count)), numpy.tile([1.0, 1.0, -1.0], count)
    solver.addCols(count, costs, *bounds, rows.size, 3 * numpy.arange(count), rows.ravel(), signs)
    solver.changeColsIntegrality(count, numpy.arange(count), numpy.ones(count, numpy.uint8))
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


def times_of(instance: dict[str, Any], job: dict[str, Any]) -> list[list[int]]:
    """Loop by loop, machine by machine."""
    times = job.get("times") or instance.get("machine_times") or [job.get("time", 1)] * instance["machines"]
    return times if isinstance(times[0], list) else [times] * job["loops"]


def cpsat_timed(file: str, seconds: float) -> tuple[float | None, float]:
    """Its best objective and its bound, with whole times. One order for each pair of loops holds on all machines."""
    from ortools.sat.python import cp_model

    instance = json.loads(Path(file).read_text())
    tables = [times_of(instance, job) for job in instance["jobs"]]
    latest = sum(sum(row) for table in tables for row in table)
    model, loops, costs = cp_model.CpModel(), [], []
    for number, (job, table) in enumerate(zip(instance["jobs"], tables, strict=True)):
        ready: cp_model.LinearExprT = 0
        for row in table:
            starts = [model.new_int_var(0, latest, "") for _ in row]
            for start, length in zip(starts, row, strict=True):
                model.add(start >= ready)
                ready = start + length
            loops.append((number, starts, row))
        costs.append(job.get("weight", 1) * ready)
    for machine in range(instance["machines"]):
        model.add_no_overlap(
            model.new_fixed_size_interval_var(starts[machine], row[machine], "") for _, starts, row in loops
        )
    for (job_a, starts_a, row_a), (job_b, starts_b, row_b) in itertools.combinations(loops, 2):
        if job_a != job_b:
            a_is_first = model.new_bool_var("")
            for start_a, length_a, start_b, length_b in zip(starts_a, row_a, starts_b, row_b, strict=True):
                model.add(start_a + length_a <= start_b).only_enforce_if(a_is_first)
                model.add(start_b + length_b <= start_a).only_enforce_if(~a_is_first)
    model.minimize(sum(costs))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = seconds
    has_schedule = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return solver.objective_value if has_schedule else None, solver.best_objective_bound


if __name__ == "__main__":
    peers: dict[str, Callable[[str, float], object]] = {"highs": highs, "cpsat": cpsat, "timed": cpsat_timed}
    print(json.dumps(peers[sys.argv[1]](sys.argv[2], float(sys.argv[3]))))
