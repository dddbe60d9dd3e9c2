"""Mehrotra's predictor-corrector method, with Gondzio's centrality correctors.

This is the method of `textbook.py` for any LP. There, each x_j >= 0 is its own slack. Here, each
finite bound (a *side*) has a slack s > 0 and a multiplier z > 0, and mu is the mean of s z.

Every direction solves the same Newton equations (`kkt/newton.py`) with the same factor. Directions
differ only in one right-hand side: the change that they ask of each product s z.
"""

from collections.abc import Callable

import cython

from lpsolve.ipm.kernels.complementarity import (
    CentralityRhs,
    CorrectorRhs,
    PredictorRhs,
    WeightedRhs,
)
from lpsolve.ipm.kernels.point import Direction, Point
from lpsolve.ipm.kernels.residuals import Residuals
from lpsolve.ipm.kernels.sweep import Blocks
from lpsolve.ipm.kernels.weighting import LineSearch
from lpsolve.ipm.kkt.factor import Factor
from lpsolve.ipm.kkt.newton import NewtonSystem
from lpsolve.ipm.kkt.refinement import Refiner
from lpsolve.ipm.kkt.regularisation import Errors, Regularisation
from lpsolve.ipm.parameters import (
    CORRECTOR_GAIN_PER_COST,
    DAMPING,
    ENDGAME_GAP,
    HOPELESS_ERROR,
    MAX_CORRECTORS,
    MAX_DIRECTION_ERROR,
    MAX_INEXACT_ITERATIONS,
    MAX_PRODUCT_RATIO,
    MAX_STEP_TIMES_ERROR,
    MIN_PRODUCT_RATIO,
    MIN_STEP_FRACTION,
    SOLVE_PASS_COLUMN_NS,
    SOLVE_PASS_ENTRY_NS,
    SOLVES_PER_ITERATION,
    STEP_NEEDING_CORRECTOR,
    STEP_NEEDING_EXTRA_CORRECTOR,
    STEP_NEEDING_WEIGHTS,
    TRIAL_STEP_FACTOR,
    TRIAL_STEP_INCREMENT,
)
from lpsolve.ipm.restart import Restart
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.start import guarded_start, published_start

if not cython.compiled:
    from math import log2, pow

    from lpsolve.ipm.kernels.weighting import interpolate


class Mehrotra:
    """Holds the iterate in `point`, and how far that is from optimal in `residuals`.

    Two directions are stored: `direction` is the best so far, and `spare` receives the predictor
    and each trial. An `observer` is shown each direction, by name, as it is found. `start`, if
    given, fills in the starting point.
    """

    direction: Direction
    spare: Direction

    def __init__(
        self,
        form: StandardForm,
        factor: Factor,
        settings: Settings,
        tolerance: float,
        start: Callable[[StandardForm, Point], None] | None = None,
    ) -> None:
        self.variant, self.longest_step = settings.variant, settings.longest_step
        self.form, self.settings, self.tolerance = form, settings, tolerance
        self.blocks, self.may_change_system = Blocks(form, factor.team), True
        self.inexact = 0  # iterations in a row whose direction kept too large an error
        self._use(factor)
        wanted = settings.variant.correctors
        solves = _solves_per_factorisation(form, factor)
        self.correctors = _affordable_correctors(solves) if wanted is None else wanted
        self.least_gain = 1 + CORRECTOR_GAIN_PER_COST / (max(solves, 1.0) + SOLVES_PER_ITERATION)
        self.most_correctors = self.correctors + (wanted is None)  # one more for a very short step
        self.steps, self.mu_affine, self.sigma = (0.0, 0.0), 0.0, 0.0
        self.observer: Callable[[str, Direction], None] | None = None
        if start is None:
            find_start = guarded_start if self.variant.guarded_start else published_start
            self.point = find_start(form, self.system, self.regularisation)
        else:
            self.point = Point(form, self.blocks)
            start(form, self.point)
        self.search = LineSearch(self.point)
        self.residuals = Residuals(form, self.blocks, self.system.sums)
        self.residuals.measure(self.point)
        self.restart = Restart(self.point, self.residuals)

    def iterate(self) -> None:
        """Find a direction, step along it, and measure the new point."""
        error = self._find_accurate_direction()
        primal, dual = self._step_lengths()
        # An inexact direction adds step * error to the primal residual. Near the optimum no later
        # step removes that, so the product is capped.
        is_endgame = self.residuals.primal < self.residuals.gap < ENDGAME_GAP
        if is_endgame and error > MAX_STEP_TIMES_ERROR:
            primal = min(primal, MAX_STEP_TIMES_ERROR / error)
        self.steps = primal, dual
        self.point.move(self.direction, primal, dual)
        self.residuals.measure(self.point)
        if self.variant.restarts and self.restart.after_step(primal, dual):
            self.residuals.measure(self.point)

    def _find_direction(self) -> float:
        """Fill in `direction`. Returns its error: 1 or less means that it is accurate enough."""
        self.system.factorize(self.point, self.residuals, self.regularisation)
        if self.variant.sigma is None:
            affine = self._predict()
            self._show("predictor", affine)
            target = self._target(affine)
            self._correct(affine, target)
        else:  # plain path following: one Newton direction, with no second-order term
            self.sigma = self.variant.sigma
            target = self.sigma * self.residuals.mu
            self.system.solve(CorrectorRhs(self.point, target, self.spare, 0.0), self.direction)
        self._show("corrector", self.direction)
        self._centre(target)
        error = self._refine()
        self._show("direction", self.direction)
        return error

    def _predict(self) -> Direction:
        """The affine-scaling direction, which heads straight for `s z = 0`."""
        self.system.solve(PredictorRhs(self.point), self.spare)
        return self.spare

    def _target(self, affine: Direction) -> float:
        """`sigma mu`, the value that the products should reach.

        The more the predictor could lower mu, the less centring is needed, and the lower sigma is.
        """
        mu = self.residuals.mu
        self.mu_affine = affine.mu_reached
        ratio = min(self.mu_affine / mu, 1.0) if mu > 0 else 0.0
        self.sigma = min(pow(ratio, self.variant.power), self.variant.most_sigma)
        return self.sigma * mu

    def _correct(self, affine: Direction, target: float) -> None:
        """Head for `s z = target`. The predictor's `ds dz` stands in for the second-order term."""
        damping = DAMPING if self.variant.damping else 0.0
        self.system.solve(CorrectorRhs(self.point, target, affine, damping), self.direction)

    def _centre(self, target: float) -> None:
        """Lengthen a short step by Gondzio's correctors.

        A step is short because a few products fall to 0 long before the rest. So look at the point
        that a somewhat longer step would reach, and ask the products that are far from the target
        there to come back towards it. Keep the new direction if it allows longer steps.
        """
        low, high = MIN_PRODUCT_RATIO * target, MAX_PRODUCT_RATIO * target
        for count in range(self.most_correctors):
            primal, dual = self.direction.primal_step, self.direction.dual_step
            is_extra = count >= self.correctors
            enough = STEP_NEEDING_EXTRA_CORRECTOR if is_extra else STEP_NEEDING_CORRECTOR
            if min(primal, dual) > enough:
                return
            trial_primal = min(TRIAL_STEP_FACTOR * primal + TRIAL_STEP_INCREMENT, 1.0)
            trial_dual = min(TRIAL_STEP_FACTOR * dual + TRIAL_STEP_INCREMENT, 1.0)
            rhs = CentralityRhs(self.point, self.direction, trial_primal, trial_dual, low, high)
            self.system.solve(rhs, self.spare)
            if min(primal, dual) < STEP_NEEDING_WEIGHTS:
                self._weigh(self.direction, self.spare)
            reached = self.spare.primal_step + self.spare.dual_step
            if reached > primal + dual:
                self.direction, self.spare = self.spare, self.direction
            if not reached > self.least_gain * (primal + dual):
                return

    def _weigh(self, last: Direction, trial: Direction) -> None:
        """Replace `trial` by the mixture of it and `last` that allows the longest steps."""
        primal, dual = self.search.weights(last, trial)
        if 0 < primal + dual < 2:  # otherwise the mixture is just one of the two
            interpolate(last.x, trial.x, primal)
            interpolate(last.y, trial.y, dual)
            self.system.adopt(WeightedRhs(self.point, last, primal, dual), trial)

    def _step_lengths(self) -> tuple[float, float]:
        """The primal and the dual step, which stop short of the boundary by Mehrotra's rule.

        In each, one s or z would reach 0 first. The step ends where its product with its partner
        is still a set share of mu.
        """
        d = self.direction
        if fraction := self.variant.step_fraction:
            return min(1.0, fraction * d.primal_reach), min(1.0, fraction * d.dual_reach)
        keep = self.variant.blocking_share * d.mu_reached
        primal_product, dual_product = self.point.blocking_products(d)
        return (
            self._step_length(d.primal_reach, primal_product, keep),
            self._step_length(d.dual_reach, dual_product, keep),
        )

    def _step_length(self, reach: float, product: float, keep: float) -> float:
        """The step at which the product is `keep`, as it falls linearly to 0 at `reach`."""
        fraction = 1 - keep / product if product > 0 else 0.0
        return min(1.0, reach * min(max(fraction, MIN_STEP_FRACTION), self.longest_step))

    # The rest guards against rounding errors, and can be skipped on a first reading.

    def _find_accurate_direction(self) -> float:
        """`_find_direction`, repeated while its error is too large and there is a remedy left."""
        error = self._find_direction()
        if error > MAX_DIRECTION_ERROR:
            error = self._find_direction()  # `_refine` has adapted the regularisation
        self.inexact = self.inexact + 1 if error > MAX_DIRECTION_ERROR else 0
        is_lost = error > HOPELESS_ERROR or self.inexact > MAX_INEXACT_ITERATIONS
        if is_lost and self._change_system():
            error = self._find_direction()
        return error

    def _refine(self) -> float:
        errors: Errors = self.refiner.refine(self.point, self.residuals, self.direction)
        if not self.variant.regularisation:  # there is no other remedy for what error is left
            return 0.0
        self.regularisation.adapt(errors)
        return errors.refined

    def _change_system(self) -> bool:
        """Change to a more accurate form of the KKT system, once. Returns whether there was one."""
        plainer = self.factor.plainer() if self.may_change_system else None
        self.may_change_system = False
        if plainer is not None:
            self._use(plainer)
        return plainer is not None

    def _use(self, factor: Factor) -> None:
        self.factor, self.system = factor, NewtonSystem(self.form, self.blocks, factor)
        self.refiner = Refiner(self.system, self.tolerance, self.settings.refinement_rounds)
        self.regularisation = Regularisation(self.settings, factor.kept > 0)
        self.make_directions()

    def make_directions(self) -> None:
        sizes = self.form.m, self.form.n, self.form.sides, self.factor.kept
        self.direction, self.spare = Direction(*sizes), Direction(*sizes)

    def _show(self, name: str, d: Direction) -> None:
        if self.observer is not None:
            self.observer(name, d)


def _solves_per_factorisation(form: StandardForm, factor: Factor) -> float:
    """The number of solves that cost as much as one factorisation."""
    passes = SOLVE_PASS_ENTRY_NS * len(form.row) + SOLVE_PASS_COLUMN_NS * form.n
    return float(factor.factor_cost / (1 + factor.solve_cost + passes))


def _affordable_correctors(solves: float) -> int:
    """A corrector costs a solve and saves part of an iteration, so dear factors earn more."""
    return min(max(int(2 * log2((1 + solves) / 2)), 1), MAX_CORRECTORS)
