"""The rules, one to a file, in the order in which they run."""

from collections.abc import Iterable

from lpsolve.presolve.rule import Rule
from lpsolve.presolve.rules.dependent_equation import DependentEquation
from lpsolve.presolve.rules.dominated_column import DominatedColumn
from lpsolve.presolve.rules.dominated_row import DominatedRow
from lpsolve.presolve.rules.doubleton_equation import DoubletonEquation
from lpsolve.presolve.rules.doubleton_singleton import DoubletonSingleton
from lpsolve.presolve.rules.dual_fixing import DualFixing
from lpsolve.presolve.rules.duplicate_column import DuplicateColumn
from lpsolve.presolve.rules.duplicate_row import DuplicateRow
from lpsolve.presolve.rules.empty_column import EmptyColumn
from lpsolve.presolve.rules.empty_row import EmptyRow
from lpsolve.presolve.rules.fixed_column import FixedColumn
from lpsolve.presolve.rules.forcing_column import ForcingColumn
from lpsolve.presolve.rules.forcing_row import ForcingRow
from lpsolve.presolve.rules.free_singleton import FreeSingleton
from lpsolve.presolve.rules.implied_equation import ImpliedEquation
from lpsolve.presolve.rules.implied_free_singleton import ImpliedFreeSingleton
from lpsolve.presolve.rules.implied_row import ImpliedRow
from lpsolve.presolve.rules.singleton_row import SingletonRow
from lpsolve.presolve.rules.slack_singleton import SlackSingleton
from lpsolve.presolve.rules.sparsify import Sparsify
from lpsolve.presolve.rules.substitution import Substitution
from lpsolve.presolve.rules.weakly_dominated_column import WeaklyDominatedColumn

Stage = tuple[type[Rule], ...]

# Constant work for each change. They run after every other rule.
TRIVIAL: Stage = (FixedColumn, SingletonRow, EmptyRow, EmptyColumn)
# They read the lines that have changed, and are repeated until nothing changes.
LOCAL: Stage = (
    ForcingRow,
    DominatedRow,
    FreeSingleton,
    ImpliedFreeSingleton,
    DoubletonSingleton,
    DoubletonEquation,
    DualFixing,
    DominatedColumn,
    WeaklyDominatedColumn,
    ForcingColumn,
    ImpliedEquation,
    SlackSingleton,
)
# They look further, and run once in each of a few rounds.
COSTLY: Stage = (DuplicateRow, DuplicateColumn, ImpliedRow, Substitution, Sparsify)
# It runs once.
FINAL: Stage = (DependentEquation,)
STAGES = TRIVIAL, LOCAL, COSTLY, FINAL

_SINCE_THE_PAPER = (
    DependentEquation,
    DoubletonEquation,
    DualFixing,
    ImpliedEquation,
    ImpliedRow,
    SlackSingleton,
    Sparsify,
    Substitution,
)
_RULES = [rule for stage in STAGES for rule in stage]
RULE_SETS: dict[str, tuple[str, ...]] = {
    "all": tuple(rule.NAME for rule in _RULES),
    "paper": tuple(rule.NAME for rule in _RULES if rule not in _SINCE_THE_PAPER),
    "none": (),
}


def rule_names(rules: str | bool | Iterable[str]) -> tuple[str, ...]:
    """The names of the rules in a set, or in a list of names. True is "all" and False "none"."""
    if isinstance(rules, bool):
        rules = "all" if rules else "none"
    if isinstance(rules, str) and rules in RULE_SETS:
        return RULE_SETS[rules]
    known = RULE_SETS["all"]
    chosen = list(rules) if isinstance(rules, Iterable) and not isinstance(rules, str) else [rules]
    for name in chosen:
        if name not in known:
            raise ValueError(
                f"unknown presolve rule {name!r}: give 'all', 'paper', 'none' "
                f"or a list of names from {', '.join(known)}"
            )
    return tuple(name for name in known if name in chosen)
