"""An LP in rational numbers, and the three proofs checked on it with no tolerance."""

import math
import numbers
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np
from flint import fmpq

from lpsolve.linalg.rational.vectors import ZERO, Sparse, product, transposed
from lpsolve.model.exact_numbers import in_force
from lpsolve.problem import LinearProgram
from lpsolve.result import Exact, Status
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import NO_LIMIT, Clock

Vector = list[fmpq]
ALL_DIGITS = 17  # every float has a decimal this short


class RationalLP:
    """Each number is the shortest decimal that gives its float, and None is an infinite limit.

    If that decimal has more than so many `digits`, the number is the float itself. With all digits,
    a fraction or a long number that the LP was given stands as it was given.
    The *variables* are the columns, followed by the rows' activities.
    Fractions can be long, so all work on this LP raises OutOfTime when `clock` runs out.
    """

    def __init__(
        self, lp: LinearProgram, digits: int = ALL_DIGITS, clock: Clock = NO_LIMIT
    ) -> None:
        self.clock = clock
        self.m, self.n = lp.A.shape
        entries, rows = decimals(lp.A.data, digits, clock), lp.A.indices.tolist()
        self.columns: list[Sparse] = [
            {rows[k]: entries[k] for k in range(start, end) if entries[k]}
            for start, end in clock.checking(pairwise(lp.A.indptr.tolist()))
        ]
        self.c: Vector = decimals(lp.c, digits)
        self.lower: list[fmpq | None] = decimals(np.r_[lp.col_lower, lp.row_lower], digits)
        self.upper: list[fmpq | None] = decimals(np.r_[lp.col_upper, lp.row_upper], digits)
        self.offset, self.sense = _decimal(lp.offset, digits), -1 if lp.maximize else 1
        if digits == ALL_DIGITS:
            for (key, index), number in in_force(vars(lp), lp._given or {}):
                if number is not None:
                    self._put(key, index, fmpq(number.numerator, number.denominator))
        self.rows = transposed(self.columns, self.m)

    def _put(self, key: str, index: tuple[int, ...], number: fmpq) -> None:
        if key == "offset":
            self.offset = number
        elif key == "A":
            self.columns[index[1]][index[0]] = number
        elif key == "c":
            self.c[index[0]] = number
        else:
            limits = self.lower if key.endswith("lower") else self.upper
            k = index[0] + (self.n if key.startswith("row") else 0)
            limits[k] = None if limits[k] is None else number

    def crossed(self) -> int | None:
        """A variable whose lower limit is above its upper, if there is one."""
        for k, (lower, upper) in enumerate(zip(self.lower, self.upper, strict=True)):
            if lower is not None and upper is not None and lower > upper:
                return k
        return None

    def values(self, x: Vector) -> Vector:
        """x, then Ax."""
        return [*x, *product(self.rows, x, self.clock)]

    def multipliers(self, c: Sequence[fmpq], y: Vector) -> Vector:
        """c - A'y, then y."""
        priced = self.clock.checking(product(self.columns, y, self.clock))
        return [*(cost - price for cost, price in zip(c, priced, strict=True)), *y]

    def cost_of(self, x: Vector) -> fmpq:
        return product([dict(enumerate(self.c))], x, self.clock)[0]

    def violation(self, k: int, value: fmpq) -> fmpq:
        """How far this value lies above variable k's limits, or, if negative, below them."""
        lower, upper = self.lower[k], self.upper[k]
        if lower is not None and value < lower:
            return value - lower
        return value - upper if upper is not None and value > upper else ZERO


@dataclass
class RationalAnswer:
    status: Status
    x: Vector | None = None
    y: Vector | None = None
    dual_ray: Vector | None = None
    primal_ray: Vector | None = None
    objective: fmpq | None = None


def flaw(lp: RationalLP, answer: RationalAnswer) -> str:
    """Why the answer is no proof of its status. Empty if it is one."""
    if answer.status == Status.INFEASIBLE:
        return "" if lp.crossed() is not None else _farkas_flaw(lp, answer.dual_ray)
    if answer.x is None or len(answer.x) != lp.n:
        return "x needs a fraction for each column"
    values = lp.values(answer.x)
    if any(lp.violation(k, value) for k, value in enumerate(values)):
        return "x is not exactly feasible"
    if answer.status == Status.UNBOUNDED:
        return _ray_flaw(lp, answer.primal_ray)
    if answer.y is None or len(answer.y) != lp.m:
        return "y needs a fraction for each row"
    for k, multiplier in enumerate(lp.multipliers(lp.c, answer.y)):
        if multiplier and values[k] != (lp.lower if lp.sense * multiplier > 0 else lp.upper)[k]:
            return "a multiplier belongs to a limit that is not exactly active"
    if answer.objective is not None and answer.objective != lp.cost_of(answer.x) + lp.offset:
        return "the objective is not exactly that of x"
    return ""


def _farkas_flaw(lp: RationalLP, y: Vector | None) -> str:
    if y is None or len(y) != lp.m:
        return "the Farkas vector needs a fraction for each row"
    weights, limits = lp.multipliers([ZERO] * lp.n, y), {}
    for k, weight in enumerate(weights):
        if weight:
            limit = lp.lower[k] if weight > 0 else lp.upper[k]
            if limit is None:
                return "the Farkas vector puts weight on an infinite limit"
            limits[k] = limit
    return (
        ""
        if product([limits], weights, lp.clock)[0] > 0
        else "the Farkas vector shows no contradiction"
    )


def _ray_flaw(lp: RationalLP, d: Vector | None) -> str:
    if d is None or len(d) != lp.n:
        return "the ray needs a fraction for each column"
    for k, step in enumerate(lp.values(d)):
        if step and (lp.upper[k] if step > 0 else lp.lower[k]) is not None:
            return "the ray runs into a finite limit"
    return "" if lp.sense * lp.cost_of(d) < 0 else "the objective does not improve along the ray"


def to_fractions(answer: RationalAnswer, clock: Clock = NO_LIMIT) -> Exact:
    x, y, dual_ray, primal_ray = (
        None if vector is None else list(map(_fraction, clock.checking(vector)))
        for vector in (answer.x, answer.y, answer.dual_ray, answer.primal_ray)
    )
    objective = None if answer.objective is None else _fraction(answer.objective)
    return Exact(objective, x, y, dual_ray, primal_ray)


def from_fractions(status: Status, exact: Exact) -> RationalAnswer:
    x, y, dual_ray, primal_ray = (
        None if vector is None else [fmpq(*value.as_integer_ratio()) for value in vector]
        for vector in (exact.x, exact.y, exact.dual_ray, exact.primal_ray)
    )
    objective = None if exact.objective is None else fmpq(*exact.objective.as_integer_ratio())
    return RationalAnswer(status, x, y, dual_ray, primal_ray, objective)


def to_floats(vector: Iterable[fmpq]) -> Floats:
    """The nearest floats. Raises OverflowError if there are none."""
    return np.array([int(value.p) / int(value.q) for value in vector], dtype=np.float64)


@numbers.Rational.register
class _LowestTerms:
    """`Fraction` copies from a rational number without a slow search for common factors."""

    def __init__(self, value: fmpq) -> None:
        self.numerator, self.denominator = int(value.p), int(value.q)


def _fraction(value: fmpq) -> Fraction:
    rational: Any = _LowestTerms(value)
    return Fraction(rational)


def _decimal(value: float, digits: int) -> Any:
    if not math.isfinite(value):
        return None
    decimal = Decimal(repr(float(value)))
    is_short = len(decimal.as_tuple().digits) <= digits
    return fmpq(*(decimal if is_short else float(value)).as_integer_ratio())


def decimals(values: Floats, digits: int = ALL_DIGITS, clock: Clock = NO_LIMIT) -> list[Any]:
    distinct, places = np.unique(values, return_inverse=True)
    fractions = [_decimal(value, digits) for value in clock.checking(distinct.tolist())]
    return [fractions[k] for k in places.tolist()]
