"""The rule by which a point or a ray counts as a proof. `docs/proofs.md` states it in words.

A check *holds*, or fails. One that holds may leave a *doubt*: the rounding of its own terms is
large enough to change the answer, or it meets the rows so roughly that they may have no solution.
Exact arithmetic can rule both out.
"""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from lpsolve.linalg.vectors import clipped
from lpsolve.problem import LinearProgram
from lpsolve.proof import cleaning
from lpsolve.proof.candidates import Solution
from lpsolve.proof.errors import MultiplierErrors, RowErrors, signed_multipliers
from lpsolve.proof.sums import activities, reduced_costs
from lpsolve.proof.units import Units
from lpsolve.proof.verification import (
    PROOF_TOLERANCE,
    ROUNDING,
    check_infeasible,
    objective_value,
    primal_ray_error,
)
from lpsolve.runtime.arrays import Floats

EPSILON = float(np.finfo(float).eps)
ROW_SHARE, LEAST_MISS = 0.01, 1e-12  # rows that are met to this share of the tolerance are met well
MOST_EXCESS = 1e3  # tolerances: a row that is missed by more, in its own unit, leaves a doubt
DOUBT = 1e-8  # the relative error that rounding may cause without a doubt
HOPELESS = 1e-5  # rounding that leaves no proof
NARROW = 1e-10  # a ray's gain, beside its terms, that a point's own errors could make up
WORTH_RELAXING = 1e-3  # the gap, as the method estimates it, of a point whose y may be mended


class Checked(NamedTuple):
    """A point or a ray as it was checked, which may be after cleaning."""

    vector: Floats
    holds: bool = False
    doubt: bool = False

    @property
    def is_proof(self) -> bool:
        return self.holds and not self.doubt


class CheckedOptimum(NamedTuple):
    solution: Solution
    objective: float
    holds: bool
    cancels: bool  # the two reasons for a doubt
    is_rough: bool
    gap: float  # relative, as is the next
    rounding: float

    @property
    def is_proof(self) -> bool:
        return self.holds and not (self.cancels or self.is_rough)


class Checker:
    """For a checked LP with no crossed limits. Callers silence NumPy's warnings."""

    def __init__(self, lp: LinearProgram, tolerance: float) -> None:
        self.lp, self.tolerance, self.units = lp, tolerance, Units(lp)
        self.proof_tolerance = max(tolerance, PROOF_TOLERANCE)

    def size(self, objective: float) -> float:
        """What an error in this objective is relative to."""
        return self.units.objective + abs(objective)

    def feasible(self, x: Floats) -> Checked:
        x, rows = self._rows(x)
        rounding = ROW_SHARE * rows.rounding
        doubt = rounding > DOUBT or self._is_rough(rows)
        return Checked(x, self._meets(rows) and rounding <= HOPELESS, doubt)

    def optimum(self, point: Solution) -> CheckedOptimum:
        lp = self.lp
        x, rows = self._rows(point.x)
        objective = objective_value(lp, x)
        size = self.size(objective)
        y = signed_multipliers(lp, np.array(point.y, np.float64))
        duals = MultiplierErrors(lp, x, rows, y)
        feasible = self._meets(rows)
        if feasible and not self._closes_gap(duals, size) and point.gap <= WORTH_RELAXING:
            at_vertex, negligible = point.basis is not None, self.tolerance * size
            activity = np.asarray(rows.activity)
            y = cleaning.relaxed_multipliers(lp, x, activity, y, at_vertex, negligible)
            duals = MultiplierErrors(lp, x, rows, y)
        most_rounding = DOUBT * size / ROW_SHARE
        if feasible and duals.cost_rounding > most_rounding and point.basis is None:
            other = cleaning.with_clear_signs(lp, x, y, most_rounding / EPSILON)
            if self._closes_gap(cleared := MultiplierErrors(lp, x, rows, other), size):
                y, duals = other, cleared
        rounding = max(duals.rounding / size, ROW_SHARE * duals.cost_rounding / size)
        rounding = max(rounding, ROW_SHARE * rows.rounding)
        holds = feasible and self._closes_gap(duals, size) and rounding <= HOPELESS
        z = duals.z
        if point.basis is not None:  # its own z has exact zeros
            z, allowed = point.z, 0.1 * self.proof_tolerance * (self.units.objective + duals.terms)
            holds = holds and bool((np.abs(z - duals.z) <= allowed).all())
        cleaned = Solution(x, y, z, point.gap, point.basis, point.reduced)
        doubts = rounding > DOUBT, self._is_rough(rows)
        errors = duals.gap / size, duals.rounding / size
        return CheckedOptimum(cleaned, objective, holds, *doubts, *errors)

    def infeasible(self, y: Floats) -> Checked:
        return _best(cleaning.cleaned_dual_rays(self.lp, y), self._farkas)

    def improving(self, d: Floats) -> Checked:
        return _best(cleaning.cleaned_primal_rays(self.lp, d), self._ray)

    def is_narrow(self, y: Floats) -> bool:
        """Whether a point that passes as feasible could exist beside this Farkas vector."""
        rows, columns = self._farkas_terms(y)[:2]
        weight = np.abs(y)
        by_rows = float(weight @ np.asarray(self.units.rows) + np.abs(rows).sum())
        by_rounding = float(np.abs(columns).sum() + self.units.limit * weight.sum())
        return bool(rows.sum() + columns.sum() <= NARROW * by_rows + ROUNDING * by_rounding)

    def _rows(self, x: Floats) -> tuple[Floats, RowErrors]:
        x = clipped(np.array(x, np.float64), self.lp.col_lower, self.lp.col_upper)
        return x, RowErrors(self.lp, self.units, x)

    def _meets(self, rows: RowErrors) -> bool:
        if rows.miss <= max(ROW_SHARE * self.tolerance, LEAST_MISS):
            return rows.plain_miss <= max(MOST_EXCESS * self.tolerance, self.proof_tolerance)
        return max(rows.miss, rows.plain_miss) <= self.tolerance

    def _is_rough(self, rows: RowErrors) -> bool:
        well = max(ROW_SHARE * self.tolerance, LEAST_MISS)
        is_far = rows.excess > MOST_EXCESS * self.tolerance
        return is_far or rows.miss > well or rows.plain_miss > self.proof_tolerance

    def _closes_gap(self, duals: MultiplierErrors, size: float) -> bool:
        return not duals.stray and duals.gap <= self.tolerance * size + 10 * duals.rounding

    def _farkas(self, y: Floats) -> Checked:
        rows, columns, z, terms = self._farkas_terms(y)
        lp, gain = self.lp, rows.sum() + columns.sum()
        unlimited = np.isinf(lp.col_lower) | np.isinf(lp.col_upper)
        strays = np.isinf(np.where(z > 0, lp.col_lower, lp.col_upper))
        holds = bool(check_infeasible(lp, y, 0.5 * self.proof_tolerance))
        holds &= _are_rounding(z[strays], terms[strays])
        return Checked(y, holds, _may_hide(z, terms, unlimited, gain) or self.is_narrow(y))

    def _farkas_terms(self, y: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The rows' and the columns' weights times their finite limits, z, and z's terms."""
        lp = self.lp
        z, terms = reduced_costs(lp, np.zeros_like(lp.c), y)
        rows = y * _finite_or_zero(np.where(y > 0, lp.row_lower, lp.row_upper))
        return rows, z * _finite_or_zero(np.where(z > 0, lp.col_lower, lp.col_upper)), z, terms

    def _ray(self, d: Floats) -> Checked:
        lp = self.lp
        steps, terms = activities(lp, d)
        gain, costs = abs(float(lp.c @ d)), float(np.abs(lp.c) @ np.abs(d))
        limited = np.isfinite(lp.row_lower) | np.isfinite(lp.row_upper)
        blocked = np.isfinite(np.where(steps > 0, lp.row_upper, lp.row_lower))
        holds = primal_ray_error(lp, d) <= 0.5 * self.proof_tolerance
        holds &= _are_rounding(steps[blocked], terms[blocked])
        return Checked(d, holds, _may_hide(steps, terms, limited, gain) or gain <= NARROW * costs)


def _best(rays: Iterable[Floats], check: Callable[[Floats], Checked]) -> Checked:
    best = Checked(np.empty(0))
    for checked in map(check, rays):
        if checked.is_proof:
            return checked
        if checked.holds and not best.holds:
            best = checked
    return best


def _are_rounding(sums: Floats, terms: Floats) -> bool:
    return bool((np.abs(sums) <= ROUNDING * terms).all())


def _may_hide(sums: Floats, terms: Floats, matter: np.ndarray, gain: float) -> bool:
    """Whether the last digit of a sum that counts as zero is worth much, beside the ray's gain."""
    zeros = matter & (np.abs(sums) <= ROUNDING * terms)
    return not EPSILON * terms[zeros].max(initial=0.0) <= NARROW * gain


def _finite_or_zero(limits: Floats) -> Floats:
    return np.where(np.abs(limits) < math.inf, limits, 0.0)
