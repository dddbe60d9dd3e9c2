"""Iterative refinement of a basic solution, after Gleixner, Steffy and Wolter (2016).

The point and the multipliers are held in twice the precision of a float. Their errors are the
data of a *correction LP*, which has the same matrix: its bounds are the distances from the point
to the limits, and its costs are the reduced costs. Both are magnified until the worst
infeasibility is 1. The simplex method solves that from the same basis, and so gains as many digits
in each round as its tolerance has, at the speed of floating point and at any size.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from lpsolve.problem import LinearProgram
from lpsolve.proof.candidates import Candidate, DualRay, FeasiblePoint, PrimalRay, Solution
from lpsolve.proof.sums import Product, two_sum
from lpsolve.result import Basis
from lpsolve.runtime.clock import Clock
from lpsolve.simplex.driver import optimise
from lpsolve.simplex.form import Form, all_limits, all_values
from lpsolve.simplex.statuses import BASIC, LOWER, UPPER, ZERO, from_words
from lpsolve.simplex.tableau import Tableau

TOLERANCE = 1e-9  # of the correction LP, so each round gains about nine digits
ROUNDS = 8  # enough for values that span 70 orders of magnitude
SOLVES = 2  # with one basis: each gains 16 digits less those of its condition number


def refined(
    lp: LinearProgram, start: Candidate, clock: Clock, most_work: float
) -> Iterator[Candidate]:
    """Ever more accurate candidates, from the basis of `start`. The first needs no pivot."""
    refinement = Refinement(lp, start, clock, most_work)
    for _ in range(ROUNDS):
        for _ in range(SOLVES):
            refinement.solve_basis()
        yield refinement.solution()
        if not refinement.magnify():
            return
        yield from refinement.pivot()


class Refinement:
    """`x + dx` and `y + dy` are the point and the multipliers. `status` is that of the basis."""

    def __init__(self, lp: LinearProgram, start: Candidate, clock: Clock, most_work: float) -> None:
        assert start.basis is not None
        self.lp, (self.m, self.n) = lp, lp.A.shape
        self.lower, self.upper = all_limits(lp)
        self.status = np.concatenate(
            [from_words(start.basis.columns), from_words(start.basis.rows)]
        )
        self.x, self.dx = np.zeros(self.n), np.zeros(self.n)
        if isinstance(start, Solution | FeasiblePoint):
            self.x = start.x.copy()
        self.y, self.dy = np.zeros(self.m), np.zeros(self.m)
        if isinstance(start, Solution):
            self.y = start.y.copy()
        self.tableau = Tableau(Form(lp, all_values(lp, self.x)), clock)
        self.tableau.most_work = most_work
        self.tableau.install(np.flatnonzero(self.status == BASIC))
        self.status[(self.status == BASIC) & (np.asarray(self.tableau.place) < 0)] = ZERO
        self.status[np.asarray(self.tableau.place) >= 0] = BASIC
        self.primal_scale = self.dual_scale = 1.0
        self.trusts_bounds = self.trusts_costs = True  # until a ray shows them to be rounding

    def solve_basis(self) -> None:
        """One step of iterative refinement on the two linear systems of the basis."""
        self._load_correction_lp()
        self._take_correction()

    def solution(self) -> Solution:
        z = -Product(self.lp.A, self.y, self.dy, True).sums.distances(self.lp.c)
        z[self.status[: self.n] == BASIC] = 0.0
        return Solution(self.x, self.y, z, basis=self._basis(), dx=self.dx, dy=self.dy)

    def magnify(self) -> bool:
        """Load the correction LP, magnified. False if it shows no infeasibility."""
        self._load_correction_lp()
        tableau, form = self.tableau, self.tableau.form
        value, reduced = np.asarray(tableau.value), np.asarray(tableau.reduced)
        wrong_cost = np.where(value < form.upper, np.minimum(reduced, 0), 0)
        wrong_cost += np.where(value > form.lower, np.maximum(reduced, 0), 0)
        if not self.trusts_bounds:
            np.minimum(form.lower, value, out=form.lower)
            np.maximum(form.upper, value, out=form.upper)
        if not self.trusts_costs:
            form.cost[:] -= wrong_cost
        primal = np.maximum(form.lower - value, value - form.upper).max(initial=0.0)
        dual = np.abs(wrong_cost).max(initial=0.0) * self.trusts_costs
        self.primal_scale = _magnification(primal, form.lower, form.upper)
        self.dual_scale = _magnification(dual, form.cost)
        for vector in form.lower, form.upper, value:
            vector *= self.primal_scale
        form.cost[:] *= self.dual_scale
        np.asarray(tableau.y).fill(0.0)
        return bool(primal > 0 or dual > 0)

    def pivot(self) -> Iterator[Candidate]:
        """Solve the correction LP. A ray of it is one of the LP itself, and is yielded."""
        for found in optimise(self.tableau, TOLERANCE):
            if isinstance(found, DualRay | PrimalRay):
                break
        self._read_statuses()
        self._take_correction()
        if isinstance(found, PrimalRay):
            self.solve_basis()
            yield FeasiblePoint(self.x, self._basis(), self.dx)
        if isinstance(found, DualRay | PrimalRay):
            yield replace(found, basis=self._basis())
            self.trusts_bounds &= not isinstance(found, DualRay)
            self.trusts_costs &= not isinstance(found, PrimalRay)

    def _load_correction_lp(self) -> None:
        """Without magnification, and with the solution of its basis."""
        lp, n, tableau, form = self.lp, self.n, self.tableau, self.tableau.form
        activity = Product(lp.A, self.x, self.dx, False).sums
        for shifted, limit in (form.lower, self.lower), (form.upper, self.upper):
            shifted[:n] = (limit[:n] - self.x) - self.dx
            shifted[n:] = -activity.distances(limit[n:])
            shifted /= form.value_unit
        z = -Product(lp.A, self.y, self.dy, True).sums.distances(lp.c)
        form.cost[:] = np.concatenate([z, self.y]) / form.cost_unit
        at_limit = np.where(self.status == UPPER, form.upper, form.lower)
        is_at_limit = (self.status == UPPER) | (self.status == LOWER)
        np.asarray(tableau.value)[:] = np.where(is_at_limit & np.isfinite(at_limit), at_limit, 0.0)
        np.asarray(tableau.y).fill(0.0)
        self.primal_scale = self.dual_scale = 1.0
        tableau.restore()
        tableau.compute_values()
        tableau.compute_reduced_costs()

    def _read_statuses(self) -> None:
        tableau, form = self.tableau, self.tableau.form
        value = np.asarray(tableau.value)
        places = np.asarray(tableau.place) >= 0, value <= form.lower, value >= form.upper
        self.status = np.select(places, (BASIC, LOWER, UPPER), ZERO).astype(np.uint8)

    def _take_correction(self) -> None:
        tableau, form, n = self.tableau, self.tableau.form, self.n
        step = np.asarray(tableau.value)[:n] * form.value_unit[:n] / self.primal_scale
        self.x, self.dx = two_sum(self.x, self.dx + step)
        for word, limit in (LOWER, self.lower[:n]), (UPPER, self.upper[:n]):
            at_limit = (self.status[:n] == word) & np.isfinite(limit)
            self.x[at_limit], self.dx[at_limit] = limit[at_limit], 0.0
        step = np.asarray(tableau.y) * form.cost_unit[n:] / self.dual_scale
        self.y, self.dy = two_sum(self.y, self.dy + step)
        self.y[self.status[n:] == BASIC] = self.dy[self.status[n:] == BASIC] = 0.0

    def _basis(self) -> Basis:
        return Basis._of_statuses(self.status.copy(), self.n)


def _magnification(worst: float, *data: Any) -> float:
    """The power of two that makes the worst infeasibility about 1.

    If there is none, the least number is made 1, so that the tolerance creates none either.
    """
    if not worst > 0:
        sizes = np.abs(np.concatenate(data))
        worst = max(sizes[sizes > 0].min(initial=1.0), 1e-12)
    return float(2.0 ** -np.round(np.log2(max(worst, 1e-100))))
