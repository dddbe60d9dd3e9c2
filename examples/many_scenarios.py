"""Sweep one limit of a production plan, with a process for each core."""

import math

import lpsolve


def plan(assembly_hours):
    usage = [[1, 0], [0, 2], [3, 2]]
    return lpsolve.LinearProgram([3, 5], usage, -math.inf, [4, 12, assembly_hours], maximize=True)


sweep = range(-3, 31, 3)
for hours, result in zip(sweep, lpsolve.solve_many(map(plan, sweep)), strict=True):
    outcome = f"profit {result.objective:.2f}" if result.status == "optimal" else result.status
    print(f"{hours:3} hours: {outcome}")
