"""Settle an LP in rational arithmetic, from the last basis that floating point reached."""

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, DualRay
from lpsolve.proof.exact import (
    ALL_DIGITS,
    RationalAnswer,
    RationalLP,
    decimals,
    flaw,
    to_floats,
    to_fractions,
)
from lpsolve.result import Result, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.rational import RationalSimplex


def exact_result(
    lp: LinearProgram,
    last: Candidate | None,
    clock: Clock,
    most_pivots: float = np.inf,
    largest_nucleus: float = np.inf,
    digits: int = ALL_DIGITS,
) -> Result:
    """The true answer, checked with no tolerance. Raises NumericalError if it costs too much."""
    rational = RationalLP(lp, digits, clock)
    basis = None if last is None else last.basis
    method = RationalSimplex(rational, basis, clock, most_pivots, largest_nucleus)
    answer = method.solve(_blocked_variable(lp, last))
    if reason := flaw(rational, answer):
        raise NumericalError(reason)
    result = _in_floats(rational, answer)
    result.exact = to_fractions(answer, clock)
    if answer.status == Status.OPTIMAL:
        result.basis = method.basis()
    return result


def exact_without_pivots(lp: LinearProgram, farkas: Floats) -> Result | None:
    """Infeasible, if this vector is a proof as it stands. It is wherever no sum must cancel."""
    answer = RationalAnswer(Status.INFEASIBLE, dual_ray=decimals(farkas))
    if flaw(RationalLP(lp), answer):
        return None
    return Result(Status.INFEASIBLE, dual_ray=farkas, exact=to_fractions(answer))


def _blocked_variable(lp: LinearProgram, last: Candidate | None) -> int:
    """The basic variable whose row of the tableau gave this Farkas vector, or else -1."""
    if not isinstance(last, DualRay) or last.basis is None:
        return -1
    basic = np.concatenate([last.basis.columns, last.basis.rows]) == "basic"
    return int(np.argmax(basic * np.abs(np.concatenate([last.y @ lp.A, last.y]))))


def _in_floats(lp: RationalLP, answer: RationalAnswer) -> Result:
    result, checking = Result(answer.status), lp.clock.checking
    if answer.x is not None:
        result.x = to_floats(checking(answer.x))
    if answer.y is not None and answer.objective is not None:
        result.y = to_floats(checking(answer.y))
        result.z = to_floats(checking(lp.multipliers(lp.c, answer.y)[: lp.n]))
        result.objective = float(to_floats([answer.objective])[0])
    if answer.dual_ray is not None:
        result.dual_ray = to_floats(checking(answer.dual_ray))
    if answer.primal_ray is not None:
        result.primal_ray, result.objective = to_floats(answer.primal_ray), -lp.sense * np.inf
    return result
