"""Each rule on a tiny LP: what it leaves, that it holds back on a near miss, and the way back."""

from typing import NamedTuple

import numpy as np
import pytest
from properties.round_trip import assert_proven, checked_presolve, round_trip
from scipy.optimize import Bounds, LinearConstraint, milp

from lpsolve import LinearProgram
from lpsolve.experiment.validity.planting import flipped
from lpsolve.presolve import RULE_SETS
from lpsolve.problem import altered

INF = np.inf
LP = LinearProgram


class Example(NamedTuple):
    lp: LinearProgram
    left: tuple[int, int, int]  # rows, columns and nonzeros after the rule
    near_miss: dict  # a change to the LP after which the rule must not fire


EXAMPLES = {
    "empty_row": Example(LP([1], [[0], [1]], [-1, 1], 4), (1, 1, 1), {"A": [[1e-9], [1]]}),
    "empty_column": Example(LP([3, 1], [[0, 1]], 1, 4, 2, 5), (1, 1, 1), {"A": [[1e-9, 1]]}),
    "fixed_column": Example(
        LP([1, -1], [[3, 1]], -INF, 10, [2, 0], [2, 9]), (1, 1, 1), {"col_upper": [2 + 1e-7, 9]}
    ),
    "singleton_row": Example(
        LP([-2, -1], [[2, 0], [1, 1]], -INF, [6, 5]), (1, 2, 2), {"A": [[2, 1e-9], [1, 1]]}
    ),
    "free_singleton": Example(
        LP([2, 1], [[1, 3]], 5, 5, [-INF, 0], [INF, 4]), (0, 1, 0), {"col_lower": [-1e6, 0]}
    ),
    "doubleton_singleton": Example(
        LP([1, 3], [[1, 2], [0, 1]], [8, 0], [8, 9], 0, [4, INF]), (1, 1, 1), {"row_lower": [7, 0]}
    ),
    "implied_free_singleton": Example(
        LP([2, 1], [[1, 1]], 5, 5, 0, [INF, 3]), (0, 1, 0), {"col_upper": [4.99, 3]}
    ),
    "forcing_row": Example(
        LP([-1, -3, 1], [[1, 2, 0], [1, 1, 1]], [-INF, 1], [0, 4]),
        (1, 1, 1),
        {"row_upper": [1e-7, 4]},
    ),
    "dominated_row": Example(
        LP([-1, -1], [[1, 1]], -INF, 8, 0, 4), (0, 2, 0), {"row_upper": 8 - 1e-7}
    ),
    "dominated_column": Example(
        LP([1, 3], [[1, 2]], 4, 4, 0, [INF, 9]), (1, 1, 1), {"col_upper": [3, 9]}
    ),
    "weakly_dominated_column": Example(
        LP([1, 2], [[1, 2]], 4, 4, 0, [INF, 9]), (1, 1, 1), {"c": [1, 2 - 1e-7]}
    ),
    "forcing_column": Example(
        LP([1, -1, 3], [[1, -1, 1]], 1, 1, 0, [INF, INF, 5]), (0, 1, 0), {"c": [1, -1 + 1e-7, 3]}
    ),
    "duplicate_row": Example(
        LP([1, 2], [[1, 1], [2, 2]], [-INF, 2], [4, INF]), (1, 2, 2), {"A": [[1, 1], [2, 2 + 1e-8]]}
    ),
    "duplicate_column": Example(
        LP([1, 2], [[1, 2], [3, 6]], [3, 0], 20, 0, 2), (2, 1, 2), {"c": [1, 2 + 1e-8]}
    ),
    "doubleton_equation": Example(
        LP([1, 1, -1], [[1, -2, 0], [1, 1, 1]], [1, -INF], [1, 5]),
        (1, 2, 2),
        {"row_upper": [1.1, 5]},
    ),
    "dual_fixing": Example(LP([1, -1], [[1, 1]], -INF, 4, [1, 0]), (1, 1, 1), {"row_lower": -100}),
    "implied_equation": Example(
        LP([-1, 1], [[1, 1], [1, -1]], [-INF, 0], [4, INF]), (2, 2, 4), {"col_upper": [3, INF]}
    ),
    "implied_row": Example(
        LP([-1, 1, 1], [[1, 1, 0], [1, 0, -1]], -INF, [4, 6]), (1, 3, 2), {"col_lower": [0, -3, 0]}
    ),
    "substitution": Example(
        LP([-2, 1, 1, 1], [[1, -1, -1, 0], [1, 0, 0, 1]], 0, [0, 5], 0, [INF, 3, 3, 3]),
        (1, 3, 3),
        {"col_lower": [0.1, 0, 0, 0]},
    ),
    "sparsify": Example(
        LP([1, 2, 3, -1], [[1, 1, 1, 0], [1, 1, 1, 1]], [1, -INF], [1, 4]),
        (2, 4, 4),
        {"row_lower": [0.9, -INF]},
    ),
    "dependent_equation": Example(
        LP([1, 1, 1], [[1, 1, 0], [0, 1, 1], [1, 0, -1]], [1, 2, -1], [1, 2, -1]),
        (2, 3, 4),
        {"A": [[1, 1, 0], [0, 1, 1], [1, 0, -1 - 1e-7]]},
    ),
    "symmetry": Example(LP([1, 1], [[1, 2], [2, 1]], 3, INF), (1, 1, 1), {"c": [1, 1 + 1e-15]}),
    "absolute_value": Example(
        LP([1, 0.5, -0.2], [[1, -1, 1], [1, 1, -1]], [1, -1], INF, 0, [INF, 3, 3]),
        (1, 3, 3),
        {"col_lower": [1e-7, 0, 0]},
    ),
    "redundant_bound": Example(
        LP([1, -2], [[1, 1]], 1, 1, 0, [0.5, 1]), (1, 2, 2), {"col_upper": [0.5, 1 - 1e-7]}
    ),
    "slack_singleton": Example(
        LP([1, 2, 0], [[1, 1, 1]], 5, 5, 0, [9, 9, 2]), (1, 2, 2), {"c": [1, 2, 1e-9]}
    ),
}

INFEASIBLE = {
    "empty_row": LP([1], [[0]], 2, INF),
    "singleton_row": LP([1], [[-2]], 1, INF),
    "forcing_row": LP([1, 1], [[1, 1]], 3, INF, 0, 1),
    "duplicate_row": LP([1, 1], [[1, 1], [-2, -2]], [3, -4], INF),
    "dependent_equation": altered(
        EXAMPLES["dependent_equation"].lp, row_lower=[1, 2, 0], row_upper=[1, 2, 0]
    ),
}

UNBOUNDED = {
    "empty_column": LP([-1, 1], [[0, 1]], 1, 2),
    "free_singleton": LP([1, 1], [[1, 1]], -INF, 4, [-INF, 0]),
    "dual_fixing": LP([-1, 1], [[1, 1]], 4, INF),
    "dominated_column": LP([1, -3], [[1, -2]], 4, 4),
    "duplicate_column": LP([1, -3], [[1, -2], [2, -4]], 4, 9),
}


def optimum(lp):
    """By HiGHS."""
    rows = LinearConstraint(lp.A, lp.row_lower, lp.row_upper)
    return milp(lp.c, constraints=rows, bounds=Bounds(lp.col_lower, lp.col_upper)).fun


def test_every_rule_has_an_example():
    assert set(EXAMPLES) == set(RULE_SETS["all"])


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize("rule", EXAMPLES)
def test_fires_and_is_undone(rule, maximize):
    lp, left, _ = EXAMPLES[rule]
    objective = optimum(lp)
    if maximize:
        lp, objective = flipped(lp, None), -objective
    presolved = checked_presolve(lp, [rule])
    stats = presolved.stats[rule]
    assert stats.fired == 1
    assert (*presolved.problem.A.shape, presolved.problem.A.nnz) == left
    assert (*lp.A.shape, lp.A.nnz) == tuple(
        np.add(left, [stats.rows, stats.columns, stats.nonzeros])
    )
    assert_proven(lp, round_trip(presolved), "optimal", objective)


@pytest.mark.parametrize("rule", EXAMPLES)
def test_holds_back_on_a_near_miss(rule):
    lp, _, change = EXAMPLES[rule]
    assert checked_presolve(altered(lp, **change), [rule]).stats[rule].fired == 0


@pytest.mark.parametrize("rule", INFEASIBLE)
def test_proves_infeasibility(rule):
    presolved = checked_presolve(INFEASIBLE[rule], [rule])
    assert presolved.status == "infeasible"
    assert_proven(INFEASIBLE[rule], round_trip(presolved), "infeasible")


@pytest.mark.parametrize("rule", UNBOUNDED)
def test_finds_an_improving_ray(rule):
    presolved = checked_presolve(UNBOUNDED[rule], [rule])
    assert presolved.primal_ray is not None
    assert_proven(UNBOUNDED[rule], round_trip(presolved), "unbounded")


def test_duplicate_rows_with_singletons_aside():
    lp = LP([1, 2, 1, 3], [[1, 2, 1, 0], [2, 4, 0, 1]], [4, 9], [4, 9], 0, 5)
    presolved = checked_presolve(lp, ["duplicate_row"])
    assert presolved.problem.A.nnz == 5
    assert_proven(lp, round_trip(presolved), "optimal", optimum(lp))


def test_of_two_equal_singletons_one_stays():
    lp = LP([1, 1], [[1, 1]], 4, 4)
    presolved = checked_presolve(lp, ["weakly_dominated_column"])
    assert presolved.problem.A.shape == (1, 1)
    assert_proven(lp, round_trip(presolved), "optimal", 4)


def test_two_rows_do_not_excuse_each_other():
    lp = LP([-1, 0, 0], [[1, 1, 0], [1, 0, 1]], -INF, 4, 0, [INF, 0, 0])
    presolved = checked_presolve(lp, ["implied_row"])
    assert presolved.problem.A.shape[0] == 1
    assert_proven(lp, round_trip(presolved), "optimal", -4)


@pytest.mark.parametrize(("step", "fired"), [(0, 1), (10, 0), (1000, 0)])
def test_columns_that_differ_in_their_last_digits_are_not_duplicates(step, fired):
    """Times in microseconds, beside a column of ones. Their difference is the slope of a line."""
    A = np.column_stack([1.7e15 + step * np.arange(3), np.ones(3)])
    lp = LinearProgram([0, 0], A, row_lower=[1, 2, 4], col_lower=-np.inf)
    assert checked_presolve(lp, ["duplicate_column"]).stats["duplicate_column"].fired == fired
