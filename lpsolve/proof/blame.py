# cython: infer_types=True
"""Say in one sentence, by name, what makes an LP infeasible or unbounded."""

from typing import Any

import cython
import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.verification import crossed_limit
from lpsolve.result import Result
from lpsolve.runtime.text import printable

if not cython.compiled:
    from math import inf as INFINITY

    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints

NAMED = 6  # the rest are counted
NEGLIGIBLE = 1e-9  # beside a ray's largest entry
CANCELLED = 1e-7  # beside the terms of a column's weight


def blame(lp: LinearProgram, result: Result) -> str:
    """Empty if the result has nothing to blame."""
    if result.dual_ray is not None:
        y = np.array(result.dual_ray, float)
        rows = _listing("row", lp.row_name, y)
        columns = _listing("column", lp.col_name, _bound_weights(lp, y))
        if columns == "column":
            return f"no point satisfies {rows}"
        return f"no point satisfies {rows} within the bounds of {columns}"
    if result.primal_ray is not None:
        columns = _listing("column", lp.col_name, np.array(result.primal_ray, float))
        return f"the objective improves without limit along {columns}"
    return crossed_limit(lp) or ""


def _bound_weights(lp: Any, y: Floats) -> Floats:
    """`-A'y`, without what has cancelled or leans on an infinite bound."""
    start: Ints = lp.A.indptr
    row: Ints = lp.A.indices
    value: Floats = lp.A.data
    lower: Floats = lp.col_lower
    upper: Floats = lp.col_upper
    weights = allocate.zero_floats(len(lower))
    for j in range(len(weights)):
        z: cython.double = 0.0
        terms: cython.double = 0.0
        for k in range(start[j], start[j + 1]):
            z -= value[k] * y[row[k]]
            terms += abs(value[k] * y[row[k]])
        if abs(z) > CANCELLED * terms and abs(lower[j] if z > 0 else upper[j]) < INFINITY:
            weights[j] = z
    return weights


def _listing(kind: str, name: Any, weights: Floats) -> str:
    """The names with the greatest weights, in the LP's order."""
    least: cython.double = 0.0
    count: cython.Py_ssize_t = 0
    for k in range(len(weights)):
        least = max(least, NEGLIGIBLE * abs(weights[k]))
    for k in range(len(weights)):
        count += abs(weights[k]) > least
    words = [printable(str(name(place))) for place in sorted(_heaviest(weights, least))]
    if count > NAMED:
        words.append(f"{count - NAMED:,} more")
    if len(words) < 2:
        return " ".join([kind, *words])
    last = words.pop()
    return f"{kind}s {', '.join(words)} and {last}"


def _heaviest(weights: Floats, least: cython.double) -> list[Any]:
    """The places of the NAMED largest that are above `least`. Of equal ones, the first."""
    is_taken = allocate.zero_flags(len(weights))
    places = []
    for _ in range(NAMED):
        place, size = -1, least
        for k in range(len(weights)):
            if abs(weights[k]) > size and not is_taken[k]:
                place, size = k, abs(weights[k])
        if place >= 0:
            is_taken[place] = True
            places.append(place)
    return places
