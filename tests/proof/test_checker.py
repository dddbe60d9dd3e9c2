"""The checker by itself: what it rejects, and that no unit and no size changes a verdict."""

import numpy as np
import pytest
import scipy.sparse as sp
from proof.delicate import fit, whole_numbers
from solver.answers import inf, workshop

import lpsolve
from lpsolve import LinearProgram, Result, Status
from lpsolve.problem import checked
from lpsolve.proof.candidates import Solution
from lpsolve.proof.checker import Checker
from lpsolve.proof.evidence import Evidence

SIDES = "row_lower", "row_upper", "col_lower", "col_upper"


def verdict(lp, claim, x, y):
    """`x` is the point or the direction, and `y` the multipliers or the Farkas vector."""
    checker = Checker(checked(lp), 1e-6)
    point, prices = checker.point(np.array(x, float)), checker.prices(np.array(y, float))
    if claim == "optimal":
        return checker.is_feasible(point) and checker.gap(point, prices).holds
    return checker.is_farkas(prices) if claim == "infeasible" else checker.is_improving(point)


def flat_line():
    """The optimum is 2.5. The slope's reduced cost is 6e-15 of its terms."""
    lp = fit(1.7e15 + 10 * np.arange(3), np.array([10.0, 20, 40]), minimax=True)
    return lp, "optimal", [0, 25, 15], [0, 0, 0.5, -0.5, 0, 0], False


def flat_line_in_the_dual():
    """Two equations that differ in the 15th digit. Its x misses one by 2e-14."""
    t, values = 1.7e15 + 10 * np.arange(3), np.array([10.0, 20, 40])
    A = [np.r_[t, -t], [1, 1, 1, -1, -1, -1], np.ones(6)]
    lp = LinearProgram(np.r_[values, -values], A, [0, 0, 1], [0, 0, 1], maximize=True)
    return lp, "optimal", [0, 0, 0.5 - 3e-15, 0.5 + 3e-15, 0, 0], [0, 25, 15], False


def long_wait():
    """A chain whose mean time to failure is 1e18 is feasible, though y cancels to 1e-18."""
    A = np.diag([1.0, *[1001] * 6]) - 1000 * np.eye(7, k=-1) - np.eye(7, k=1)
    lp = LinearProgram(np.eye(7)[0], A, 1, inf)
    return lp, "infeasible", np.zeros(7), 1000.0 ** -np.arange(7), False


def supply(spare):
    """One source for one demand of ten billion."""
    lp = LinearProgram([1], [[1], [1]], [-inf, 1e10 + 1], [1e10 + 1 + spare, inf])
    return lp, "optimal", [1e10 + 1], [0, 1], spare >= 0


def trace_metal(messenger, supply=1):
    """Growth needs an enzyme, which needs a messenger, which needs 1e-16 of a metal."""
    A = [[-(2.0**-27), 1, 0], [0, -(2.0**-27), 1]]
    lp = LinearProgram([1, 0, 0], A, 0, inf, 0, [1, inf, supply], maximize=True)
    return lp, "optimal", [1, 2.0**-27, messenger], [0, 0], messenger >= 2.0**-54


def noise():
    """Two columns that should be zero miss their own row by half of its terms."""
    lp = LinearProgram([1, 1, 1], [[1, 1, 1], [0, 1, -1]], [1, 0], [1, 0])
    return lp, "optimal", [1, 1e-12, 3e-12], [1, 0], True


CASES = {
    "flat line": flat_line(),
    "flat line in the dual": flat_line_in_the_dual(),
    "long wait": long_wait(),
    "one short": supply(-1),
    "level": supply(0),
    "no metal": trace_metal(0),
    "no supply of metal": trace_metal(0, supply=0),
    "enough metal": trace_metal(2.0**-54),
    "noise": noise(),
    "workshop": (workshop(), "optimal", [2, 6], [0, 1.5, 1], True),
    "outside a bound": (workshop(col_upper=[2 - 1e-15, 9]), "optimal", [2, 6], [0, 1.5, 1], False),
    "short of the optimum": (workshop(), "optimal", [2, 5.9999], [0, 1.5, 1], False),
    "clash": (
        LinearProgram([1], [[1], [1]], [3, -inf], [inf, 2]),
        "infeasible",
        [0],
        [1, -1],
        True,
    ),
    "clash of roundings": (
        LinearProgram([1], [[1], [1]], [0.1 + 0.2, -inf], [inf, 0.3]),
        "infeasible",
        [0],
        [1, -1],
        False,
    ),
    "ray": (LinearProgram([-1, 0], [[1, -1]], -inf, 1), "unbounded", [1, 1], [0], True),
    "all but a ray": (
        LinearProgram([-1, 0], [[1e15 + 4, -1e15]], -inf, 1),
        "unbounded",
        [1, 1],
        [0],
        False,
    ),
}


def in_other_units(lp, x, y, rng):
    rows, columns = (2.0 ** rng.integers(-40, 1, size) for size in lp.A.shape)
    columns, money = 1 / columns / 2**10, 2.0 ** rng.integers(-40, 11)
    rows = rows * 2.0**-20
    A = rows[:, None] * lp.A.toarray() * columns
    limits = (
        lp.row_lower * rows,
        lp.row_upper * rows,
        lp.col_lower / columns,
        lp.col_upper / columns,
    )
    other = LinearProgram(money * lp.c * columns, A, *limits, maximize=lp.maximize)
    return other, x / columns, money * np.array(y) / rows


def beside(lps):
    limits = (np.concatenate([getattr(lp, side) for lp in lps]) for side in SIDES)
    c, A = np.concatenate([lp.c for lp in lps]), sp.block_diag([lp.A for lp in lps])
    return LinearProgram(c, A, *limits, maximize=lps[0].maximize)


@pytest.mark.parametrize("name", CASES)
def test_no_unit_changes_the_verdict(name):
    lp, claim, x, y, holds = CASES[name]
    assert verdict(lp, claim, x, y) == holds
    for seed in range(10):
        other, *vectors = in_other_units(lp, x, y, np.random.default_rng(seed))
        assert verdict(other, claim, *vectors) == holds


@pytest.mark.compiled_only
@pytest.mark.parametrize("name", CASES)
def test_a_thousand_copies_get_the_same_verdict(name):
    lp, claim, x, y, holds = CASES[name]
    assert verdict(beside([lp] * 1000), claim, np.tile(x, 1000), np.tile(y, 1000)) == holds


@pytest.mark.compiled_only
@pytest.mark.parametrize("name", CASES)
def test_a_large_easy_neighbour_does_not_change_the_verdict(name):
    lp, claim, x, y, holds = CASES[name]
    chain = 0.1 * sp.eye_array(5000) + 0.7 * sp.eye_array(5000, k=1)
    easy = LinearProgram(np.zeros(5000), chain, 0.3, inf, 0, 1e9)
    more = np.full(5000, 0.0 if claim == "unbounded" else 1e6)
    assert verdict(beside([lp, easy]), claim, np.r_[x, more], np.r_[y, 0 * more]) == holds


@pytest.mark.parametrize("seed", range(40))
def test_no_unit_changes_the_verdict_on_a_spoilt_optimum(seed):
    rng = np.random.default_rng(seed)
    while (result := lpsolve.solve(lp := whole_numbers(rng), vertex=True)).status != "optimal":
        pass
    error = 10.0 ** -rng.uniform(4, 18)
    x, y = (v * (1 + error * rng.normal(size=len(v))) for v in (result.x, result.y))
    x = np.clip(x, lp.col_lower, lp.col_upper)
    other, *vectors = in_other_units(lp, x, y, rng)
    assert verdict(other, "optimal", *vectors) == verdict(lp, "optimal", x, y)


def test_a_third_needs_its_correction_and_the_checker_changes_nothing():
    checker = Checker(checked(LinearProgram([1], [[3]], 3, inf, -inf)), 1e-6)
    x, y = np.array([1.0]), np.array([1 / 3])
    assert not checker.gap(checker.point(x), checker.prices(y)).holds
    assert checker.gap(checker.point(x), checker.prices(y, np.array([2.0**-54 / 3]))).holds
    assert x == 1 and y == 1 / 3


def test_a_correction_cannot_stand_in_for_the_vector():
    checker = Checker(checked(LinearProgram([1], [[1]], 3, inf)), 1e-6)
    assert not checker.is_feasible(checker.point(np.array([2.0]), np.array([1.0])))


@pytest.mark.parametrize("bad", [np.nan, inf, 1e308])
def test_nothing_that_overflows_passes(bad):
    assert not verdict(workshop(), "optimal", [2, bad], [0, 1.5, 1])
    assert not verdict(workshop(), "optimal", [2, 6], [0, bad, 1])
    assert not verdict(CASES["clash"][0], "infeasible", [0], [bad, -1])


def test_polishing_may_add_a_trace_that_is_to_be_had():
    lp, _, x, y, _ = CASES["no metal"]
    evidence = Evidence(checked(lp), 1e-8)
    evidence.offer(Solution(np.array(x, float), np.array(y, float), lp.c))
    result = evidence.result(Status.NUMERICAL_ERROR)
    assert result.status == "optimal" and result.objective == 1 and result.x[2] >= 2.0**-54


@pytest.mark.parametrize(
    "name", ["flat line", "flat line in the dual", "one short", "no supply of metal"]
)
def test_no_polishing_gets_a_wrong_answer_through(name):
    lp, _, x, y, _ = CASES[name]
    evidence = Evidence(checked(lp), 1e-8)
    evidence.offer(Solution(np.array(x, float), np.array(y, float), lp.c))
    assert evidence.status() is None
    assert not evidence.result(Status.NUMERICAL_ERROR).verification.holds


@pytest.mark.parametrize("name", ["flat line", "flat line in the dual", "one short", "long wait"])
def test_verify_rejects_the_wrong_answers(name):
    lp, claim, x, y, _ = CASES[name]
    vectors = {"x": x, "y": y} if claim == "optimal" else {"dual_ray": y}
    assert not lpsolve.verify(lp, Result(Status(claim), **vectors))


@pytest.mark.parametrize(("y", "bound"), [([0, 1.5, 1], 36), ([3, 2.5, 0], 42), ([0, 0, 0], inf)])
def test_multipliers_bound_the_objective(y, bound):
    checker = Checker(checked(workshop()), 1e-6)
    assert checker.bound(checker.prices(np.array(y, float))) == pytest.approx(bound)
