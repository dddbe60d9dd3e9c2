"""Mehrotra's predictor-corrector method, with Gondzio's centrality correctors."""

from collections.abc import Callable

import cython

from lpsolve.ipm.kernels.point import Aim, AimAtBox, AimAtPath, Direction
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Blocks
from lpsolve.ipm.kernels.weighting import AimBetween, LineSearch
from lpsolve.ipm.kkt.factor import Factor
from lpsolve.ipm.kkt.newton import NewtonSystem
from lpsolve.ipm.kkt.refinement import Refiner
from lpsolve.ipm.kkt.regularisation import Errors, Regularisation
from lpsolve.ipm.restart import Restart
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.start import starting_point

if not cython.compiled:
    from math import log2, pow

    from lpsolve.ipm.kernels.weighting import interpolate

TRUST = 8.0  # the second-order term counts in full once the predictor's step is 1 / TRUST
MOST_CORRECTORS = 4
INACCURATE = 30.0  # a direction this inexact would undo earlier progress
HARMLESS, LAST_DIGITS = 5.0, 1e-7  # an error, and the gap from which a larger one shortens a step
LONG_ENOUGH = 0.9  # a step that needs no corrector
WEIGHTED = 0.7  # a shorter one repays the search for the corrector's best weight
VERY_SHORT = 0.3  # and a shorter one than this gets a corrector more than it could afford
STRETCH, EXTRA = 1.5, 0.3  # a corrector hopes for a step of STRETCH * step + EXTRA
LOW, HIGH = 0.6, 100.0  # and for products s * z in this range around the target
GAIN = 1.1  # the growth in step length that earns another corrector
SHORTEST_STEP = 0.9  # as a share of the way to the boundary


class Mehrotra:
    """Holds the iterate in `point`, and how far that is from optimal in `residuals`."""

    def __init__(
        self, form: StandardForm, factor: Factor, settings: Settings, tolerance: float
    ) -> None:
        self.devices, self.longest_step = settings.devices, settings.longest_step
        self.form, self.settings, self.tolerance = form, settings, tolerance
        self.blocks, self.may_change = Blocks(form, factor.team), True
        self._use(factor)
        self.direction = Direction(form.m, form.n, form.sides)
        self.spare = Direction(form.m, form.n, form.sides)
        wanted = settings.devices.correctors
        self.correctors = _affordable_correctors(form, factor) if wanted is None else wanted
        self.most_correctors = self.correctors + (wanted is None)
        self.steps, self.mu_affine, self.sigma = (0.0, 0.0), 0.0, 0.0
        self.observer: Callable[[str, Direction], None] | None = None
        self.restart = Restart()
        self.point = starting_point(form, self.system, self.regularisation, self.devices)
        self.search = LineSearch(self.point)
        self.residuals = Residuals(form, self.blocks, self.system.sums)
        self.residuals.measure(self.point)

    def _use(self, factor: Factor) -> None:
        self.factor, self.system = factor, NewtonSystem(self.form, self.blocks, factor)
        self.refiner = Refiner(self.system, self.tolerance, self.settings.refinement_rounds)
        self.regularisation = Regularisation(self.settings, factor.kept > 0)

    def iterate(self) -> None:
        """One step. An inaccurate direction is found again: regularised, then in another system.

        If it stays so near the end, x goes only part of the way: rows that it loses then stay lost.
        """
        if (error := self._find_direction()) > INACCURATE:
            error = self._find_direction()
        if error > INACCURATE and self._changes_system():
            error = self._find_direction()
        primal, dual = self._step_lengths()
        if error > HARMLESS and self.residuals.primal < self.residuals.gap < LAST_DIGITS:
            primal = min(primal, HARMLESS / error)
        self.steps = primal, dual
        self.point.move(self.direction, primal, dual)
        if self.devices.restarts and self.restart.is_due(primal, dual, self.residuals):
            self.restart.shift(self.point, self.residuals.mu)
        self.residuals.measure(self.point)

    def _changes_system(self) -> bool:
        """Go on from this iterate with a more accurate system, if there is one."""
        plainer = self.factor.plainer() if self.may_change else None
        self.may_change = False
        if plainer is not None:
            self._use(plainer)
        return plainer is not None

    def _find_direction(self) -> float:
        """Returns its error, as a multiple of what it can afford."""
        self.system.update(self.point, self.residuals, self.regularisation)
        affine = self._predict()
        self._show("predictor", affine)
        target = self._target(affine)
        self._correct(affine, target)
        self._show("corrector", self.direction)
        self._centre(target)
        error = self._refine() if self.devices.regularisation else 0.0
        self._show("direction", self.direction)
        return error

    def _show(self, name: str, d: Direction) -> None:
        if self.observer is not None:
            self.observer(name, d)

    def _predict(self) -> Direction:
        """The affine-scaling direction, which heads straight for `s * z = 0`."""
        self.system.solve(Aim(self.point), self.spare)
        return self.spare

    def _target(self, affine: Direction) -> float:
        """`sigma * mu`: the further the predictor gets, the less centring is needed."""
        mu = self.residuals.mu
        self.mu_affine = affine.mu_reached
        progress = min(self.mu_affine / mu, 1.0) if mu > 0 else 0.0
        self.sigma = min(pow(progress, self.devices.power), self.devices.most_sigma)
        return self.sigma * mu

    def _correct(self, affine: Direction, target: float) -> None:
        """Aim at the central path, and make up for the curvature that the predictor showed."""
        step = min(affine.primal_step, affine.dual_step)
        weight = min(1.0, TRUST * step) if self.devices.damping else 1.0
        self.system.solve(AimAtPath(self.point, target, affine, weight), self.direction)

    def _centre(self, target: float) -> None:
        """Gondzio: look a little past the step, and pull in the products that stray there."""
        for count in range(self.most_correctors):
            primal, dual = self.direction.primal_step, self.direction.dual_step
            if min(primal, dual) > (LONG_ENOUGH if count < self.correctors else VERY_SHORT):
                return
            hope = min(STRETCH * primal + EXTRA, 1.0), min(STRETCH * dual + EXTRA, 1.0)
            aim = AimAtBox(self.point, self.direction, *hope, LOW * target, HIGH * target)
            self.system.solve(aim, self.spare)
            if min(primal, dual) < WEIGHTED:
                self._weigh(self.direction, self.spare)
            reached = self.spare.primal_step + self.spare.dual_step
            if reached > primal + dual:
                self.direction, self.spare = self.spare, self.direction
            if not reached > GAIN * (primal + dual):
                return

    def _weigh(self, last: Direction, trial: Direction) -> None:
        """Cut the corrector in `trial` back to the parts of it that give the longest steps."""
        primal, dual = self.search.weights(last, trial)
        if 0 < primal + dual < 2:
            interpolate(last.x, trial.x, primal)
            interpolate(last.y, trial.y, dual)
            self.system.adopt(AimBetween(self.point, last, primal, dual), trial)

    def _refine(self) -> float:
        errors: Errors = self.refiner.refine(self.point, self.residuals, self.direction)
        self.regularisation.adapt(errors)
        return errors.refined

    def _step_lengths(self) -> tuple[float, float]:
        """Mehrotra's rule: stop where the blocking pair's product is a set share of mu."""
        d = self.direction
        if fraction := self.devices.step_fraction:
            return min(1.0, fraction * d.primal_reach), min(1.0, fraction * d.dual_reach)
        keep = self.devices.blocking_share * d.mu_reached
        primal_product, dual_product = self.point.blocking_products(d)
        return (
            self._step_length(d.primal_reach, primal_product, keep),
            self._step_length(d.dual_reach, dual_product, keep),
        )

    def _step_length(self, reach: float, product: float, keep: float) -> float:
        share = 1 - keep / product if product > 0 else 0.0
        return min(1.0, reach * min(max(share, SHORTEST_STEP), self.longest_step))


def _affordable_correctors(form: StandardForm, factor: Factor) -> int:
    """A corrector costs a solve and saves part of a factorisation."""
    solve_cost = 1 + factor.solve_cost + 1.5 * len(form.row) + 6 * form.n
    earned = int(log2(1 + factor.factor_cost / solve_cost))
    return min(max(earned, 1), MOST_CORRECTORS)
