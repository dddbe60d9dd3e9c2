"""Make an LP smaller without changing its optimal value."""

from collections.abc import Sequence

import numpy as np

from lpsolve.clock import Clock
from lpsolve.presolve.presolved import Presolved, RuleStats
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import Status
from lpsolve.verification import crossed_limit

__all__ = ["RULE_SETS", "Presolved", "RuleStats", "presolve"]

RULE_SETS: dict[str, tuple[str, ...]] = {"all": (), "paper": (), "none": ()}


def presolve(
    lp: LinearProgram, rules: str | bool | Sequence[str] = "all", *, clock: Clock | None = None
) -> Presolved:
    lp = checked(lp)
    rows, columns = (np.arange(size, dtype=np.int32) for size in lp.A.shape)
    return Presolved(lp, lp, rows, columns, {}, Status.INFEASIBLE if crossed_limit(lp) else None)
