import gc
import io
import pickle
import random
import weakref

import numpy as np
import pytest

pyo = pytest.importorskip("pyomo.environ")

from interfaces.seeded import SEEDS, STATUSES, float32_transport, or_none, seeded_lp  # noqa: E402
from pyomo.contrib.solver.common import util  # noqa: E402
from pyomo.contrib.solver.common.factory import SolverFactory  # noqa: E402
from pyomo.contrib.solver.common.results import SolutionStatus, TerminationCondition  # noqa: E402

import lpsolve.interfaces.pyomo  # noqa: E402

LENIENT = {"load_solutions": False, "raise_exception_on_nonoptimal_result": False}


def modelled(lp):
    model, A = pyo.ConcreteModel(), lp.A.toarray()
    model.x = pyo.Var(
        range(A.shape[1]), bounds=lambda _, j: (or_none(lp.col_lower[j]), or_none(lp.col_upper[j]))
    )

    def total(coefficients):
        return sum(float(a) * model.x[j] for j, a in enumerate(coefficients) if a)

    model.rows = pyo.Constraint(
        range(len(A)),
        rule=lambda _, i: (
            or_none(lp.row_lower[i] + 3),
            total(A[i]) + 3,
            or_none(lp.row_upper[i] + 3),
        ),
    )
    sense = pyo.maximize if lp.maximize else pyo.minimize
    model.cost = pyo.Objective(expr=total(lp.c) + lp.offset, sense=sense)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return model


def loaded(model):
    columns = [number for x in model.x.values() for number in (x.value, model.rc[x])]
    return [model.cost(), *columns, *(model.dual[row] for row in model.rows.values())]


@pytest.mark.parametrize("seed", SEEDS)
def test_same_status_values_and_duals_as_highs(seed):
    answers = []
    for name in "lpsolve", "highs":
        model = modelled(seeded_lp(seed))
        results = SolverFactory(name).solve(model, **LENIENT)
        answers.append([results.termination_condition.name])
        if STATUSES[seed] == "optimal":
            results.solution_loader.load_solution()
            answers[-1] += [results.incumbent_objective, *loaded(model)]
    assert answers[0] == pytest.approx(answers[1], abs=1e-7)


@pytest.mark.parametrize("seed", SEEDS[-3:])
def test_the_old_factory(seed):
    model = modelled(seeded_lp(seed))
    results = pyo.SolverFactory("lpsolve").solve(model, load_solutions=False)
    assert results.solver.termination_condition == STATUSES[seed]
    assert model.x[0].value is None
    if STATUSES[seed] == "optimal":
        model.solutions.load_from(results)
        twin = modelled(seeded_lp(seed))
        pyo.SolverFactory("highs").solve(twin)
        assert loaded(model) == pytest.approx(loaded(twin), abs=1e-7)


def test_an_infeasible_model_raises_with_the_constraints_to_blame():
    model = modelled(seeded_lp(STATUSES.index("infeasible")))
    with pytest.raises(util.NoOptimalSolutionError, match=r"rows\[7\]"):
        SolverFactory("lpsolve").solve(model)
    with pytest.raises(util.NoFeasibleSolutionError, match=r"rows\[7\]"):
        SolverFactory("lpsolve").solve(model, raise_exception_on_nonoptimal_result=False)
    with pytest.raises(util.NoDualsError):
        SolverFactory("lpsolve").solve(model, **LENIENT).solution_loader.get_duals()


@pytest.mark.parametrize(
    ("settings", "condition"),
    [
        ({"time_limit": 1e-9}, TerminationCondition.maxTimeLimit),
        (
            {"solver_options": {"max_iterations": 0, "presolve": False, "method": "ipm"}},
            TerminationCondition.iterationLimit,
        ),
    ],
)
def test_a_limit_gives_a_solution_only_if_it_is_feasible(settings, condition):
    for seed in 0, STATUSES.index("infeasible"):
        lp = seeded_lp(seed)
        results = SolverFactory("lpsolve").solve(model := modelled(lp), **settings, **LENIENT)
        assert results.termination_condition == condition
        if results.solution_status == SolutionStatus.noSolution:
            assert results.incumbent_objective is None
        else:
            assert results.solution_status == SolutionStatus.feasible
            results.solution_loader.load_vars()
            assert min(row.slack() for row in model.rows.values()) > -1e-6


def test_the_log_and_the_options(capsys):
    model, stream = modelled(seeded_lp(0)), io.StringIO()
    results = SolverFactory("lpsolve", solver_options={"vertex": False}).solve(model, tee=stream)
    assert "primal objective" in stream.getvalue() == results.solver_log
    assert results.extra_info.result.basis is None and capsys.readouterr().out == ""
    old = pyo.SolverFactory("lpsolve")
    old.options["colour"] = "red"
    with pytest.raises(TypeError, match="no option 'colour'"):
        old.solve(model)


def steps(results):
    return results.extra_info.result.iterations + results.extra_info.result.pivots


def test_a_result_starts_another_solvers_solve():
    model = modelled(seeded_lp(0))
    first = SolverFactory("lpsolve").solve(model)
    second = SolverFactory("lpsolve").solve(
        model, solver_options={"start": first.extra_info.result}
    )
    assert steps(second) == 0 < steps(first)


def test_each_model_is_solved_again_from_its_own_basis():
    models, solver = [modelled(seeded_lp(seed)) for seed in (0, 1)], SolverFactory("lpsolve")
    cold = [steps(solver.solve(model)) for model in models]
    for model, cold_steps in zip(models, cold, strict=True):
        model.x[4].setub(1.0001)
        assert steps(solver.solve(model)) == 0
        model.loose = pyo.Constraint(expr=model.x[0] + model.x[1] <= 1000)
        assert steps(solver.solve(model)) == 0
        assert steps(solver.solve(model, warmstart=False)) > 0 < cold_steps


@pytest.mark.parametrize("seed", range(3))
def test_follows_every_edit_as_a_fresh_solve_by_highs_does(seed):
    model, solver, dice = modelled(seeded_lp(seed)), SolverFactory("lpsolve"), random.Random(seed)
    model.cuts = pyo.ConstraintList()
    for _ in range(12):
        x, row = model.x[dice.randrange(7)], model.rows[dice.randrange(9)]
        number = dice.uniform(-1, 1)
        match dice.randrange(6):
            case 0:
                x.bounds = number - 1, number + 1
            case 1:
                x.unfix() if x.fixed else x.fix(number / 4)
            case 2:
                row.deactivate() if row.active else row.activate()
            case 3:
                model.cuts.add(x + number * model.x[3] <= 1)
            case 4:
                model.cost.expr += number * x + 1
            case 5:
                model.cost.sense = -model.cost.sense
        ours, theirs = (each.solve(model, **LENIENT) for each in (solver, SolverFactory("highs")))
        assert ours.termination_condition == theirs.termination_condition
        if ours.solution_status == SolutionStatus.optimal:
            assert ours.incumbent_objective == pytest.approx(theirs.incumbent_objective)


def test_the_solver_keeps_no_model_alive_and_can_be_pickled():
    model, solver = modelled(seeded_lp(0)), SolverFactory("lpsolve")
    best = solver.solve(model).incumbent_objective
    assert pickle.loads(pickle.dumps(solver)).solve(model).incumbent_objective == best
    reference = weakref.ref(model)
    del model
    gc.collect()
    assert reference() is None


def test_the_old_factory_takes_warmstart_and_logfile(tmp_path, capsys):
    model, log = modelled(seeded_lp(0)), tmp_path / "log"
    pyo.SolverFactory("highs").solve(model)
    best, solver = model.cost(), pyo.SolverFactory("lpsolve")
    assert solver.warm_start_capable()
    solver.solve(model, warmstart=True, logfile=log)
    assert model.cost() == pytest.approx(best) and "after 0 iterations" in log.read_text()
    solver.solve(model, warmstart=False, tee=True)
    assert "optimal" in capsys.readouterr().out and log.read_text().count("optimal") == 1


@pytest.mark.parametrize("status", ["infeasible", "unbounded"])
def test_the_old_factory_reports_that_there_is_no_optimum(status, caplog):
    model = modelled(seeded_lp(STATUSES.index(status)))
    model.dual[model.rows[0]] = 1.0
    results = pyo.SolverFactory("lpsolve").solve(model)
    assert results.solver.termination_condition == status and status in caplog.text
    assert not pyo.check_optimal_termination(results)
    assert model.x[0].value is None and len(model.dual) == 0


def test_variables_with_no_coefficient_and_fixed_ones_have_values():
    model = pyo.ConcreteModel()
    model.price = pyo.Param(initialize=0, mutable=True)
    model.x, model.idle = pyo.Var(bounds=(1, 2)), pyo.Var(bounds=(3, 4))
    model.whole, model.set = pyo.Var(within=pyo.Integers, bounds=(1.5, 9)), pyo.Var()
    model.cancelled = pyo.Var()
    model.set.fix(5)
    model.cost = pyo.Objective(expr=model.x + model.price * (model.idle + model.whole) + model.set)
    model.room = pyo.Constraint(expr=model.x + model.cancelled - model.cancelled <= 2)
    loader = SolverFactory("lpsolve").solve(model).solution_loader
    assert (model.cost(), model.room(), model.whole.value) == (6, 1, 2)
    assert 3 <= model.idle.value <= 4
    assert list(loader.get_vars([model.set, model.x]).values()) == [5, 1]
    with pytest.raises(KeyError, match="set is not in the LP: it is fixed"):
        loader.get_reduced_costs([model.set])


@pytest.mark.parametrize("factory", [SolverFactory, pyo.SolverFactory])
def test_a_kernel_model(factory):
    kernel = pytest.importorskip("pyomo.kernel")
    model, solver = kernel.block(), factory("lpsolve")
    model.x = kernel.variable_list(kernel.variable(lb=0, ub=4) for _ in range(2))
    model.part = kernel.block()
    model.part.budget = kernel.constraint(model.x[0] + 2 * model.x[1] <= 6)
    model.linear = kernel.linear_constraint(variables=model.x, coefficients=[1, 1], ub=10)
    model.matrix = kernel.matrix_constraint(np.array([[1.0, -1.0]]), ub=9, x=model.x)
    model.gain = kernel.objective(model.x[0] + model.x[1], sense=kernel.maximize)
    model.dual = kernel.suffix(direction=kernel.suffix.IMPORT)
    solver.solve(model)
    assert [x.value for x in model.x] == [4, 1] and model.dual[model.part.budget] == 0.5
    model.one = kernel.sos1(model.x)
    with pytest.raises(util.IncompatibleModelError, match="one is an active"):
        solver.solve(model)
    model.one.deactivate()
    model.cone = kernel.conic.quadratic(r=model.x[0], x=[model.x[1]])
    with pytest.raises(util.IncompatibleModelError, match="cone is not linear"):
        solver.solve(model)


def test_blocks_parameters_and_what_is_switched_off():
    model = pyo.ConcreteModel()
    model.top, model.x = pyo.Param(initialize=4, mutable=True), pyo.Var(within=pyo.NonNegativeReals)
    model.unused = pyo.Var(within=pyo.Binary)
    model.part = pyo.Block()
    model.part.room = pyo.Constraint(expr=2 * model.x <= model.top)
    model.off = pyo.Constraint(expr=model.x**2 <= 0)
    model.off.deactivate()
    solver = SolverFactory("lpsolve")
    assert solver.solve(model).incumbent_objective is None
    model.gain = pyo.Objective(expr=model.top * model.x, sense=pyo.maximize)
    for model.top.value, best in (4, 8), (6, 18):
        assert solver.solve(model).incumbent_objective == pytest.approx(best)
    assert model.unused.stale and not model.x.stale
    model.x.fix(5)
    results = solver.solve(model, **LENIENT)
    assert results.termination_condition == TerminationCondition.provenInfeasible


def test_integer_variables_are_refused_unless_fixed():
    model = modelled(seeded_lp(0))
    model.x[4].domain = pyo.Binary
    with pytest.raises(util.IncompatibleModelError, match=r"x\[4\] is integer"):
        SolverFactory("lpsolve").solve(model)
    model.x[4].fix(0)
    assert SolverFactory("lpsolve").solve(model).solution_status == SolutionStatus.optimal


def test_what_is_not_linear_is_refused():
    curved, ordered = modelled(seeded_lp(0)), modelled(seeded_lp(0))
    curved.disc = pyo.Constraint(expr=curved.x[0] * curved.x[1] <= 1)
    ordered.one = pyo.SOSConstraint(var=ordered.x, sos=1)
    for model, cause in (curved, "disc is not linear"), (ordered, "one is an active SOS"):
        with pytest.raises(util.IncompatibleModelError, match=cause):
            SolverFactory("lpsolve").solve(model)


def test_float32_data_is_feasible():
    c, A, b = float32_transport(0)
    results = SolverFactory("lpsolve").solve(modelled(lpsolve.LinearProgram(c, A, b, b)))
    assert results.solution_status == SolutionStatus.optimal
