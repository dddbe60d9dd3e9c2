"""For each rule, a way to add to a draft the redundancy that the rule removes."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from lpsolve.experiment.validity.planting import DISGUISES, INF, Draft
from lpsolve.problem import LinearProgram

Plant = Callable[[Draft], None]
PLANTS: dict[str, Plant] = {}
EQUATION = 0, 0
AT_LOWER = 0, INF
FREE = INF, INF


def plant(function: Plant) -> Plant:
    PLANTS[function.__name__] = function
    return function


def any_row(draft: Draft) -> int:
    return int(draft.rng.integers(len(draft.y)))


@plant
def empty_row(draft: Draft) -> None:
    draft.add_row(draft.some_row(0))


@plant
def empty_column(draft: Draft) -> None:
    draft.add_column(draft.some_column(0))


@plant
def fixed_column(draft: Draft) -> None:
    draft.add_column(draft.some_column(3), EQUATION)


@plant
def singleton_row(draft: Draft) -> None:
    draft.add_row(draft.some_row(1))


@plant
def free_singleton(draft: Draft) -> None:
    draft.add_singleton(any_row(draft), draft.entry(), FREE)


@plant
def implied_free_singleton(draft: Draft) -> None:
    boxed = [draft.add_column(draft.some_column(2), (0, 2)) for _ in range(2)]
    i = draft.add_row(draft.row_over(boxed, [1, -2]), (0, draft.rng.choice([0, 1])))
    draft.add_singleton(i, draft.entry(), (9, 9))


@plant
def doubleton_singleton(draft: Draft) -> None:
    draft.add_singleton(draft.add_row(draft.some_row(1), EQUATION), draft.entry())


@plant
def doubleton_equation(draft: Draft) -> None:
    draft.add_row(draft.some_row(2), EQUATION)


@plant
def forcing_row(draft: Draft) -> None:
    columns = [draft.add_column(draft.some_column(2), gaps) for gaps in (AT_LOWER, (0, 1), (2, 0))]
    draft.add_row(draft.row_over(columns, [1, 2, -1]), (draft.rng.choice([0, 1, INF]), 0))


@plant
def dominated_row(draft: Draft) -> None:
    boxed = [draft.add_column(draft.some_column(2), (0, 2)) for _ in range(2)]
    draft.add_row(draft.row_over(boxed, [1, 2]), (draft.rng.choice([0, INF]), 6))


@plant
def implied_row(draft: Draft) -> None:
    columns = [draft.add_column(draft.some_column(2), AT_LOWER) for _ in range(3)]
    draft.add_row(draft.row_over(columns, [1, 1, 0]), (INF, 1))
    draft.add_row(draft.row_over(columns, [1, 0, -1]), (INF, 1))


@plant
def dual_fixing(draft: Draft) -> None:
    upper_only = np.isinf(draft.row_lower) * 1.0 - np.isinf(draft.row_upper)
    draft.add_column(upper_only * (draft.y == 0), (0, 3) if draft.rng.random() < 0.5 else (INF, 1))


def priced_row(draft: Draft) -> int:
    """An equation with a singleton that can raise it at the price of its multiplier."""
    i = draft.add_row(draft.some_row(3), EQUATION)
    draft.add_singleton(i, 1, (1, INF))
    return i


@plant
def dominated_column(draft: Draft) -> None:
    draft.add_column(draft.some_column(0), AT_LOWER, z=0)
    rows = priced_row(draft), priced_row(draft)
    draft.add_column(np.isin(np.arange(len(draft.y)), rows) * 2, (0, 4), z=1)


@plant
def weakly_dominated_column(draft: Draft) -> None:
    rows = priced_row(draft), priced_row(draft)
    draft.add_column(np.isin(np.arange(len(draft.y)), rows) * 2, (1, 4))


@plant
def forcing_column(draft: Draft) -> None:
    rows = priced_row(draft), priced_row(draft)
    draft.add_column(np.isin(np.arange(len(draft.y)), rows) * -2, (1, INF))


@plant
def implied_equation(draft: Draft) -> None:
    i = draft.add_row(draft.some_row(3), (INF, 0))
    k = draft.add_row(draft.some_row(3), (1, INF))
    draft.add_column(np.isin(np.arange(len(draft.y)), [i, k]), (1, INF))


@plant
def slack_singleton(draft: Draft) -> None:
    draft.add_singleton(draft.add_row(draft.some_row(3), EQUATION, y=0), draft.entry(), z=0)


@plant
def substitution(draft: Draft) -> None:
    j = draft.add_column(draft.some_column(2), (9, INF))
    k = draft.add_column(draft.some_column(2), AT_LOWER)
    draft.add_row(draft.row_over([j, k], [1, -1]), (1, INF))
    draft.add_row(draft.some_row(2) + draft.row_over([j], [5]), EQUATION)


@plant
def sparsify(draft: Draft) -> None:
    equation = draft.some_row(4)
    draft.add_row(equation, EQUATION)
    draft.add_row(draft.entry() * equation + draft.some_row(2))


@plant
def duplicate_row(draft: Draft) -> None:
    i = draft.add_row(draft.entry() * draft.A[any_row(draft)])
    if draft.rng.random() < 0.4:
        draft.add_singleton(i, draft.entry())


@plant
def duplicate_column(draft: Draft) -> None:
    column = draft.A[:, draft.rng.integers(len(draft.x))]
    for _ in range(draft.rng.integers(1, 4)):
        draft.add_column(draft.entry() * column)


@plant
def dependent_equation(draft: Draft) -> None:
    for _ in range(3):
        draft.add_column(draft.some_column(2), (1, 1))
    first, second = draft.some_row(5), draft.some_row(6)
    for entries in first, second, draft.entry() * first + draft.entry() * second:
        draft.add_row(entries, EQUATION)


@plant
def absolute_value(draft: Draft) -> None:
    """`t >= d` and `t >= -slope d`, each with a limit that may bind."""
    d = draft.some_row(3)
    t = draft.add_column(draft.some_column(0), (draft.rng.choice([2, INF]), INF))
    d, unit = np.append(d, 0), draft.row_over([t], [1])
    draft.add_row(unit - d, AT_LOWER)
    draft.add_row(unit + draft.rng.choice([1, 3]) * d, (draft.rng.choice([0, 2]), INF))


@plant
def redundant_bound(draft: Draft) -> None:
    columns = [draft.add_column(draft.some_column(2), (0, 2)) for _ in range(2)]
    draft.add_row(draft.row_over(columns, [1, 2]), (INF, 1))


@plant
def symmetry(draft: Draft) -> None:
    """Two copies of the draft, which some of their columns link crosswise."""
    crosswise = draft.A * (draft.rng.random(draft.A.shape) < 0.3)
    draft.A = np.block([[draft.A - crosswise, crosswise], [crosswise, draft.A - crosswise]])
    for name in "c", "x", "col_lower", "col_upper", "y", "row_lower", "row_upper":
        setattr(draft, name, np.tile(getattr(draft, name), 2))


class Planted(NamedTuple):
    lp: LinearProgram
    status: str
    objective: float | None


def planted(
    seed: int, status: str, redundancies: Sequence[str] = (), disguises: Sequence[str] = ()
) -> Planted:
    """An LP with this status that holds these redundancies, and is then disguised."""
    rng = np.random.default_rng(seed)
    draft = Draft(rng, int(rng.integers(1, 8)), int(rng.integers(2, 10)))
    for name in redundancies:
        PLANTS[name](draft)
    if status == "unbounded":
        draft.plant_ray()
    elif status == "infeasible":
        if rng.random() < 0.3:
            draft.plant_ray()
        draft.plant_farkas_vector()
    lp = draft.problem()
    objective = float(lp.c @ draft.x) + lp.offset
    for name in disguises:
        lp = DISGUISES[name](lp, rng)
    if status != "optimal":
        return Planted(lp, status, None)
    return Planted(lp, status, -objective if lp.maximize else objective)
