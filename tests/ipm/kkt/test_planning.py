"""The choice of the system, and that each one solves the same equations."""

import sys
from itertools import permutations

import numpy as np
import pytest
import scipy.sparse as sp
from solver.answers import covering

from lpsolve import LinearProgram
from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.kkt import factor as factor_module
from lpsolve.ipm.kkt import planning
from lpsolve.ipm.kkt.factor import Factor
from lpsolve.ipm.kkt.normal_matrix import NormalMatrix
from lpsolve.ipm.kkt.pairs import find_pairs
from lpsolve.ipm.kkt.splits import splits
from lpsolve.ipm.parameters import FIRST_QUASI_DEFINITE_SHARE
from lpsolve.ipm.settings import Settings, System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.ipm.stopping import Verdict
from lpsolve.linalg.cholesky.dissection import has_metis
from lpsolve.problem import checked
from lpsolve.runtime import memory
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.team import Team


def form_of(A):
    return StandardForm(checked(LinearProgram(np.ones(A.shape[1]), A, 0, 1)))


def columns_of(lengths, rows, rng):
    row = np.concatenate([rng.choice(rows, length, replace=False) for length in lengths])
    column = np.arange(len(lengths)).repeat(lengths)
    return sp.csc_array((rng.uniform(1, 2, len(row)), (row, column)), shape=(rows, len(lengths)))


def factor_of(form, system=System.CHEAPEST, threads=1):
    return Factor(form, Settings(system), Team(threads), Clock())


def test_the_counted_edges_are_near_those_of_each_system():
    rng = np.random.default_rng(0)
    form = form_of(columns_of(rng.geometric(0.15, 3000), 2000, rng))
    every = splits(form)
    assert len(every) > 5
    for each in every:
        edges = NormalMatrix(form, each.split, Team(1)).graph().edges
        assert each.edges == pytest.approx(edges, rel=0.25)


def test_columns_of_middling_length_are_kept_where_they_would_fill_the_factor():
    form = form_of(columns_of([20] * 250, 1500, np.random.default_rng(0)))
    with BLAS.narrowed():
        assert 4 * factor_of(form).nonzeros < factor_of(form, System.NORMAL).nonzeros


def test_the_plan_and_the_matrix_are_the_same_for_any_team():
    rng = np.random.default_rng(1)
    form = form_of(columns_of([*rng.integers(0, 12, 4000), 700], 900, rng))
    theta, seen = rng.uniform(1, 2, form.n), set()
    for threads in 1, 2, 5:
        plan = planning.choose_plan(form, System.CHEAPEST, Team(threads), Clock())
        for _ in range(2):
            values = np.asarray(plan.matrix.fill(theta, 1e-3, np.ones(form.m)))
            seen.add((bytes(plan.tree.order), values.tobytes()))
    assert len(seen) == 1


def test_a_plan_that_asks_for_dissection_does_without_pymetis(monkeypatch):
    monkeypatch.setitem(sys.modules, "pymetis", None)
    for price in "DISSECTION_EDGE_NS", "DISSECTION_NODE_NS", "DISSECTION_CALL_NS":
        monkeypatch.setattr(planning, price, 0.0)
    form = form_of(columns_of([3] * 3000, 1500, np.random.default_rng(2)))
    assert planning.choose_plan(form, System.NORMAL, Team(1), Clock()).ordering == "minimum degree"


def test_paired_columns_solve_the_system_that_has_both():
    rng = np.random.default_rng(3)
    B = rng.normal(size=(200, 40))
    form = form_of(np.hstack([B, -B[:, :25], B[:, 20:35], rng.normal(size=(200, 3))]))
    with BLAS.narrowed():
        factor = factor_of(form, System.AUGMENTED)
        theta, v = 10 ** rng.uniform(-3, 3, form.n), rng.normal(size=form.m + factor.kept)
        factor.factorize(theta, np.zeros(form.m))
        x = v.copy()
        factor.solve(x)
    A = sp.csc_array(tuple(map(np.asarray, (form.value, form.row, form.start)))).toarray()
    S, K = np.hsplit(A, [factor.split])
    of_S, of_K = np.split(theta, [factor.split])
    assert len(find_pairs(form, factor.split).k) == 35
    np.testing.assert_allclose(
        np.block([[S * of_S @ S.T, K], [K.T, -np.diag(1 / of_K)]]) @ x, v, atol=1e-7
    )


def test_an_inaccurate_system_is_changed_without_losing_the_iterate(monkeypatch):
    """Dense columns get a regularisation so large that no refinement can take it out."""
    lp = checked(covering(60, 90, density=0.1))
    monkeypatch.setattr(planning, "DENSE_OVERHEAD_NS", 0.0)
    monkeypatch.setattr(planning, "FALLBACK_COST_RATIO", np.inf)
    settings = Settings(kept_regularisation=1e3 / FIRST_QUASI_DEFINITE_SHARE, refinement_rounds=1)
    with BLAS.narrowed(), np.errstate(all="ignore"):
        with monkeypatch.context() as first_plan:
            first_plan.setattr(
                factor_module,
                "choose_plan",
                lambda form, _, *rest: planning.choose_plan(form, System.AUGMENTED, *rest),
            )
            method = InteriorPoint(lp, settings, 1e-8, 1, Clock())
        assert method.factor.kept
        while method.verdict == Verdict.GO_ON:
            method.iterate()
    assert method.verdict == Verdict.CONVERGED and not method.factor.kept


def test_giving_up_memory_for_a_proof_changes_no_later_iterate(monkeypatch):
    monkeypatch.setattr(memory, "MIN_DISCARDED", 1)
    lp, ends = checked(covering(60, 2000, density=0.1)), []
    for asks_for_best in False, True:
        method = InteriorPoint(lp, Settings(System.AUGMENTED), 1e-8, 1, Clock())
        for _ in range(5):
            method.iterate()
            if asks_for_best:
                method.best()
        ends.append(method.current()[0].tobytes())
    assert ends[0] == ends[1]


def test_columns_far_shorter_than_the_rows_are_not_offered_as_dense():
    rng = np.random.default_rng(4)
    form = form_of(columns_of([*rng.integers(6, 12, 20_000), 1500], 2000, rng))
    planner = planning._Planner(form, Team(1), Clock())
    assert max(each.kept for each in planner.candidates(System.CHEAPEST)) <= 1


@pytest.mark.skipif(not has_metis(), reason="pymetis is not installed")
def test_a_multisection_is_tried_after_a_dissection_and_kept_only_if_cheaper(monkeypatch):
    monkeypatch.setattr(planning, "EXPECTED_ITERATIONS", 1e9)
    line = sp.diags_array([1.0, -1.0], offsets=[0, -1], shape=(14, 13))
    eye, plans = sp.eye_array(14), []
    edges = [sp.kron(sp.kron(a, b), c) for a, b, c in permutations([line, eye, eye])]
    multisect = planning._Planner.multisect

    def recorded(planner, plan):
        plans.extend([plan, multisect(planner, plan)])
        return plans[1]

    monkeypatch.setattr(planning._Planner, "multisect", recorded)
    form = form_of(sp.csc_array(sp.hstack(edges)))
    chosen = planning.choose_plan(form, System.NORMAL, Team(1), Clock())
    assert plans[0].ordering == "nested dissection"
    assert chosen is min(filter(None, plans), key=planning._Planner(form, Team(1), Clock()).cost_of)
