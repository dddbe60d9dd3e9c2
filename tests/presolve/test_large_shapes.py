"""Shapes that tiny LPs do not have: networks, long rows, and lines that outgrow their room."""

import numpy as np
import pytest
import scipy.sparse as sp
from properties.round_trip import assert_proven, checked_presolve, round_trip

import lpsolve
from lpsolve import LinearProgram
from lpsolve.experiment.validity.planting import rescaled
from lpsolve.presolve import lines
from lpsolve.problem import altered


def transport(sources, sinks, surplus=0.0):
    """All rows are equations, so the supplies less the demands vanish."""
    rng = np.random.default_rng(1)
    leaving = sp.kron(sp.eye_array(sources), np.ones((1, sinks)), format="csr")
    arriving = sp.kron(np.ones((1, sources)), sp.eye_array(sinks), format="csr")
    A = sp.vstack([arriving, leaving])
    sides = A @ rng.uniform(1, 2, sources * sinks)
    sides[-1] += surplus
    return LinearProgram(rng.uniform(1, 9, sources * sinks), A, sides, sides)


def assert_solved_like_unpresolved(lp, presolved):
    expected = lpsolve.solve(lp, presolve="none", tolerance=1e-9)
    assert_proven(lp, round_trip(presolved), "optimal", expected.objective)


def test_a_network_loses_its_longest_equation():
    lp = transport(20, 40)
    presolved = checked_presolve(lp, ["dependent_equation"])
    stats = presolved.stats["dependent_equation"]
    assert (stats.rows, stats.nonzeros) == (1, 40)
    assert_solved_like_unpresolved(lp, presolved)


def test_a_rescaled_network_is_still_dependent():
    lp = rescaled(transport(20, 40), np.random.default_rng(2))
    presolved = checked_presolve(lp, ["dependent_equation"])
    assert presolved.stats["dependent_equation"].rows == 1
    assert_solved_like_unpresolved(lp, presolved)


@pytest.mark.parametrize("surplus", [-1e-3, 1e-3])
def test_an_unbalanced_network_is_infeasible(surplus):
    lp = transport(20, 40, surplus)
    presolved = checked_presolve(lp, ["dependent_equation"])
    assert presolved.status == "infeasible"
    assert_proven(lp, round_trip(presolved), "infeasible")


def test_a_network_with_one_leaking_arc_is_independent():
    lp = transport(20, 40)
    A = lp.A.copy()
    A.data[-1] = 1 - 1e-8
    assert checked_presolve(altered(lp, A=A), ["dependent_equation"]).problem.A.shape[0] == 60


def test_weights_that_leave_the_range_of_numbers_drop_no_equation():
    A = sp.eye_array(60) - 1e8 * sp.eye_array(60, k=1) - sp.eye_array(60, k=-59)
    presolved = checked_presolve(LinearProgram(np.ones(60), A, 0, 0), ["dependent_equation"])
    assert presolved.stats["dependent_equation"].fired == 0


def test_sparsify_shortens_rows_of_more_columns_than_a_signature_has_bits():
    equation = np.append(np.random.default_rng(3).uniform(1, 2, 150), [0, 0])
    A = [equation, 2 * equation + (np.arange(152) >= 150)]
    lp = LinearProgram(np.cos(np.arange(152)), A, [9, 19], [9, 20], 0, 1)
    presolved = checked_presolve(lp, ["sparsify"])
    assert presolved.problem.A.nnz == 152
    assert_solved_like_unpresolved(lp, presolved)


def test_lines_and_logs_outgrow_their_room():
    """Each substitution along a running total makes the next row longer."""
    n = 60
    totals = sp.eye_array(n) - sp.eye_array(n, k=-1)
    A = sp.block_array([[totals, -sp.eye_array(n)], [np.ones((1, n)), None]])
    lower, sides = np.repeat([-np.inf, 0], n), np.append(np.zeros(n), 500)
    lp = LinearProgram(np.sin(np.arange(2 * n)), A, sides, sides, lower, -lower + 1)
    presolved = checked_presolve(lp, ["substitution"])
    assert presolved.stats["substitution"].fired >= n - 1
    assert_solved_like_unpresolved(lp, presolved)


def test_compacting_the_matrix_changes_no_reduction(monkeypatch):
    """Free columns in sparse equations are substituted, so that many lines outgrow their room."""
    rng = np.random.default_rng(5)
    A = sp.random_array((300, 500), density=0.008, rng=rng) + sp.eye_array(300, 500)
    sides, lower = A @ np.ones(500), np.where(np.arange(500) < 300, -np.inf, 0)
    lp, seen = LinearProgram(A.T @ rng.random(300), A, sides, sides, lower), []
    monkeypatch.setattr(lines, "MAX_WASTE_SHARE", 0.0)
    for waste in 10**9, 0:
        monkeypatch.setattr(lines, "MIN_WASTE", waste)
        presolved = lpsolve.presolve.presolve(lp, ["substitution"])
        seen.append([each.tobytes() for each in (*presolved.trail, presolved.problem.A.data)])
    assert presolved.stats["substitution"].fired > 100 and seen[0] == seen[1]
