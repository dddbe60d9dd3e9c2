"""The interior-point method on one LP, one iteration at a time, in the LP's own terms."""

from typing import Any

import cython
import numpy as np

from lpsolve.ipm.kkt.factor import Factor
from lpsolve.ipm.mehrotra import Mehrotra
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.stopping import StoppingTest, Verdict
from lpsolve.problem import LinearProgram
from lpsolve.result import Progress
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.memory import discard
from lpsolve.runtime.team import Team

if not cython.compiled:
    from lpsolve.runtime import allocate


class InteriorPoint:
    """Begins at the starting point. Call `iterate` until `verdict` says to stop.

    If a numerical failure ends the run, the verdict is STALLED and `failure` gives the cause. At
    the starting point, such a failure is raised as a `NumericalError`.

    The LP must have passed `checked`, and every call must be made inside `BLAS.narrowed`.
    A diverging run overflows, so callers silence NumPy's warnings.
    """

    def __init__(
        self,
        lp: LinearProgram,
        settings: Settings,
        tolerance: float,
        threads: int,
        clock: Clock,
        start: Any = None,  # as for `Mehrotra`
    ) -> None:
        self._clock, self.failure, self._has_directions = clock, "", True
        self.form = StandardForm(lp, settings.variant.scaling)
        factor = Factor(self.form, settings, Team(threads), clock)
        clock.check()
        self.method = Mehrotra(self.form, factor, settings, tolerance, start)
        self._best_x = allocate.zero_floats(self.form.n)
        self._best_y = allocate.zero_floats(self.form.m)
        self.best_gap = np.inf
        self._stopping = StoppingTest(tolerance, self.form.sides, settings.relative_gap)
        self._assess()

    @property
    def factor(self) -> Factor:
        return self.method.factor

    def iterate(self) -> None:
        if not self._has_directions:
            self.method.make_directions()
            self.method.residuals.measure(self.method.point)
            self._has_directions = True
        try:
            self.method.iterate()
        except NumericalError as error:
            self.verdict, self.failure = Verdict.STALLED, str(error)
        else:
            self._assess()

    def _assess(self) -> None:
        self.verdict = self._stopping.verdict(self.method.residuals)
        if self._stopping.is_best:
            self._best_x[:] = self.method.point.x
            self._best_y[:] = self.method.point.y
            self.best_gap = self.method.residuals.gap

    def current(self) -> tuple[Any, Any]:
        """The latest x and y."""
        return self.form.restore(self.method.point.x, self.method.point.y)

    def best(self) -> tuple[Any, Any]:
        """The x and y that were nearest to optimal.

        Postsolve and the proof come next, so what the next iteration can find again makes room.
        """
        self.method.direction.release()
        self.method.spare.release()
        self.factor.engine.release()
        r = self.method.residuals
        discard(r.rows, r.row_weight, r.columns, r.column_weight, r.sides)
        self._has_directions = False
        return self.form.restore(self._best_x, self._best_y)

    def progress(self, iteration: int) -> Progress:
        r = self.method.residuals
        mu = r.mu * self.form.primal_scale * self.form.dual_scale
        measures = r.primal_objective, r.dual_objective, r.primal, r.dual, r.gap, mu
        return Progress(iteration, *measures, *self.method.steps, self._clock.elapsed())
