from unittest import mock

import numpy as np
import pytest
from numpy.testing import assert_allclose

linopy = pytest.importorskip("linopy")

import pandas as pd  # noqa: E402
import xarray as xr  # noqa: E402
from interfaces.seeded import SEEDS, STATUSES, seeded_lp  # noqa: E402

import lpsolve  # noqa: E402
from lpsolve.interfaces.linopy import Outcome, register, solve  # noqa: E402


def modelled(lp, scaling=1.0):
    """A range becomes two constraints, each masked where it has no limit."""
    model = linopy.Model()
    columns, rows = pd.RangeIndex(len(lp.c), name="j"), pd.RangeIndex(lp.A.shape[0], name="i")
    lower, upper, c = (xr.DataArray(each, [columns]) for each in (lp.col_lower, lp.col_upper, lp.c))
    model.add_variables(0, 1, coords=[rows], name="masked", mask=xr.DataArray(rows < 0, [rows]))
    x = model.add_variables(lower, upper, name="x", scaling=scaling)
    activity = (xr.DataArray(lp.A.toarray(), [rows, columns]) * x).sum("j")
    equal = lp.row_lower == lp.row_upper
    for name, sign, limits, wanted in (
        ("most", "<=", lp.row_upper, ~equal),
        ("least", ">=", lp.row_lower, ~equal),
        ("equal", "=", lp.row_lower, equal),
    ):
        mask = xr.DataArray(wanted & np.isfinite(limits), [rows])
        right = xr.DataArray(limits, [rows]).where(mask, 0)
        model.add_constraints(activity, sign, right, name=name, mask=mask, scaling=scaling**2)
    model.add_objective((c * x).sum(), sense="max" if lp.maximize else "min", scaling=scaling**3)
    return model


@pytest.mark.parametrize("seed", SEEDS)
def test_same_status_values_and_duals_as_highs(seed):
    lp = seeded_lp(seed)
    ours, theirs = modelled(lp, scaling=1.0 + seed // 4), modelled(lp)
    outcome = solve(ours)
    assert outcome == theirs.solve("highs", io_api="direct", output_flag=False)
    assert ours.termination_condition == STATUSES[seed]
    if STATUSES[seed] == "optimal":
        assert ours.objective.value == pytest.approx(theirs.objective.value)
        xr.testing.assert_allclose(ours.solution, theirs.solution, atol=1e-6)
        xr.testing.assert_allclose(ours.dual, theirs.dual, atol=1e-6)
        reduced_costs = theirs.solver_model.getSolution().col_dual
        assert_allclose(outcome.reduced_costs["x"], reduced_costs, atol=1e-6)


def test_infeasible_leaves_no_stale_value_and_names_the_elements():
    model = linopy.Model()
    places = [pd.Index(["north", "south"], name="place"), pd.RangeIndex(2, name="hour")]
    flow = model.add_variables(0, 1, coords=places, name="flow")
    model.add_objective(flow.sum(), sense="max")
    assert solve(model) == ("ok", "optimal") and model.objective.value == pytest.approx(4)
    model.add_constraints(flow.sel(place="south").sum() >= 3, name="order")
    outcome = solve(model)
    assert outcome == ("warning", "infeasible") and not outcome.reduced_costs
    assert "order" in outcome.result.message and "flow[south, 1]" in outcome.result.col_names
    assert np.isnan(model.objective.value) and "solution" not in flow.data


def test_limits_and_the_log(capsys):
    model = modelled(seeded_lp(0))
    assert solve(model, max_iterations=1) == ("ok", "iteration_limit")
    assert solve(model, time_limit=0)[1] == "time_limit"
    assert capsys.readouterr().out == ""
    assert solve(model, verbose=True, vertex=True).result.basis is not None
    assert "primal objective" in capsys.readouterr().out


@pytest.mark.parametrize("kind", ["integer", "binary"])
def test_integer_variables_are_refused(kind):
    model = linopy.Model()
    model.add_objective(1 * model.add_variables(name="units", **{kind: True}))
    with pytest.raises(ValueError, match=f"units is {kind}"):
        solve(model)


def test_a_quadratic_objective_is_refused():
    model = linopy.Model()
    x = model.add_variables(name="x")
    model.add_objective(x * x)
    with pytest.raises(ValueError, match="quadratic"):
        solve(model)


def battery():
    """Charging and discharging at once loses nothing here, so the interior optimum does both."""
    model, hours = linopy.Model(), pd.RangeIndex(4, name="hour")
    charge, discharge = (model.add_variables(0, coords=[hours], name=n) for n in ("in", "out"))
    bought = model.add_variables(0, 3, coords=[hours], name="bought")
    model.add_constraints(bought + discharge - charge == 2, name="demand")
    model.add_constraints((charge - discharge).sum() == 0, name="cycle")
    model.add_constraints((charge + discharge).sum() <= 20, name="wear")
    model.add_objective((xr.DataArray([1.0, 2, 3, 4], [hours]) * bought).sum())
    return model


def test_the_answer_is_a_vertex_unless_that_is_turned_off():
    def hours_of_both(**options):
        solve(model := battery(), presolve=False, **options)
        return int((np.minimum(model.solution["in"], model.solution["out"]) > 1e-6).sum())

    assert hours_of_both() <= 1 and hours_of_both(vertex=False) == 4


def test_by_name_with_linopys_own_arguments(tmp_path, capsys):
    register()
    wrapped = linopy.Model.solve
    register()
    assert linopy.Model.solve is wrapped
    model, log, basis = modelled(seeded_lp(0)), tmp_path / "log", tmp_path / "basis.bas"
    first = model.solve("lpsolve", "direct", log_fn=log, basis_fn=basis, tolerance=1e-9)
    assert first == ("ok", "optimal") and first.result.iterations > 0
    assert "primal objective" in log.read_text() and capsys.readouterr().out == ""
    second = model.solve(solver_name="lpsolve", warmstart_fn=basis, log_to_console=True)
    assert second.result.iterations == 0 and "optimal" in capsys.readouterr().out
    with pytest.raises(TypeError, match="no option 'run_crossover'"):
        model.solve("lpsolve", run_crossover="on")
    assert model.objective.value == pytest.approx(first.result.objective) and "x" in model.solution


def test_other_solvers_are_untouched():
    register()
    model = modelled(seeded_lp(STATUSES.index("infeasible")))
    assert not isinstance(model.solve("highs", io_api="direct", output_flag=False), Outcome)
    assert model.solver_name == "highs"
    with mock.patch("lpsolve.interfaces.linopy.conflict", side_effect=AssertionError):
        assert model.compute_infeasibilities()


def test_why_it_is_infeasible_in_the_models_names():
    register()
    model = linopy.Model()
    places = pd.Index(["west", "north", "south"], name="place")
    flow = model.add_variables(0, coords=[places], name="flow")
    not_west = xr.DataArray(places != "west", [places])
    pipe = model.add_constraints(flow <= 1, name="pipe", mask=not_west)
    order = model.add_constraints(1 * flow.sel(place="south") >= 3, name="order")
    model.add_objective(flow.sum())
    outcome = model.solve("lpsolve")
    assert lpsolve.conflict(outcome.problem).problem.row_names == ["pipe[south]", "order"]
    labels = [int(pipe.labels.sel(place="south")), int(order.labels)]
    assert model.compute_infeasibilities() == labels
    assert "pipe[south]" in model.format_infeasibilities()


def test_an_infinite_limit_is_no_limit():
    model, at = linopy.Model(), pd.RangeIndex(2, name="k")
    x = model.add_variables(0, 5, coords=[at], name="x")
    model.add_constraints(x <= xr.DataArray([1, np.inf], [at]), name="room")
    model.add_objective(x.sum(), sense="max")
    assert solve(model) == ("ok", "optimal") and model.objective.value == pytest.approx(6)


def test_the_method_passes_through():
    result = solve(modelled(seeded_lp(0)), method="simplex", engine="embedded").result
    assert result.status == "optimal" and result.iterations == 0 < result.pivots
