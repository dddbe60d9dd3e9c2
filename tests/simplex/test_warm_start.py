import pickle
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from simplex.vertex_cases import assert_optimal_vertex, assignment, inf, random_lp, workshop

import lpsolve
from lpsolve import Basis, LinearProgram, Result
from lpsolve.simplex import warm_start

USED = "the start was used"


def some(rng, size):
    return rng.random(size) < 0.3


def new_costs(lp, rng):
    lp.c += some(rng, len(lp.c)) * rng.integers(-3, 4, len(lp.c))


def new_sense(lp, rng):
    lp.maximize = not lp.maximize


def new_limits(lp, rng):
    for lower, upper in (lp.row_lower, lp.row_upper), (lp.col_lower, lp.col_upper):
        shift = some(rng, len(lower)) * rng.integers(-1, 2, len(lower))
        lower += shift
        upper += shift


def fewer_limits(lp, rng):
    lp.col_lower[some(rng, len(lp.c))] = -inf
    lp.row_upper[some(rng, len(lp.row_upper))] = inf


def new_entries(lp, rng):
    A = lp.A.toarray()
    lp.A = np.where(rng.random(A.shape) < 0.1, rng.integers(-2, 3, A.shape), A)


def new_units(lp, rng):
    factor = 10.0 ** rng.integers(-3, 4, lp.A.shape[0])
    lp.A = factor[:, None] * lp.A.toarray()
    lp.row_lower, lp.row_upper = factor * lp.row_lower, factor * lp.row_upper


def new_row(lp, rng):
    name = lp.row_names and [f"cut{rng.integers(10**9)}"]
    lp.add_rows(rng.integers(-1, 3, len(lp.c)), None, rng.integers(0, 9), name)


def new_column(lp, rng):
    name = lp.col_names and [f"new{rng.integers(10**9)}"]
    lp.add_columns(rng.integers(-3, 4), rng.integers(-1, 3, lp.A.shape[0]), 0, 5, name)


def fewer_and_shuffled(lp, rng):
    rows, columns = (rng.permutation(size)[: max(size - 1, 1)] for size in lp.A.shape)
    lp.A, lp.c = lp.A.toarray()[rows][:, columns], lp.c[columns]
    lp.row_lower, lp.row_upper = lp.row_lower[rows], lp.row_upper[rows]
    lp.col_lower, lp.col_upper = lp.col_lower[columns], lp.col_upper[columns]
    if lp.row_names:
        lp.row_names = [lp.row_names[i] for i in rows]
        lp.col_names = [lp.col_names[j] for j in columns]


CHANGES = [
    *(new_costs, new_sense, new_limits, fewer_limits, new_entries, new_units),
    *(new_row, new_column, fewer_and_shuffled),
]


def named(lp):
    lp.row_names = [f"row{i}" for i in range(lp.A.shape[0])]
    lp.col_names = [f"column{j}" for j in range(lp.A.shape[1])]
    return lp


def starts(lp, vertex, rng):
    """Good ones, and then spoilt ones."""
    rows, columns = lp.A.shape
    yield from (vertex, vertex.basis, pickle.loads(pickle.dumps(vertex)), lpsolve.solve(lp))
    for words in ["basic", "lower", "upper", "zero"], ["basic"], ["upper"], ["basic", "nonsense"]:
        yield Basis(rng.choice(words, columns), rng.choice(words, rows))
    yield Basis(np.array([], str), np.array(["lower"] * (rows + 3)))
    yield lpsolve.solve(random_lp(rng.integers(100), 5, 6), vertex=True)
    yield Result("optimal", x=rng.normal(size=columns) * 1e6)
    yield replace(vertex, basis=None, y=np.full(rows, np.nan))
    yield Result("infeasible")


def assert_as_cold(lp, cold, warm):
    assert warm.status == cold.status
    assert warm.details.start and lpsolve.verify(lp, warm)
    if cold.status == "optimal":
        assert warm.objective == pytest.approx(cold.objective, rel=1e-7, abs=1e-7)
        if warm.details.start == USED:
            assert_optimal_vertex(lp, warm)


@settings(max_examples=50)
@given(
    st.integers(0, 10**6),
    st.tuples(st.integers(1, 10), st.integers(1, 12), st.booleans(), st.booleans()),
    st.booleans(),
    st.lists(st.sampled_from(CHANGES), min_size=1, max_size=3),
)
def test_every_start_gives_the_cold_solve_s_answer(seed, kind, has_names, changes):
    first, rng = random_lp(seed, *kind), np.random.default_rng(seed)
    first = named(first) if has_names else first
    vertex = latest = lpsolve.solve(first, vertex=True)
    lp = first
    for change in changes:
        change(lp := lp.copy(), rng)
        cold, latest = lpsolve.solve(lp := lp.copy()), lpsolve.solve(lp, start=latest)
        assert_as_cold(lp, cold, latest)
    for start in starts(first, vertex, rng):
        assert_as_cold(lp, cold, lpsolve.solve(lp, start=start))


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("seed", range(4))
def test_the_simplex_method_alone_answers_and_proves_any_change(seed, change):
    lp = named(random_lp(seed, 12, 16, degenerate=seed % 2))
    earlier = lpsolve.solve(lp, vertex=True)
    change(lp, np.random.default_rng(seed))
    result = lpsolve.solve(lp, start=earlier)
    assert (result.details.start, result.iterations) == (USED, 0)
    assert_as_cold(lp.copy(), lpsolve.solve(lp), result)


def test_names_match_rows_and_columns_in_any_order():
    lp = named(assignment(np.ones((5, 5))))
    earlier = lpsolve.solve(lp, vertex=True)
    order = np.random.default_rng(0).permutation(25)
    names = [lp.col_names[j] for j in order]
    shuffled = LinearProgram(1, lp.A[::-1][:, order], 1, 1, row_names=lp.row_names[::-1])
    shuffled.col_names = names
    result = lpsolve.solve(shuffled, start=earlier)
    assert result.basis.columns.tolist() == earlier.basis.columns[order].tolist()


def test_a_start_that_does_not_pay_is_given_up(monkeypatch):
    monkeypatch.setattr(warm_start, "guessed_cold_work", lambda *_: 0.0)
    result = lpsolve.solve(workshop(), start=Basis(np.array(["lower"] * 2), np.array([], str)))
    assert result.objective == pytest.approx(36)
    assert result.details.start == "the start was given up: it needs too many pivots"


def test_an_infeasible_result_starts_the_next_solve():
    lp = workshop()
    earlier = lpsolve.solve(lp, vertex=True)
    lp.set_bounds("doors", lower=5)
    infeasible = lpsolve.solve(lp, start=earlier)
    assert infeasible.status == "infeasible" and infeasible.basis is None
    lp.set_bounds("doors", lower=3)
    result = lpsolve.solve(lp, start=infeasible)
    assert (result.details.start, result.objective) == (USED, 31.5)


def test_a_pickle_holds_nothing_that_only_speeds_up_a_start():
    result = lpsolve.solve(workshop(), vertex=True)
    assert result.basis._warm is not None
    assert b"lpsolve.simplex" not in pickle.dumps(result)


def test_one_result_starts_many_solves_on_several_threads():
    lp = random_lp(0, 30, 40)
    earlier, scenarios = lpsolve.solve(lp, vertex=True), [lp.copy() for _ in range(12)]
    for seed, scenario in enumerate(scenarios):
        new_limits(scenario, np.random.default_rng(seed))

    def answer(scenario):
        result = lpsolve.solve(scenario, start=earlier)
        return result.status, (result.dual_ray if result.x is None else result.x).tolist()

    alone = list(map(answer, scenarios))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(answer, scenarios)) == alone
