"""PyPSA's workflows that call the solver themselves, by lpsolve and by HiGHS."""

import numpy as np
import pytest

pypsa = pytest.importorskip("pypsa")

from lpsolve.interfaces.linopy import register  # noqa: E402

pytestmark = pytest.mark.compiled_only
HOURS = np.arange(12)


def triangle():
    """Three towns in a ring. Each hour has its own prices, so that the dispatch is unique."""
    register()
    network, swing = pypsa.Network(snapshots=HOURS), np.sin(HOURS / 2)
    network.add("Carrier", "AC")
    network.add("Bus", list("abc"), carrier="AC")
    for start, end in "ab", "bc", "ca":
        network.add("Line", start + end, bus0=start, bus1=end, x=0.1, r=0.01, s_nom=60)
    network.add("Load", "homes", bus="c", p_set=80 + 30 * swing)
    wind = {"p_max_pu": 0.5 + 0.3 * np.cos(HOURS), "capital_cost": 50, "marginal_cost": 1}
    network.add("Generator", "wind", bus="a", p_nom_extendable=True, **wind)
    network.add("Generator", "gas", bus="c", p_nom=200, marginal_cost=60 + 20 * swing + HOURS)
    network.add("StorageUnit", "battery", bus="c", p_nom=10, max_hours=2, marginal_cost=2)
    return network


def plain(network, solver):
    network.optimize(solver_name=solver, include_objective_constant=False)
    return [network.objective, *network.generators.p_nom_opt]


def rolling_horizon(network, solver):
    network.generators.loc["wind", ["p_nom_extendable", "p_nom"]] = False, 40.0
    network.optimize.optimize_with_rolling_horizon(horizon=6, solver_name=solver)
    return list(network.generators_t.p.gas)


def alternatives(network, solver):
    plain(network, solver)
    weights = {"Generator": {"p_nom": {"wind": 1}}}
    network.optimize.optimize_mga(weights=weights, slack=0.1, solver_name=solver)
    return list(network.generators.p_nom_opt)


def security_constraints(network, solver):
    network.optimize.optimize_security_constrained(solver_name=solver)
    return [network.objective, *network.generators.p_nom_opt]


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("workflow", [rolling_horizon, alternatives, security_constraints])
def test_a_workflow_gives_what_highs_gives(workflow):
    ours, theirs = (workflow(triangle(), solver) for solver in ("lpsolve", "highs"))
    assert ours == pytest.approx(theirs, rel=1e-6, abs=1e-6) and max(ours) > 0


def test_a_solved_network_can_be_copied_and_an_infeasible_one_explained():
    network = triangle()
    plain(network, "lpsolve")
    overloaded = network.copy()
    overloaded.loads_t.p_set.loc[7, "homes"] = 1000
    outcome = overloaded.optimize(solver_name="lpsolve", include_objective_constant=False)
    assert outcome == ("warning", "infeasible")
    assert "nodal_balance" in overloaded.model.format_infeasibilities()
