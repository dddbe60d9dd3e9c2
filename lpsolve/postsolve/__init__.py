"""Carry an answer for the reduced LP back to the original.

Presolve appends a record of each change to a list, the *trail* (`trail.py`). Postsolve undoes the
records, last first (`undo.py`), and needs to know nothing of the rules that wrote them.
"""

import numpy as np
from numpy.typing import ArrayLike

from lpsolve.linalg.vectors import clipped
from lpsolve.postsolve.presolved import Presolved
from lpsolve.postsolve.undo import Answer, reduced_costs
from lpsolve.runtime.arrays import Floats

__all__ = ["postsolve", "restore_dual_ray", "restore_primal_ray"]


def postsolve(presolved: Presolved, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats, Floats]:
    """The original LP's `x`, `y` and `z = c - A'y`, from a solution of `presolved.problem`."""
    presolved = presolved._checked()
    lp = presolved.original
    x, y = _restored(presolved, x, y, is_ray=False)
    if lp.maximize:  # the trail is that of a minimisation
        y = 0.0 - y
    return clipped(x, lp.col_lower, lp.col_upper), y, reduced_costs(lp, y)


def restore_dual_ray(presolved: Presolved, y: ArrayLike) -> Floats:
    """The original LP's Farkas vector, from one of `presolved.problem`."""
    return _restored(presolved._checked(), np.zeros(len(presolved.columns)), y, is_ray=True)[1]


def restore_primal_ray(presolved: Presolved, d: ArrayLike) -> Floats:
    """The original LP's improving ray, from one of `presolved.problem`."""
    return _restored(presolved._checked(), d, np.zeros(len(presolved.rows)), is_ray=True)[0]


def _restored(
    presolved: Presolved, x: ArrayLike, y: ArrayLike, is_ray: bool
) -> tuple[Floats, Floats]:
    shape = len(presolved.rows), len(presolved.columns)
    x, y = _vector("x", x, shape[1], "columns"), _vector("y", y, shape[0], "rows")
    answer = Answer(presolved, x, y, is_ray)
    answer.undo(0, len(presolved.trail.kind))
    return answer.point


def _vector(label: str, values: ArrayLike, size: int, unit: str) -> Floats:
    vector = np.array(values, dtype=np.float64)
    if vector.shape != (size,):
        raise ValueError(f"{label} has shape {vector.shape}, but the reduced LP has {size} {unit}")
    return vector
