"""Settle an LP in rational arithmetic, from the last basis that floating point reached."""

import numpy as np

from lpsolve.model.doubts import warn
from lpsolve.model.exact_numbers import in_force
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
from lpsolve.result import Exact, Result, Status, Verification
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.text import printable
from lpsolve.simplex.rational import RationalSimplex

ROUNDED = (
    "a number of this LP was computed from one with more digits than a float holds, as a range or "
    "a sum of repeated entries is; the answer is exact for the rounded number"
)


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


def crossed_as_given(lp: LinearProgram) -> Result | None:
    """Infeasible, if two limits cross as they were given, though their floats are equal.

    Warns if a number could not be kept as it was given.
    """
    if any(number is None for _, number in in_force(vars(lp), lp._given or {})):
        warn(ROUNDED)
    if (k := RationalLP(lp).crossed()) is None:
        return None
    name = f"column {lp.col_name(k)}" if k < len(lp.c) else f"row {lp.row_name(k - len(lp.c))}"
    message = f"{printable(name)} has its lower limit above its upper limit, in their last digits"
    proof = Verification(True, ray=0.0)
    return Result(Status.INFEASIBLE, message=message, verification=proof, exact=Exact())


def exact_without_pivots(lp: LinearProgram, farkas: Floats, clock: Clock) -> Result | None:
    """Infeasible, if this vector is a proof as it stands. It is wherever no sum must cancel."""
    answer = RationalAnswer(Status.INFEASIBLE, dual_ray=decimals(farkas))
    if flaw(RationalLP(lp, clock=clock), answer):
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
