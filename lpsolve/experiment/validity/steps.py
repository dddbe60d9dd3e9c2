"""Presolve, stopped after a given number of steps, and with its claims taken at their word."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from lpsolve.postsolve import restore_dual_ray, restore_primal_ray
from lpsolve.postsolve.presolved import Presolved
from lpsolve.presolve.driver import Driver
from lpsolve.presolve.matrix import marked
from lpsolve.presolve.model import Model
from lpsolve.presolve.reduction import remainder
from lpsolve.problem import LinearProgram
from lpsolve.proof.verification import crossed_limit
from lpsolve.runtime.arrays import Floats, Ints
from lpsolve.runtime.clock import Clock
from lpsolve.story.narrator import Narrator, Step
from lpsolve.story.wording import Wording


class Reduction(NamedTuple):
    presolved: Presolved | None  # None if presolve has changed nothing
    steps: int
    last: Step | None  # the step at which it was stopped


def reduced_by(lp: LinearProgram, rules: Sequence[str], last_step: int | None = None) -> Reduction:
    """Unlike `presolve`, this keeps a ray that a rule claims even if it fails on `lp`."""
    if crossed_limit(lp):
        return Reduction(None, 0, None)
    observer = None if last_step is None else _Stopper(lp, last_step)
    model = Model(lp, Clock(), observer)
    with np.errstate(all="ignore"), suppress(_Stop):
        Driver(model, rules).run()
    steps = model.steps if last_step is None else min(model.steps, last_step)
    last = observer.steps[0] if observer and observer.steps else None
    return Reduction(_as_it_stands(lp, model) if steps else None, steps, last)


def _as_it_stands(lp: LinearProgram, model: Model) -> Presolved | None:
    rows, columns = marked(model.rows.alive), marked(model.columns.alive)
    if (problem := remainder(lp, model, rows, columns)) is None:
        return None
    presolved = Presolved(lp, problem, rows, columns, model.trail.records(), {})
    if model.dual_ray:
        presolved.dual_ray = restore_dual_ray(presolved, _at(rows, model.dual_ray))
    elif model.primal_ray:
        presolved.primal_ray = restore_primal_ray(presolved, _at(columns, model.primal_ray))
    return presolved


def _at(kept: Ints, entries: dict[int, float]) -> Floats:
    return np.array([entries.get(line, 0.0) for line in kept.tolist()])


class _Stop(BaseException):
    """Not an `Exception`, which a user's rule might catch."""


class _Stopper(Narrator):
    """Notes one step, and ends presolve when the next is announced, before it changes anything."""

    def __init__(self, lp: LinearProgram, last_step: int) -> None:
        super().__init__(Wording(lp, False), None)
        self.last_step = last_step

    def step(self, *announcement: Any) -> None:
        if self._is_last():
            super().step(*announcement)

    def own_step(self, *announcement: Any) -> None:
        if self._is_last():
            super().own_step(*announcement)

    def _is_last(self) -> bool:
        if self.model.steps > self.last_step:
            self.swept()
            raise _Stop
        return self.model.steps == self.last_step
