import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse as sp
from hypothesis import given, settings
from hypothesis import strategies as st
from simplex.vertex_cases import (
    ClockThatStops,
    assert_optimal_vertex,
    assignment,
    inf,
    random_lp,
    workshop,
)

import lpsolve
from lpsolve import LinearProgram
from lpsolve.postsolve.basis import restore_vertex
from lpsolve.presolve import presolve as reduce
from lpsolve.problem import altered, checked
from lpsolve.proof.candidates import Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.simplex.crossover import push_to_basis, vertices
from lpsolve.solver.finishing import finished
from lpsolve.solver.pivoting import ask_crossover
from lpsolve.solver.run import Run

TRAPS = Path(__file__).parents[1] / "cases" / "traps"


def optima(folder):
    with (folder / "expected.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["status"] == "optimal"]
    return {row["file"]: float(row["objective"]) for row in rows}


@np.errstate(all="ignore")
def crossover(lp, interior, clock):
    """What `vertex=True` makes of this optimum."""
    lp, run = checked(lp), Run()
    evidence, run.clock = Evidence(lp, run.tolerance), clock
    evidence.offer(Solution(interior.x, interior.y, interior.z))
    return finished(evidence, run, vertex=True, warm=False)


def assert_vertex_with_objective(lp, objective, **options):
    result = lpsolve.solve(lp, vertex=True, **options)
    assert_optimal_vertex(lp, result)
    assert result.objective == pytest.approx(objective, rel=1e-8, abs=1e-8)


def test_a_known_vertex_and_its_basis():
    result = lpsolve.solve(workshop(), vertex=True)
    assert result.x.tolist() == [2, 6]
    assert result.y.tolist() == [0, 1.5, 1]
    assert result.basis.columns.tolist() == ["basic", "basic"]
    assert result.basis.rows.tolist() == ["basic", "upper", "upper"]


@pytest.mark.parametrize("presolve", [True, False])
def test_a_tied_assignment_comes_back_whole(presolve):
    lp = assignment(np.ones((6, 6)))
    assert lpsolve.solve(lp, presolve=False).x == pytest.approx(1 / 6)
    result = lpsolve.solve(lp, presolve=presolve, vertex=True)
    assert_optimal_vertex(lp, result)
    assert sorted(result.x) == [0] * 30 + [1] * 6


@pytest.mark.parametrize(
    ("lp", "columns", "rows"),
    [
        (LinearProgram([], np.zeros((0, 0)), [], []), [], []),
        (LinearProgram([], np.zeros((2, 0)), [-1, 0], [1, 0]), [], ["basic", "basic"]),
        (
            LinearProgram([1, -1, 0, -2], [], [], [], [1, 0, -inf, 3], [2, 5, inf, 3]),
            ["lower", "upper", "zero", "upper"],
            [],
        ),
        (LinearProgram([1], [[1]], -inf, inf, 2), ["lower"], ["basic"]),
        (LinearProgram([1], [[2]], 1, 3, -inf, maximize=True), ["basic"], ["upper"]),
    ],
    ids=["empty", "no columns", "no rows", "free row", "free column"],
)
def test_edge_cases(lp, columns, rows):
    result = lpsolve.solve(lp, vertex=True)
    assert_optimal_vertex(lp, result)
    assert (result.basis.columns.tolist(), result.basis.rows.tolist()) == (columns, rows)


def test_a_line_of_optima_leaves_a_free_column_at_zero():
    lp = LinearProgram([1, 1], [[1, 1]], 3, inf, -inf)
    result = lpsolve.solve(lp, vertex=True)
    assert sorted(result.basis.columns) == ["basic", "zero"]
    assert sorted(result.x) == [0, 3]


@pytest.mark.parametrize("huge", [1e6, 1e9, 1e10, 1e12, 1e18])
def test_a_far_vertex_never_costs_the_objective_its_digits(huge):
    lp = LinearProgram([0.3, 0.3], [[1, 1]], 0.7, inf, -huge, huge)
    interior = lpsolve.Result("optimal", 0.21, np.full(2, 0.35), np.array([0.3]), np.zeros(2))
    result = crossover(lp, interior, Clock())
    assert result.objective == pytest.approx(0.21, abs=1.3e-8)
    assert (result.basis is None) == (huge > 1e6) == bool(result.message)


@settings(max_examples=120)
@given(st.integers(0, 10**6), st.integers(1, 12), st.integers(1, 14), *[st.booleans()] * 3)
def test_any_optimum_crosses_over(seed, rows, columns, degenerate, maximize, presolve):
    lp = random_lp(seed, rows, columns, degenerate, maximize)
    assert_vertex_with_objective(lp, lpsolve.solve(lp).objective, presolve=presolve)


@pytest.mark.parametrize("seed", range(20))
def test_the_units_do_not_matter(seed):
    lp, rng = random_lp(seed, degenerate=True), np.random.default_rng(seed)
    row, column = (10.0 ** rng.integers(-3, 4, size) for size in lp.A.shape)
    scaled = altered(
        lp,
        c=lp.c * column,
        A=row[:, None] * lp.A.toarray() * column,
        row_lower=lp.row_lower * row,
        row_upper=lp.row_upper * row,
        col_lower=lp.col_lower / column,
        col_upper=lp.col_upper / column,
    )
    assert_vertex_with_objective(scaled, lpsolve.solve(lp).objective)


@pytest.mark.parametrize("seed", range(30))
def test_simplex_steps_mend_a_start_that_is_far_from_optimal(seed):
    lp, rng = random_lp(seed, 15, 20, degenerate=seed % 2), np.random.default_rng(seed)
    x, y = rng.normal(size=20), rng.normal(size=15)
    evidence = Evidence(lp := checked(lp), 1e-8)
    evidence.offer(next(vertices(lp, Solution(x, y, lp.c - lp.A.T @ y), Clock())))
    result = evidence.result(lpsolve.Status.NUMERICAL_ERROR)
    assert_optimal_vertex(lp, result)
    assert result.objective == pytest.approx(lpsolve.solve(lp).objective, abs=1e-6)


@pytest.mark.parametrize(
    ("error", "cause"),
    [
        (None, "time limit"),
        (KeyboardInterrupt, "interrupted"),
        (MemoryError, "memory"),
        (NumericalError("the basis is singular"), "failed (the basis is singular)"),
    ],
)
@pytest.mark.parametrize("looks", [0, 3])
def test_the_interior_answer_is_kept_when_crossover_stops(error, cause, looks):
    lp = assignment(np.ones((12, 12)))
    interior = lpsolve.solve(lp, presolve=False)
    x = interior.x.copy()
    result = crossover(lp, interior, ClockThatStops(looks, error))
    assert result.status == "optimal" and result.basis is None
    assert cause in result.message and "interior" in result.message
    assert np.array_equal(result.x, x) and lpsolve.verify(lp, result)


@pytest.mark.parametrize("presolve", [True, False])
@pytest.mark.parametrize(("name", "objective"), optima(TRAPS).items())
def test_traps(name, objective, presolve):
    assert_vertex_with_objective(lpsolve.read(TRAPS / name), objective, presolve=presolve)


@pytest.mark.compiled_only
@pytest.mark.parametrize("name", ["afiro", "cycle", "degen3", "greenbeb", "pilot.ja", "truss"])
def test_netlib(lp_folder, name):
    folder, file = lp_folder / "netlib", f"{name}.mps.bz2"
    assert_vertex_with_objective(lpsolve.read(folder / file), optima(folder)[file])


@pytest.mark.parametrize("seed", range(40))
def test_postsolve_carries_back_a_basis_that_needs_no_pivot(seed):
    """Sparse rows let presolve do much. Without degeneracy, only one basis is optimal."""
    rng = np.random.default_rng(seed)
    A = rng.uniform(0.5, 2, (20, 25)) * (rng.random((20, 25)) < 0.1)
    A[np.arange(20), rng.integers(0, 25, 20)] = 1.5
    b = A @ rng.uniform(0.2, 1, 25)
    lower = np.where(rng.random(20) < 0.2, b - 1e-1, -inf)
    c, upper = rng.normal(size=25), rng.uniform(1, 3, 25)
    lp = checked(LinearProgram(c, A, lower, b, 0, upper, maximize=bool(seed % 2)))
    presolved = reduce(lp)
    assert sum(presolved.problem.A.shape) < 45
    reduced = lpsolve.solve(presolved.problem, presolve=False, vertex=True)
    x, y, is_basic = restore_vertex(presolved, reduced.x, reduced.y, reduced.z, basic(reduced))
    direct = lpsolve.solve(lp, presolve=False, vertex=True)
    assert is_basic.tolist() == basic(direct).tolist()
    assert np.append(x, y) == pytest.approx(np.append(direct.x, direct.y), abs=1e-9)


def basic(result):
    return np.append(result.basis.columns, result.basis.rows) == "basic"


def test_a_vertex_that_meets_its_rows_roughly_is_followed_by_a_tighter_one(monkeypatch):
    lp, run = checked(workshop()), Run()
    exact = lpsolve.solve(lp, vertex=True)
    tight = Solution(exact.x, exact.y, exact.z, basis=exact.basis)
    rough = replace(tight, x=exact.x + np.array([0, 2e-9]))
    evidence = Evidence(lp, run.tolerance)
    evidence.offer(rough)
    assert evidence.status() and not evidence.is_settled()
    monkeypatch.setattr(
        "lpsolve.simplex.crossover.vertices", lambda *_: (v for v in (rough, tight))
    )
    ask_crossover(rough, evidence, run)
    assert evidence.is_settled()


def storage_model(hours, seed=0):
    """Build wind, a store and a backup. Whenever wind is spilt, many schedules are optimal."""
    rng, eye, ones = np.random.default_rng(seed), sp.eye_array(hours), np.ones((hours, 1))
    wind = np.convolve(rng.random(hours + 5) ** 3, np.ones(6) / 3, "valid")[:, None]
    level = eye - sp.eye_array(hours, k=-1) - sp.eye_array(hours, k=hours - 1)
    A = sp.block_array(
        [  # wind, charge, discharge, level, backup, and the capacities of wind, power and energy
            [eye, -eye, eye, None, eye, None, None, None],
            [None, -0.9 * eye, eye, level, None, None, None, None],
            [eye, None, None, None, None, -wind, None, None],
            [None, eye, None, None, None, None, -ones, None],
            [None, None, eye, None, None, None, -ones, None],
            [None, None, None, eye, None, None, None, -ones],
        ]
    )
    upper = np.r_[1 + rng.random(hours), np.zeros(5 * hours)]
    lower = np.r_[upper[: 2 * hours], np.full(4 * hours, -inf)]
    c = np.r_[np.zeros(4 * hours), np.full(hours, 4.0), hours * np.array([0.2, 0.03, 0.01])]
    return LinearProgram(c, A, lower, upper)


@pytest.mark.compiled_only
def test_the_work_on_a_storage_model_grows_in_proportion_to_its_hours():
    small, large = (lpsolve.solve(storage_model(hours), vertex=True) for hours in (500, 4000))
    assert_optimal_vertex(storage_model(4000), large)
    assert large.details._crossover_work < 2 * 8 * small.details._crossover_work


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("copies", [2, 3])
def test_a_folded_basis_is_unfolded_with_few_pivots(seed, copies):
    """The copies are coupled in a ring. Most basic variables are on their bounds."""
    rng, ring = np.random.default_rng(seed), np.roll(np.eye(copies), 1, axis=0)
    own, next_ = rng.uniform(0.5, 2, (2, 20, 50)) * (rng.random((2, 20, 50)) < 0.3)
    A = np.kron(np.eye(copies), own) + np.kron(ring, next_)
    b, c = (own + next_)[:, :4].sum(axis=1), rng.uniform(1, 2, 50) - 0.9 * (np.arange(50) < 4)
    lp = LinearProgram(np.tile(c, copies), A, np.tile(b, copies), np.tile(b, copies))
    result = lpsolve.solve(lp, presolve=["symmetry"], vertex=True)
    assert result.details.reduced_size[:2] == (20, 50)
    assert_optimal_vertex(lp, result)
    assert result.pivots <= 20  # as many as the folded LP has rows


@pytest.mark.compiled_only
def test_multipliers_that_postsolve_has_blown_up_are_not_pushed(monkeypatch):
    """Presolve removes only the chain x[k + 1] <= 2 x[k] <= 0, whose multipliers double."""
    rng, chain = np.random.default_rng(0), np.eye(30) - 2 * np.eye(30, k=-1)
    core = rng.uniform(0.5, 1, (150, 450)) * (rng.random((150, 450)) < 0.05)
    c, upper = np.r_[-np.ones(30), -rng.uniform(1, 2, 450)], np.r_[np.zeros(30), np.ones(150)]
    lp = LinearProgram(
        c, sp.block_diag([sp.csc_array(chain), sp.csc_array(core)]), -inf, upper, 0, 1
    )
    rows = []

    def counting(tableau, *others):
        rows.append(tableau.form.rows)
        push_to_basis(tableau, *others)

    monkeypatch.setattr("lpsolve.simplex.crossover.push_to_basis", counting)
    result = lpsolve.solve(lp, presolve=["forcing_row"], vertex=True)
    assert_optimal_vertex(lp, result)
    assert rows == [150, 180]
