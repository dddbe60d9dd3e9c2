"""Carry a whole `Result` of the reduced LP back to the original, whatever its status."""

import numpy as np

from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.postsolve.presolved import Presolved
from lpsolve.proof.verification import objective_value
from lpsolve.result import Result, Status


def restored(presolved: Presolved, inner: Result) -> Result:
    """The unchecked answer for the original LP that `inner` stands for.

    If presolve has found an improving ray, `inner` need only hold a feasible point.
    """
    if inner.dual_ray is not None:
        return Result(inner.status, dual_ray=restore_dual_ray(presolved, inner.dual_ray))
    if inner.x is None or inner.status not in (Status.OPTIMAL, Status.UNBOUNDED):
        return Result(inner.status)
    duals = np.zeros(len(presolved.rows)) if inner.y is None else inner.y
    x, y, z = postsolve(presolved, inner.x, duals)
    ray = presolved.primal_ray
    if inner.primal_ray is not None:
        ray = restore_primal_ray(presolved, inner.primal_ray)
    if ray is not None:
        return Result(Status.UNBOUNDED, x=x, primal_ray=ray)
    return Result(Status.OPTIMAL, objective_value(presolved.original, x), x, y, z)
