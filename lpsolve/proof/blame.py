"""Say in one sentence, by name, what makes an LP infeasible or unbounded."""

from collections.abc import Callable

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.verification import crossed_limit
from lpsolve.result import Result
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import printable

NAMED = 6  # the rest are counted
NEGLIGIBLE = 1e-9  # beside a ray's largest entry


def blame(lp: LinearProgram, result: Result) -> str:
    """Empty if the result has nothing to blame."""
    if result.dual_ray is not None:
        y = result.dual_ray
        z = -(lp.A.T @ y)
        z[np.abs(z) <= 1e-7 * (abs(lp.A).T @ np.abs(y))] = 0.0
        z[np.isinf(np.where(z > 0, lp.col_lower, lp.col_upper))] = 0.0
        rows = _listing("row", lp.row_name, y)
        if not z.any():
            return f"no point satisfies {rows}"
        return (
            f"no point satisfies {rows} within the bounds of {_listing('column', lp.col_name, z)}"
        )
    if result.primal_ray is not None:
        columns = _listing("column", lp.col_name, result.primal_ray)
        return f"the objective improves without limit along {columns}"
    return crossed_limit(lp) or ""


def _listing(kind: str, name: Callable[[int], str], weights: Floats) -> str:
    """The names with the greatest weights, in the LP's order."""
    sizes = np.abs(weights)
    count = int((sizes > NEGLIGIBLE * sizes.max(initial=0.0)).sum())
    heaviest = np.argsort(-sizes, kind="stable")[: min(count, NAMED)]
    words = [printable(str(name(int(k)))) for k in np.sort(heaviest)]
    if count > NAMED:
        words.append(f"{count - NAMED:,} more")
    if len(words) < 2:
        return " ".join([kind, *words])
    return f"{kind}s {', '.join(words[:-1])} and {words[-1]}"
