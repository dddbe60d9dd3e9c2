"""The ratio tests of `ranging.py` in rational arithmetic, for a basis that floats cannot invert."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Solution
from lpsolve.proof.exact import RationalAnswer, RationalLP, flaw, to_floats
from lpsolve.proof.judging import WRITTEN_DIGITS, Judge
from lpsolve.proof.verification import PROOF_TOLERANCE
from lpsolve.result import Basis, Status
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.basis import SingularBasis
from lpsolve.simplex.rational import ONE, RationalSimplex


def exact_room(lp: LinearProgram, basis: Basis, clock: Clock) -> tuple[Any, ...]:
    """The fields of a `Room`."""
    rational, (m, n) = RationalLP(lp, WRITTEN_DIGITS, clock), lp.A.shape
    words = Basis(np.asarray(basis.columns), np.asarray(basis.rows))
    method = RationalSimplex(rational, words, clock)
    basic = set(method.basic)
    if basic != set(np.flatnonzero(np.r_[words.columns, words.rows] == "basic").tolist()):
        raise SingularBasis
    values, multipliers = method.value[:n], [rational.sense * each for each in method.reduced]
    x, z, y = to_floats(values), to_floats(multipliers[:n]), to_floats(multipliers[n:])
    if flaw(rational, RationalAnswer(Status.OPTIMAL, values, multipliers[n:])):
        with np.errstate(all="ignore"):  # it may still be optimal to the tolerance
            if not Judge(lp, PROOF_TOLERANCE, clock).optimum(Solution(x, y, z, basis=words)).holds:
                raise ValueError("the result's basis is not optimal for this LP: solve it again")
    costs = np.array([_of_cost(method, j, j in basic) for j in range(n)]).reshape(n, 2).T
    limits = np.array([_of_limit(method, k, k in basic) for k in range(n, n + m)]).reshape(m, 3).T
    objective = to_floats([rational.cost_of(values) + rational.offset])[0]
    return float(objective), x, z, *costs, y, limits[0] != 0, *limits[1:]


def _of_cost(method: RationalSimplex, j: int, is_basic: bool) -> tuple[float, float]:
    """The cost moves reduced costs, each at its rate, until one favours a move."""
    rates = {j: ONE}
    if is_basic:
        rates = {k: rate for k, rate in enumerate(method.tableau_row(j, ONE)) if rate and k != j}
    fall, rise = (
        _least(
            -method.reduced[k] / (sign * rate)
            for k, rate in rates.items()
            if method.can_move(k, up=sign * rate < 0)
        )
        for sign in (-1, 1)
    )
    return fall, rise


def _of_limit(method: RationalSimplex, k: int, is_basic: bool) -> tuple[bool, float, float]:
    """An active limit moves the basic variables. Another moves until it meets the activity."""
    lp, value = method.lp, method.value
    lower, upper = lp.lower[k], lp.upper[k]
    is_lower = upper is None or (lower is not None and value[k] - lower <= upper - value[k])
    if is_basic:
        if (limit := lower if is_lower else upper) is None:
            return True, math.inf, math.inf
        if lower == upper:
            return True, 0.0, 0.0
        room = _least([value[k] - limit if is_lower else limit - value[k]])
        return (True, math.inf, room) if is_lower else (False, room, math.inf)
    rates = method.edge(k, ONE)
    fall, rise = (
        _least(
            (limit - value[j]) / (sign * rate)
            for j, rate in rates.items()
            if j != k and (limit := (lp.upper if sign * rate > 0 else lp.lower)[j]) is not None
        )
        for sign in (-1, 1)
    )
    return is_lower, fall, rise


def _least(ratios: Iterable[Any]) -> float:
    """At least zero, since the basis may be optimal only to the tolerance."""
    least = min(ratios, default=None)
    if least is None or least > 10**308:
        return math.inf
    return float(to_floats([least])[0]) if least > 0 else 0.0
