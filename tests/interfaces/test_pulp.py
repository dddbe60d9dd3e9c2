import numpy as np
import pytest

pulp = pytest.importorskip("pulp")

from lpsolve.interfaces.pulp import LPSOLVE  # noqa: E402

QUIET = LPSOLVE(msg=False)


def blend(seed):
    rng = np.random.default_rng(seed)
    problem = pulp.LpProblem("blend")
    bounds = [(0, None), (-1, 2), (None, 3), (None, None), (0, 1), (0.1, 0.1)]
    x = [problem.add_variable(f"x{j}", *pair) for j, pair in enumerate(bounds)]
    problem += pulp.lpDot(rng.normal(size=6).tolist(), x) + 7
    for _ in range(8):
        row = pulp.lpDot(rng.normal(size=6).tolist(), x)
        problem += row <= 2
        problem += row >= -2
    problem += pulp.lpSum(x) == 1, "whole"
    return problem


def plan(category="Continuous"):
    problem = pulp.LpProblem("plan", pulp.LpMaximize)
    doors = problem.add_variable("doors", 0, cat=category)
    windows = problem.add_variable("windows", 0)
    problem += 3 * doors + 5 * windows
    problem += doors <= 4, "metal"
    problem += 2 * windows <= 12, "wood"
    problem += 3 * doors + 2 * windows <= 18, "assembly"
    return problem, doors, windows


def answer(problem, solver):
    assert problem.solve(solver) == pulp.LpStatusOptimal
    columns = [number for x in problem.variables() for number in (x.varValue, x.dj)]
    rows = [number for row in problem.constraints() for number in (row.pi, abs(row.slack))]
    return [problem.objective.value(), *columns, *rows]


@pytest.mark.parametrize("seed", range(6))
def test_same_values_and_duals_as_highs(seed):
    theirs = answer(blend(seed), pulp.HiGHS(msg=False))
    assert answer(blend(seed), QUIET) == pytest.approx(theirs, abs=1e-7)


def test_a_maximum_has_the_textbook_shadow_prices(capsys):
    problem, doors, windows = plan()
    problem.solve(QUIET)
    assert (doors.varValue, windows.varValue) == pytest.approx((2, 6))
    assert [row.pi for row in problem.constraints()] == pytest.approx([0, 1.5, 1])
    assert [row.slack for row in problem.constraints()] == pytest.approx([2, 0, 0])
    assert problem.solverModel.dual("wood") == pytest.approx(1.5)
    assert problem.sol_status == pulp.LpSolutionOptimal and capsys.readouterr().out == ""


def test_pulps_highs_class_reports_the_duals_of_the_negated_maximum():
    ours, theirs = plan()[0], plan()[0]
    ours.solve(QUIET)
    theirs.solve(pulp.HiGHS(msg=False))
    assert ours.objective.value() == pytest.approx(theirs.objective.value())
    negated = [-row.pi for row in theirs.constraints()]
    assert [row.pi for row in ours.constraints()] == pytest.approx(negated)


def test_a_tie_is_broken_at_a_vertex():
    problem = pulp.LpProblem("tie")
    x, y = (problem.add_variable(name, 0) for name in "xy")
    problem += x + y == 1
    problem.solve(LPSOLVE(msg=False, presolve=False))
    assert sorted([x.varValue, y.varValue]) == [0, 1]
    problem.solve(LPSOLVE(msg=False, presolve=False, vertex=False))
    assert x.varValue == pytest.approx(0.5)


def test_infeasible_leaves_no_stale_value():
    problem, doors, _ = plan()
    problem.solve(QUIET)
    problem += doors >= 5, "order"
    assert problem.resolve() == pulp.LpStatusInfeasible
    assert doors.varValue is None and "order" in problem.solverModel.message


def test_unbounded_and_empty():
    problem = pulp.LpProblem("endless")
    assert problem.solve(QUIET) == pulp.LpStatusOptimal
    problem += -problem.add_variable("x", 0)
    assert problem.solve(QUIET) == pulp.LpStatusUnbounded


@pytest.mark.parametrize("limit", [{"timeLimit": 1e-9}, {"max_iterations": 1}])
def test_a_limit_is_never_called_optimal(limit, capsys):
    assert blend(0).solve(LPSOLVE(**limit).copy()) == pulp.LpStatusNotSolved
    assert "limit" in capsys.readouterr().out


@pytest.mark.parametrize("category", ["Integer", "Binary"])
def test_integer_variables_are_relaxed_only_on_request(category):
    problem, _, _ = plan(category)
    with pytest.raises(pulp.PulpSolverError, match="doors is integer"):
        problem.solve(QUIET)
    assert problem.solve(LPSOLVE(mip=False, msg=False)) == pulp.LpStatusOptimal
