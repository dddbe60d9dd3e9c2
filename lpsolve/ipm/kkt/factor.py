"""The planned matrix and the engine that factorises it."""

from contextlib import suppress
from dataclasses import replace

import cython

from lpsolve.ipm.kkt.planning import choose_plan, has_plainer_plan
from lpsolve.ipm.parameters import BYTES_PER_FACTOR_ENTRY, GROWTH_REGULARISATION
from lpsolve.ipm.settings import Settings, System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky import choose_engine
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.memory import require_memory
from lpsolve.runtime.team import Team

if not cython.compiled:
    from lpsolve.ipm.kkt.growth import Growth
    from lpsolve.runtime.arrays import Floats


class Factor:
    """Analysed once, then refactorised in place for each new `theta = 1 / D`.

    The first `split` columns of A are eliminated. The other `kept` are the dense columns.
    """

    def __init__(self, form: StandardForm, settings: Settings, team: Team, clock: Clock) -> None:
        self.team, self._form, self._settings, self._clock = team, form, settings, clock
        plan = choose_plan(form, settings.system, self.team, clock)
        tree, split = plan.tree, plan.system.split
        require_memory(
            f"the Cholesky factor, with {tree.nonzeros:,} nonzeros,",
            BYTES_PER_FACTOR_ENTRY * tree.nonzeros + 8 * tree.graph.entries,
        )
        self.split, self.kept, self.nonzeros = split, form.n - split, tree.nonzeros
        self.factor_cost, self.solve_cost = plan.factor_cost, plan.solve_cost
        self.flops, self.ordering = tree.flops, plan.ordering
        self.engine = choose_engine(settings.engine, tree, clock, team, self._obstacle_to_cholmod())
        self._matrix, self._pairs = plan.matrix, plan.pairs
        self._relative, self._growth = settings.relative_regularisation, None
        if self.kept:
            empty = () if plan.pairs is None else plan.pairs.k
            self._growth = Growth(form, split, self._matrix.start, tree.position, empty)

    def _obstacle_to_cholmod(self) -> str:
        if self.kept:
            return "the system keeps dense columns, so it is not positive definite"
        return ""

    def plainer(self) -> "Factor | None":
        """A factor with far fewer dense columns, and so more accurate, if one is affordable."""
        is_free = self._settings.system == System.CHEAPEST and self.kept > 0
        if not (is_free and has_plainer_plan(self._form, self.kept, self.team, self._clock)):
            return None
        settings = replace(self._settings, system=System.PLAINEST)
        with suppress(MemoryError):
            return Factor(self._form, settings, self.team, self._clock)
        return None

    def factorize(self, theta: Floats, delta: Floats) -> None:
        if self._pairs is not None:
            theta = self._pairs.combine(theta)
        values: Floats = self._matrix.fill(theta, self._relative, delta)
        if self._growth is not None:
            self._growth.cover(values, GROWTH_REGULARISATION)
        self.engine.factorize(values)

    def solve(self, v: Floats) -> None:
        if self._pairs is None:
            self.engine.solve(v)
        else:
            self._pairs.solve(self.engine, v)

    def __str__(self) -> str:
        system = f"{self.kept:,} dense columns" if self.kept else "normal equations"
        return f"{self.engine.name}, {system}, {self.ordering}, {self.nonzeros:,} nonzeros in L"
