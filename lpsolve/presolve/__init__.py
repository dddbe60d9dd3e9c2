"""Make an LP smaller without changing its optimal value.

After E. D. Andersen and K. D. Andersen, "Presolving in linear programming" (1995).
"""

from importlib import import_module
from typing import Any

from lpsolve.postsolve.presolved import Presolved
from lpsolve.presolve.own_rules import load_rule
from lpsolve.presolve.reduction import reduce
from lpsolve.presolve.rules import RULE_SETS, Rules, parse_rules, rule_names
from lpsolve.presolve.working_lp import WorkingLP
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import RuleStats
from lpsolve.runtime.clock import Clock

__all__ = [
    "RULE_SETS",
    "Presolved",
    "RuleStats",
    "WorkingLP",
    "check_rule",
    "load_rule",
    "parse_rules",
    "presolve",
]


def presolve(lp: LinearProgram, rules: Rules = "all", *, clock: Clock | None = None) -> Presolved:
    """Reduce `lp` by the rules "all", "paper" or "none", or by those in a list.

    The list may hold names of sets, names of rules, and functions that take a `WorkingLP`.
    When `clock` runs out, presolve stops with a valid LP that is less reduced.
    """
    return reduce(checked(lp), rule_names(rules), clock or Clock())


def __getattr__(name: str) -> Any:
    """`check_rule` calls `solve`, which itself imports this package. So it is loaded on use."""
    if name != "check_rule":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module("lpsolve.experiment.validity.checking").check_rule


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
