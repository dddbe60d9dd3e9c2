import copy
import math
import pickle
import random

import pytest

glpk = pytest.importorskip("optlang.glpk_interface")

from interfaces.seeded import SEEDS, STATUSES, or_none, seeded_lp  # noqa: E402

from lpsolve.interfaces import optlang  # noqa: E402


def modelled(lp, interface):
    model = interface.Model()
    x = [
        interface.Variable(f"x{j}", lb=or_none(lower), ub=or_none(upper))
        for j, (lower, upper) in enumerate(zip(lp.col_lower, lp.col_upper, strict=True))
    ]

    def total(coefficients):
        return sum(float(a) * each for a, each in zip(coefficients, x, strict=True))

    model.add(x)
    for i, row in enumerate(lp.A.toarray()):
        lower, upper = or_none(lp.row_lower[i]), or_none(lp.row_upper[i])
        model.add(interface.Constraint(total(row), lb=lower, ub=upper, name=f"r{i}"))
    direction = "max" if lp.maximize else "min"
    model.objective = interface.Objective(total(lp.c) + lp.offset, direction=direction)
    return model


def answer(model):
    found = {"status": model.status}
    if model.status == "optimal":
        found["objective"] = model.objective.value
        for kind in "primal_values", "reduced_costs", "constraint_values", "shadow_prices":
            found |= {(kind, name): value for name, value in getattr(model, kind).items()}
    return found


def solved(model):
    model.optimize()
    return answer(model)


@pytest.mark.parametrize("seed", SEEDS)
def test_same_status_values_and_duals_as_glpk(seed):
    ours, theirs = (solved(modelled(seeded_lp(seed), each)) for each in (optlang, glpk))
    assert ours["status"] == STATUSES[seed]
    assert ours == pytest.approx(theirs, abs=1e-7)


def change(model, dice, step):
    """One of the edits that optlang allows. The same dice make the same edit of a twin."""
    interface, number = model.interface, dice.uniform(0.5, 2)
    x, row = dice.choice(list(model.variables)), dice.choice(list(model.constraints))
    match dice.randrange(15):
        case 0:
            x.set_bounds(-number, number)
        case 1:
            row.ub = None
            row.lb, row.ub = -number, number
        case 2:
            row.set_linear_coefficients({x: number})
        case 3:
            model.objective.set_linear_coefficients({x: number})
        case 4:
            model.objective.direction = dice.choice(["min", "max"])
        case 5:
            new = interface.Variable(f"new{step}", lb=0, ub=number)
            model.add(interface.Constraint(number * x + new, ub=1.1, name=f"cut{step}"))
            model.objective += dice.uniform(-1, 1) * new
        case 6:
            model.remove(row)
        case 7:
            model.remove(x)
        case 8:
            x.name = f"renamed{step}"
        case 9:
            row.name = f"renamed{step}"
        case 10:
            model.objective *= number
        case 11:
            model.remove([row, x])
            model.update()
            model.add([x, row])
            model.update()
            row.set_linear_coefficients({x: number})
        case 12:
            model.add(new := interface.Variable(f"new{step}", lb=-number, ub=number))
            model.update()
            row.set_linear_coefficients({new: 1})
            model.objective.set_linear_coefficients({new: number})
        case 13:
            row += number * x - 0.1
        case 14:
            model.add(cut := interface.Constraint(1.0 * x, ub=-50, name=f"cut{step}"))
            model.remove(cut)


@pytest.mark.parametrize("seed", range(6))
def test_follows_every_edit_as_a_fresh_copy_in_glpk_does(seed):
    model, dice = modelled(seeded_lp(seed), optlang), random.Random(seed)
    twin, twins_dice = modelled(seeded_lp(seed), optlang), random.Random(seed)
    for step in range(15):
        for edit in range(1 + step % 2):
            change(model, dice, f"{step}_{edit}")
            change(twin, twins_dice, f"{step}_{edit}")  # never solved, so it has nothing to follow
        assert str(model.problem) == str(copy.deepcopy(twin).problem), step
        ours, theirs = solved(model), solved(glpk.Model.clone(twin))
        assert ours["status"] == theirs["status"], step
        assert ours.get("objective") == pytest.approx(theirs.get("objective"), abs=1e-7), step


def test_edits_show_in_the_expressions():
    x, y, z = (optlang.Variable(name, lb=0, ub=4) for name in "xyz")
    row = optlang.Constraint(2 * (x + y) + 1, ub=7, name="row")
    model = optlang.Model(constraints=[row], objective=optlang.Objective(x + 3 * y + 1))
    row.set_linear_coefficients({x: 0, y: 3})
    row += z - 1
    assert row.get_linear_coefficients([x, y, z]) == {x: 0, y: 3, z: 1}
    assert row.expression.subs({y: 10, z: 100}) - 129 == 0
    model.optimize()
    assert (model.objective.value, y.primal, row.primal) == pytest.approx((12, 7 / 3, 6))
    model.remove(y)
    model.update()
    assert model.objective.variables == {x} and y.primal is None


def test_problem_is_a_copy_of_the_lp():
    lp = seeded_lp(1)
    model = modelled(lp, optlang)
    model.problem.col_upper[:] = 0
    assert list(model.problem.col_upper) == list(lp.col_upper)
    assert list(model.problem.c) == list(lp.c) and model.problem.maximize


def test_a_solve_starts_from_the_last():
    model = modelled(seeded_lp(0), optlang)
    model.optimize()
    assert model.result.iterations + model.result.pivots > 0
    model.add(optlang.Constraint(model.variables[0] + model.variables[1], ub=1000))
    assert model.optimize() == "optimal" and model.result.iterations == model.result.pivots == 0
    model.variables[0].name = "renamed"
    assert model.optimize() == "optimal" and model.result.iterations == 0


def test_once_a_change_is_undone_the_solve_starts_from_before_it():
    model = modelled(seeded_lp(0), optlang)
    model.optimize()
    pivots = []
    for x in model.variables[0], model.variables[1], model.variables[4]:
        bounds = x.lb, x.ub
        x.set_bounds(0.25, 0.25)
        assert model.optimize() == "optimal"
        pivots.append(model.result.pivots)
        x.set_bounds(*bounds)
        assert model.optimize() == "optimal" and model.result.pivots == 0
    assert sum(pivots) > 0


def test_a_change_that_is_refused_can_be_mended():
    model = modelled(seeded_lp(0), optlang)
    expected, row, x = solved(model), model.constraints[0], model.variables[0]
    coefficients = row.get_linear_coefficients([x])
    row.set_linear_coefficients({x: math.nan})
    with pytest.raises(ValueError, match=r"(?i)nan"):
        model.optimize()
    row.set_linear_coefficients(coefficients)
    assert solved(model) == pytest.approx(expected)


def test_ctrl_c_is_raised_but_a_callback_only_stops():
    def press_ctrl_c(_):
        raise KeyboardInterrupt

    model = modelled(seeded_lp(0), optlang)
    model.configuration.options["callback"] = lambda _: True
    assert model.optimize() == "interrupted"
    model.configuration.options["callback"] = press_ctrl_c
    with pytest.raises(KeyboardInterrupt):
        model.optimize()


def test_the_options_of_solve_pass_through():
    model = modelled(seeded_lp(0), optlang)
    model.configuration.options = {"vertex": False, "engine": "embedded"}
    assert model.optimize() == "optimal" and model.result.basis is None
    model.configuration.options = {"exact": True, "method": "simplex"}
    assert model.optimize() == "optimal" and model.result.exact and model.result.iterations == 0


@pytest.mark.parametrize("reader", [optlang, glpk])
def test_to_lp_and_back(reader):
    model = modelled(seeded_lp(1), optlang)
    twin = reader.Model.from_lp(model.to_lp())
    assert solved(twin)["objective"] == pytest.approx(solved(model)["objective"])
    assert twin.variables["x1"].primal == pytest.approx(model.variables["x1"].primal)


def test_an_empty_model():
    assert optlang.Model().optimize() == "optimal"


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda m: pickle.loads(pickle.dumps(m))])
def test_a_copy_keeps_its_settings_and_its_answer(duplicate):
    model = modelled(seeded_lp(1), optlang)
    model.configuration.tolerances.feasibility, model.configuration.timeout = 1e-9, 50
    expected = solved(model)
    twin = duplicate(model)
    assert answer(twin) == expected
    assert solved(twin) == pytest.approx(expected, abs=1e-9)
    assert (twin.configuration.tolerances.feasibility, twin.configuration.timeout) == (1e-9, 50)


def test_limits_and_the_log(capsys):
    model = modelled(seeded_lp(0), optlang)
    assert model.objective.value is model.variables[0].primal is None
    model.configuration.timeout = 0
    assert model.optimize() == "time_limit" and capsys.readouterr().out == ""
    model.configuration.timeout, model.configuration.verbosity = None, 3
    model.configuration.options = {"max_iterations": 1, "method": "ipm"}
    assert model.optimize() == "iteration_limit" and "limit" in capsys.readouterr().out


def test_infeasible_leaves_no_stale_value():
    model = modelled(seeded_lp(0), optlang)
    model.optimize()
    model.variables[4].set_bounds(100, 101)
    assert model.optimize() == "infeasible"
    assert math.isnan(model.variables[0].primal) and math.isnan(model.objective.value)


def test_all_but_lps_are_refused():
    model = modelled(seeded_lp(0), optlang)
    model.optimize()
    x = model.variables[4]
    x.type = "binary"
    with pytest.raises(ValueError, match="x4 is binary"):
        model.optimize()
    for kind in optlang.Objective, optlang.Constraint:
        with pytest.raises(ValueError, match="not linear"):
            kind(x * (x + 1))
