# cython: infer_types=True
"""The order in which the rules run: the cheap ones until nothing changes, the others in rounds.

One reduction makes others possible, so the rules are repeated. `rules/__init__.py` sorts them into
stages by their cost. `model.steps` counts the reductions, so if it stays the same, none was found.
"""

from collections.abc import Sequence

import cython

from lpsolve.presolve.own_rules import OwnRule
from lpsolve.presolve.parameters import (
    FOLD_AGAIN_SHARE,
    FOLD_FIRST_SIZE,
    LOCAL_RULE_PASSES,
    MAX_ROUNDS,
    MIN_ROUND_REDUCTION,
)
from lpsolve.presolve.rules import STAGES
from lpsolve.presolve.working_lp import FunctionRule

if not cython.compiled:
    from lpsolve.presolve.activity import Activity
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.parameters import SMALL_LP_ALLOWANCE
    from lpsolve.presolve.prices import Prices
    from lpsolve.presolve.rule import Rule
    from lpsolve.runtime.processor import seconds


class Driver:
    """Runs the rules with these names on a model, and keeps their statistics."""

    def __init__(self, model: Model, names: Sequence[str]) -> None:
        self.model = model
        activity = Activity(model)
        prices = Prices(model, singletons_only="dual_fixing" not in names)
        if model.observer is not None:
            model.observer.start(model, activity, prices)
        chosen = set(names)
        stages = [
            [rule(model, activity, prices) for rule in stage if rule.NAME in chosen]
            for stage in STAGES
        ]
        self.trivial, self.folding, self.local, self.costly, self.final, self.last = stages
        own = [name for name in names if isinstance(name, OwnRule)]
        self.costly += [FunctionRule(model, activity, prices, rule) for rule in own]
        self.rules = [rule for stage in stages for rule in stage]
        self.budget = LOCAL_RULE_PASSES * (self._size() + SMALL_LP_ALLOWANCE)
        self.time = seconds()

    def run(self) -> None:
        self._repeat_trivial()
        # Folding merges symmetric rows and columns. A large LP is searched for them first, before
        # other rules break the symmetry, and again if those rules have shrunk it much.
        searched = self._size() if self._size() >= FOLD_FIRST_SIZE else 0
        if searched:
            self._once(self.folding)
        self._repeat_costly()
        if not searched or self._size() < FOLD_AGAIN_SHARE * searched:
            before = self._size()
            self._once(self.folding)
            if self._size() < before:
                self._repeat_costly()
        self._once(self.final)
        self._repeat_local()
        self.model.announce_bounds()
        for rule in self.last:
            self._apply(rule)

    def _repeat_costly(self) -> cython.void:
        self._repeat_local()
        for _ in range(MAX_ROUNDS):
            before = self._size()
            self._once(self.costly)
            self._repeat_local()
            if self._size() >= (1 - MIN_ROUND_REDUCTION) * before:
                break

    def _repeat_trivial(self) -> cython.void:
        steps: cython.Py_ssize_t = -1
        while steps != self.model.steps:
            steps = self.model.steps
            for rule in self.trivial:
                self._apply(rule)

    def _repeat_local(self) -> cython.void:
        steps: cython.Py_ssize_t = -1
        while steps != self.model.steps and self.model.effort < self.budget:
            steps = self.model.steps
            self._once(self.local)

    def _once(self, rules: list[Rule]) -> cython.void:
        for rule in rules:
            self.model.announce_bounds()
            self._apply(rule)
            self._repeat_trivial()

    def _apply(self, rule: Rule) -> cython.void:
        """Let one rule look at what has changed since its last turn, and count what it removes."""
        model = self.model
        if rule.swept_at == model.steps or model.stopped:
            return
        rule.swept_at = model.steps
        rows, columns, nonzeros = model.rows.remaining, model.columns.remaining, model.nonzeros
        if model.observer is not None:
            model.observer.sweep(rule.NAME)
        rule.sweep()
        rule.fired += model.steps - rule.swept_at
        rule.rows_removed += rows - model.rows.remaining
        rule.columns_removed += columns - model.columns.remaining
        rule.nonzeros_removed += nonzeros - model.nonzeros
        now: float = seconds()
        rule.seconds += now - self.time
        self.time = now
        if model.observer is not None:
            model.observer.swept()

    def _size(self) -> cython.Py_ssize_t:
        return self.model.nonzeros + self.model.rows.remaining + self.model.columns.remaining
