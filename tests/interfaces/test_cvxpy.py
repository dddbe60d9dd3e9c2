import numpy as np
import pytest
from numpy.testing import assert_allclose

cp = pytest.importorskip("cvxpy")

from interfaces.seeded import float32_transport  # noqa: E402

from lpsolve.interfaces.cvxpy import LPSOLVE, register  # noqa: E402


def blend(seed, sense):
    rng = np.random.default_rng(seed)
    x, stock = cp.Variable(6, bounds=[-1, 2]), cp.Variable((2, 2), nonneg=True)
    constraints = [
        rng.normal(size=(4, 6)) @ x <= 1,
        rng.normal(size=(2, 6)) @ x == 0.1,
        stock >= rng.random((2, 2)) + x[0],
    ]
    cost = rng.normal(size=6) @ x + cp.sum(cp.multiply(rng.random((2, 2)), stock)) + 7
    cost += cp.norm1(x - rng.random(6)) / 4
    return cp.Problem(cp.Minimize(cost) if sense == "min" else cp.Maximize(-cost), constraints)


def answer(problem, solver):
    problem.solve(solver=solver)
    values = [variable.value for variable in problem.variables()]
    return [problem.value, *values, *(constraint.dual_value for constraint in problem.constraints)]


@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize("seed", range(4))
def test_same_values_and_duals_as_highs(seed, sense):
    ours, theirs = answer(blend(seed, sense), LPSOLVE()), answer(blend(seed, sense), cp.HIGHS)
    for mine, other in zip(ours, theirs, strict=True):
        assert_allclose(mine, other, atol=1e-5)


def test_by_name():
    register()
    problem = blend(0, "min")
    assert problem.solve(method="lpsolve", vertex=True) == pytest.approx(blend(0, "min").solve())
    assert problem.solver_stats.extra_stats.basis is not None
    problem.solve()
    assert problem.solver_stats.solver_name != "LPSOLVE"


def test_the_method_and_the_engine_pass_through():
    problem = blend(0, "min")
    problem.solve(solver=LPSOLVE(method="simplex"))
    assert problem.solver_stats.num_iters == 0 < problem.solver_stats.extra_stats.pivots
    with pytest.raises(ValueError, match="steam"):
        problem.solve(solver=LPSOLVE(), engine="steam")


def test_bounds_pass_as_bounds_and_statistics_come_back():
    x = cp.Variable(3, bounds=[1, 2])
    problem = cp.Problem(cp.Maximize(cp.sum(x)), [cp.sum(x) <= 5])
    assert problem.solve(solver=LPSOLVE(), presolve="none") == pytest.approx(5)
    statistics = problem.solver_stats
    assert statistics.extra_stats.y.shape == (1,)
    assert statistics.solver_name == "LPSOLVE"
    assert statistics.num_iters > 0 and statistics.solve_time > 0


@pytest.mark.filterwarnings("ignore:.*not DPP")
def test_parameters_and_no_constraints():
    cost, top = cp.Parameter(), cp.Parameter(value=3.0)
    x = cp.Variable(bounds=[1, top])
    problem, solver = cp.Problem(cp.Minimize(cost * x)), LPSOLVE()
    for cost.value, top.value, best in [(2, 3, 2), (-1, 3, -3), (-1, 4, -4)]:
        assert problem.solve(solver=solver) == pytest.approx(best)


def test_a_new_solver_object_reuses_the_compiled_model():
    problem = blend(0, "min")

    def chain(solver):
        return problem.get_problem_data(solver)[1]

    assert chain(LPSOLVE()) is chain(LPSOLVE())
    assert chain(LPSOLVE(vertex=True)).solver.options == {"vertex": True}


def test_a_warm_start_needs_no_interior_point_iteration():
    problem = blend(0, "min")
    best = problem.solve(solver=LPSOLVE(vertex=True))
    for warm_start in True, False:
        again = problem.solve(solver=LPSOLVE(vertex=True), warm_start=warm_start)
        assert again == pytest.approx(best)
        assert (problem.solver_stats.num_iters == 0) == warm_start


def test_float32_data_is_feasible_unless_the_tolerance_is_tight():
    c, A, b = float32_transport(0)
    x = cp.Variable(len(c), nonneg=True)
    problem = cp.Problem(cp.Minimize(c @ x), [A @ x == b])
    assert problem.solve(solver=LPSOLVE()) == pytest.approx(problem.solve(solver=cp.HIGHS))
    assert problem.solve(solver=LPSOLVE(feasibility_tolerance=1e-12)) == np.inf


def test_an_exact_solve_has_no_feasibility_tolerance():
    x = cp.Variable()
    problem = cp.Problem(cp.Minimize(x), [x >= 1 + 1e-9, x <= 1])
    assert problem.solve(solver=LPSOLVE()) == pytest.approx(1)
    assert problem.solve(solver=LPSOLVE(exact=True)) == np.inf


def test_infeasible_with_its_certificate_and_unbounded():
    x = cp.Variable(2)
    clash = cp.Problem(cp.Minimize(x[0]), [cp.sum(x) >= 2, cp.sum(x) <= 1])
    assert clash.solve(solver=LPSOLVE()) == np.inf and clash.status == cp.INFEASIBLE
    first, second = (constraint.dual_value for constraint in clash.constraints)
    assert first == pytest.approx(second) and first > 0
    endless = cp.Problem(cp.Maximize(x[0]), [cp.sum(x) <= 1])
    assert endless.solve(solver=LPSOLVE()) == np.inf and endless.status == cp.UNBOUNDED


def test_options_of_the_call_override_those_of_the_solver(capsys):
    problem, solver = blend(0, "min"), LPSOLVE(max_iterations=1)
    with pytest.warns(UserWarning, match="inaccurate"):
        problem.solve(solver=solver)
    assert problem.status == cp.USER_LIMIT and capsys.readouterr().out == ""
    problem.solve(solver=solver, max_iterations=100, verbose=True)
    assert problem.status == cp.OPTIMAL and "primal objective" in capsys.readouterr().out
    with pytest.raises(TypeError, match="colour"):
        problem.solve(solver=solver, colour="red")


@pytest.mark.parametrize("kind", ["integer", "boolean"])
def test_integer_variables_are_refused(kind):
    x = cp.Variable(**{kind: True})
    with pytest.raises(cp.SolverError, match="integer"):
        cp.Problem(cp.Maximize(x), [x <= 0.5]).solve(solver=LPSOLVE())


def test_a_model_that_is_not_linear_is_refused():
    with pytest.raises(cp.SolverError):
        cp.Problem(cp.Minimize(cp.sum_squares(cp.Variable(2) - 1))).solve(solver=LPSOLVE())
