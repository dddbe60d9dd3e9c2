"""`check_rule`: try presolve rules on many LPs, and find their first invalid step."""

import warnings
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from lpsolve.experiment.validity.loss import Loss, Undecided, loss_of
from lpsolve.experiment.validity.samples import samples
from lpsolve.experiment.validity.shrinking import shrunk, size
from lpsolve.experiment.validity.steps import reduced_by
from lpsolve.presolve.rules import Rules, rule_names
from lpsolve.problem import LinearProgram, checked
from lpsolve.runtime.text import count_text

# A later step can mend what an earlier one broke, so up to this many are tried in turn. Among
# more, bisection finds a step before which the answer is right, and after which it is not.
MOST_IN_TURN = 100


@dataclass(frozen=True, repr=False)
class InvalidStep:
    """Before this step presolve gives the right answer for `problem`, and after it a wrong one."""

    problem: LinearProgram  # the smallest LP found that shows it
    reason: str  # the step, the rule's own reason for it, and what was lost
    lost: str  # "status", "optimum" or "duals"
    rule: str
    step: int  # its number, from 1, as `explain` counts on `problem`
    index: int  # of the given LP from which `problem` was cut down

    def __repr__(self) -> str:
        return f"{self.reason}\n\n{self.problem}"


@dataclass
class Outcome:
    invalid: InvalidStep | None = None
    steps: int = 0  # on the LPs that have passed
    passed: int = 0  # the LPs on which a rule fired, and nothing was lost
    undecided: list[int] = field(default_factory=list)  # the LPs that could not be solved

    def doubt(self) -> str:
        """Why finding no invalid step says less than it seems to."""
        if self.undecided:
            count = count_text(len(self.undecided), "LP")
            return f"{count} could not be solved with a proof, so the rule is untested there"
        return "" if self.passed else "the rule never fired on these LPs, so it is untested"


def check_rule(rule: Rules, lps: Iterable[LinearProgram] | None = None) -> InvalidStep | None:
    """The first invalid step of `rule` on the smallest of `lps` that shows one, or None.

    `rule` is a function, a rule's name, or a list as `solve` takes it. The default `lps` are some
    hundreds of small seeded LPs. None is evidence and no proof; a warning says if it is not even
    that, because the rule never fired or an LP could not be solved.
    """
    outcome = try_rules(rule_names(rule), samples() if lps is None else lps)
    if outcome.invalid is None and (doubt := outcome.doubt()):
        warnings.warn(doubt, stacklevel=2)
    return outcome.invalid


def try_rules(rules: Sequence[str], lps: Iterable[LinearProgram]) -> Outcome:
    given = [checked(lp) for lp in ([lps] if isinstance(lps, LinearProgram) else lps)]
    outcome = Outcome()
    for index, lp in sorted(enumerate(given), key=lambda pair: size(pair[1])):
        presolved, steps, _ = reduced_by(lp, rules)
        try:
            loss = presolved and loss_of(presolved)
        except Undecided:
            outcome.undecided.append(index)
            continue
        if loss:
            outcome.invalid = _first_invalid(lp, rules, loss, index)
            break
        outcome.steps += steps
        outcome.passed += presolved is not None
    return outcome


def _first_invalid(lp: LinearProgram, rules: Sequence[str], loss: Loss, index: int) -> InvalidStep:
    def shows_fault(trial: LinearProgram) -> bool:
        try:
            found = _loss_after(trial, rules)
        except Exception:  # a rule may rely on a row or a column that has been deleted
            return False
        return found is not None and found.what == loss.what

    def is_invalid(step: int) -> bool:
        return _loss_after(lp, rules, step) is not None

    lp = shrunk(lp, shows_fault)
    steps = range(1, reduced_by(lp, rules).steps + 1)
    if len(steps) <= MOST_IN_TURN:
        place = next(filter(is_invalid, steps), None)
    else:
        place = next(iter(steps[bisect_left(steps, True, key=is_invalid) :]), None)
    step, first = reduced_by(lp, rules, place).last, _loss_after(lp, rules, place)
    if step is None or first is None:
        raise ValueError(
            f"{loss}, but not when presolve ran again: a rule must keep no state between calls"
        )
    reason = f'Step {step.place}, by {step.rule}, is invalid: "{step.reason}". After it, {first}.'
    return InvalidStep(lp, reason, first.what, step.rule, step.place, index)


def _loss_after(lp: LinearProgram, rules: Sequence[str], step: int | None = None) -> Loss | None:
    presolved = reduced_by(lp, rules, step).presolved
    try:
        return None if presolved is None else loss_of(presolved)
    except Undecided:
        return None
