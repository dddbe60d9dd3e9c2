import dataclasses
import gc
import pickle
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
import scipy.sparse as sp
from simplex.vertex_cases import assert_optimal_vertex, assignment, inf, random_lp, workshop

import lpsolve
from lpsolve import LinearProgram, Solver
from lpsolve.proof.candidates import Solution
from lpsolve.proof.evidence import Evidence
from lpsolve.proof.verification import measured
from lpsolve.runtime import ctrl_c
from lpsolve.simplex import warm_start

USED = "the start was used"


def at(*positions):
    return np.array(positions)


def covering(seed=0, rows=40, columns=90):
    """The slack basis is dual feasible, and far from optimal."""
    rng = np.random.default_rng(seed)
    A = rng.integers(1, 9, (rows, columns)) * (rng.random((rows, columns)) < 0.2)
    return LinearProgram(rng.uniform(1, 2, columns), A, rng.integers(5, 20, rows), offset=3.0)


def factors(solver):
    return solver._warm.tableau.factor


def test_it_owns_its_lp_and_its_results_stand_alone():
    solver = Solver(lp := workshop())
    lp.c[:], lp.A.data[:] = 0, 1
    solver.problem.row_upper[:] = 0
    first = solver.solve()
    solver.set_limits("bench", upper=12)
    solver.remove_rows("saw")
    assert solver.solve().objective == 30 and solver.shape == (2, 2)
    assert first.objective == 36 and first.row_names == ["saw", "lathe", "bench"]
    assert first._limits.row_upper.tolist() == [4, 12, 18]


def test_a_solve_with_no_change_needs_no_pivot():
    solver = Solver(covering())
    first, second = solver.solve(), solver.solve()
    assert first.pivots > 0 and (second.pivots, second.details.start) == (0, USED)
    assert second.verification and second.objective == pytest.approx(first.objective, rel=1e-14)


@pytest.mark.parametrize(
    "change",
    [
        lambda s, idle: s.set_cost(idle, 9.0),
        lambda s, idle: s.set_bounds(idle, 0, 5),
        lambda s, idle: s.add_rows(np.ones((3, 90)), upper=1e4),
        lambda s, idle: s.add_columns(50, np.ones(40)),
        lambda s, idle: s.remove_columns(idle),
        lambda s, idle: s.set_entries(at(0), idle, 0.0),
    ],
)
def test_the_factors_last_through_a_change_that_leaves_the_basis_as_it_is(change):
    solver = Solver(covering())
    first = solver.solve()
    solver._warm.tableau.refactorise()
    before = factors(solver)
    change(solver, np.flatnonzero(first.z > 0)[:3])
    result = solver.solve()
    assert factors(solver) is before and result.pivots == 0
    assert result.objective == pytest.approx(first.objective)


def test_cuts_are_added_to_the_factors_and_pivoted_on():
    solver, rng = Solver(covering()), np.random.default_rng(0)
    result = solver.solve()
    for _ in range(60):
        cut = rng.random(90)
        solver.add_rows(cut, lower=1.01 * cut @ result.x)
        result = solver.solve()
        assert result.details.start == USED and result.pivots > 0
    assert_optimal_vertex(solver.problem, result)


@pytest.mark.parametrize("unit", [1e-7, 1e9])
def test_the_scaling_follows_a_change_of_units(unit):
    solver, rows, columns = Solver(lp := covering(), method="simplex"), np.arange(40), np.arange(90)
    best = solver.solve().objective - 3
    solver.offset = 0
    solver.set_limits(rows, unit * lp.row_lower)
    assert (result := solver.solve()).objective == pytest.approx(unit * best)
    solver.set_cost(columns, unit * lp.c)
    assert solver.solve().objective == pytest.approx(unit**2 * best)
    solver.set_entries(*lp.A.nonzero(), unit * lp.A.toarray()[lp.A.nonzero()])
    assert (last := solver.solve()).objective == pytest.approx(unit * best)
    assert result.iterations == last.iterations == 0


def test_it_chooses_the_simplex_method_only_for_a_tiny_first_lp():
    assert Solver(workshop()).solve().details.start == "the slack basis was used"
    assert Solver(covering(), method="ipm").solve().iterations > 0
    solver = Solver(lp := covering(rows=150, columns=300))
    first = solver.solve()
    assert first.iterations > 0
    assert_optimal_vertex(lp, first)
    first.basis.columns[:] = "upper"
    assert (second := solver.solve()).iterations == second.pivots == 0


def test_a_hopeless_start_is_given_up_early(monkeypatch):
    solver = Solver(covering(rows=150, columns=300), method="simplex")
    whole = solver.solve().pivots
    cold_work = solver._warm.tableau.work_done / 10
    monkeypatch.setattr(warm_start, "guessed_cold_work", lambda *_: cold_work)
    solver = Solver(solver.problem)
    solver.solve(max_pivots=0)
    start = solver._warm
    result = solver.solve()
    assert result.details.start == "the start was given up: it needs too many pivots"
    assert cold_work / 4 < start.tableau.work_done < cold_work / 2 and start.tableau.pivots < whole
    assert_optimal_vertex(solver.problem, result)


@pytest.mark.parametrize("seed", range(12))
def test_plain_solve_can_use_the_simplex_method_alone(seed):
    lp = random_lp(seed, 12, 16, degenerate=seed % 2, maximize=seed % 3 == 0)
    result = lpsolve.solve(lp, method="simplex")
    assert result.iterations == 0 < result.pivots
    assert result.objective == pytest.approx(lpsolve.solve(lp).objective, rel=1e-7, abs=1e-7)
    assert_optimal_vertex(lp, result)


def test_it_goes_on_from_infeasible_and_unbounded_lps():
    solver = Solver(workshop())
    solver.set_bounds("doors", lower=5)
    assert "saw" in (result := solver.solve()).message and result.status == "infeasible"
    solver.set_bounds("doors", 3, 2)
    assert "above its upper limit" in solver.solve().message
    solver.set_bounds("doors", 0, None)
    solver.remove_rows(["saw", "bench"])
    assert "doors" in (result := solver.solve()).message and result.status == "unbounded"
    solver.maximize = False
    assert (result := solver.solve()).objective == 0 and result.iterations == 0


def test_max_pivots_gives_rising_bounds_and_goes_on():
    solver, best = Solver(lp := covering()), lpsolve.solve(covering(), vertex=True).objective
    bounds = []
    while (result := solver.solve(max_pivots=3)).status == "iteration_limit":
        assert (
            result.pivots == 3 and result.y.min() >= 0 and (lp.c - result.y @ lp.A).min() > -1e-12
        )
        assert result.objective == pytest.approx(3 + result.y @ lp.row_lower)
        bounds.append(result.objective)
    assert len(bounds) > 3 and bounds == sorted(bounds) and bounds[-1] <= best
    assert result.objective == pytest.approx(best)


def test_a_solve_that_needs_just_max_pivots_is_optimal():
    needed = Solver(covering()).solve().pivots
    assert Solver(covering()).solve(max_pivots=needed).status == "optimal"


def test_strong_branching_never_loses_the_parent_s_bound():
    solver = Solver(covering())
    parent = solver.solve()
    for j in np.flatnonzero(parent.x > 0):
        solver.set_bounds(at(j), upper=parent.x[j] / 2)
        bound, best = solver.solve(max_pivots=1).objective, lpsolve.solve(solver.problem).objective
        assert parent.objective - 1e-9 <= bound <= best + 1e-6
        solver.set_bounds(at(j), upper=inf)


@pytest.mark.parametrize("sense", [1, -1])
def test_a_cutoff_saves_pivots_and_is_proven(sense, tmp_path):
    lp = covering()
    lp.c, lp.maximize = sense * lp.c, sense < 0
    best = Solver(lp).solve()
    cutoff, solver = (best.objective + 3) / 2, Solver(lp)
    result = solver.solve(cutoff=cutoff)
    assert result.status == lpsolve.Status.CUTOFF and result.pivots < best.pivots / 2
    assert sense * cutoff < sense * result.objective <= sense * best.objective
    assert result.verification and lpsolve.verify(lp, result) and "cutoff" in repr(result)
    result.objective = best.objective + sense
    assert not lpsolve.verify(lp, result)
    assert solver.solve(cutoff=best.objective + sense * 1e-3).status == "optimal"
    assert solver.solve(cutoff=cutoff).status == "cutoff"
    assert Solver(lp, method="ipm").solve(cutoff=cutoff).status == "cutoff"


def test_the_callback_sees_pivots_and_changes_nothing():
    seen = []
    result = Solver(covering(), callback=seen.append).solve()
    assert [progress.iteration for progress in seen[:4]] == [0, 1, 2, 3]
    assert seen[0].primal_residual > 0 and seen[0].primal_objective == 3
    assert result.x.tolist() == Solver(covering()).solve().x.tolist()


def interrupt(progress):
    if progress.iteration == 5:
        raise KeyboardInterrupt


@pytest.mark.parametrize(
    ("options", "status", "pivots"),
    [
        ({"callback": lambda progress: progress.iteration == 5}, "interrupted", 5),
        ({"callback": interrupt}, "interrupted", 5),
        ({"time_limit": 0}, "time_limit", 0),
    ],
)
def test_it_goes_on_after_a_stop(options, status, pivots):
    solver = Solver(lp := covering())
    with ctrl_c.handled_by_caller():
        stopped = solver.solve(**options)
    assert (stopped.status, stopped.pivots, stopped.iterations) == (status, pivots, 0)
    assert stopped.x is not None
    assert_optimal_vertex(lp, result := solver.solve())
    assert result.pivots <= Solver(lp).solve().pivots - pivots + 2
    assert lpsolve.solve(lp, start=stopped).details.start == USED


@pytest.mark.parametrize("error", [ZeroDivisionError, MemoryError])
def test_the_callback_s_own_error_reaches_the_caller(error):
    def fail(progress):
        raise error

    solver = Solver(covering())
    with pytest.raises(error):
        solver.solve(callback=fail)
    assert solver.solve().status == "optimal"


def test_the_callback_may_not_change_the_solver():
    solver = Solver(covering())
    with pytest.raises(RuntimeError, match="in use"):
        solver.solve(callback=lambda progress: solver.remove_rows(at(0)))
    assert solver.shape == (40, 90) and solver.solve().status == "optimal"


def test_a_start_takes_it_back_to_an_earlier_basis():
    solver = Solver(lp := covering())
    first = solver.solve()
    solver.set_cost(np.arange(90), lp.c[::-1])
    assert solver.solve().pivots > 5
    solver.set_cost(np.arange(90), lp.c)
    assert solver.solve(start=first).pivots == solver.solve(start=first.basis).pivots == 0
    assert_optimal_vertex(lp, solver.solve(start=lpsolve.solve(lp)))
    assert_optimal_vertex(lp, solver.solve(start=lpsolve.Result("infeasible")))


@pytest.mark.parametrize("seed", range(4))
def test_a_row_of_the_tableau_holds_at_every_point(seed):
    lp = random_lp(seed, 9, 14)
    lp.A = lp.A @ sp.diags_array(unit := 10.0 ** np.arange(-7, 7))
    lp.c, lp.col_lower, lp.col_upper = lp.c * unit, lp.col_lower / unit, lp.col_upper / unit
    basis = (solver := Solver(lp)).solve().basis
    basic = np.flatnonzero(np.concatenate([basis.columns, basis.rows]) == "basic")
    for j in basic[basic < 14]:
        row = solver.tableau_row(int(j))
        assert row[basic].tolist() == (basic == j).tolist()
        assert (abs(row[:14] + row[14:] @ lp.A) <= 1e-12 * (abs(row[14:]) @ abs(lp.A))).all()
    assert solver.solve().pivots == 0
    with pytest.raises(ValueError, match="is not basic"):
        solver.tableau_row(at(np.flatnonzero(basis.columns != "basic")[0]))
    with pytest.raises(ValueError, match="solve the LP first"):
        Solver(lp).tableau_row(0)


def test_a_pickle_keeps_changes_options_and_basis():
    solver = Solver(covering(), tolerance=1e-9)
    first = solver.solve()
    solver.add_rows(np.ones(90), upper=1e4, names="roomy")
    stored = pickle.dumps(solver)
    assert b"lpsolve.simplex" not in stored
    result = (twin := pickle.loads(stored)).solve()
    assert result.pivots == 0 and result.objective == pytest.approx(first.objective)
    assert twin._options.run.tolerance == 1e-9 and result.row_names[-1] == "roomy"


def test_an_old_result_has_no_pivots():
    result = lpsolve.solve(workshop())
    del vars(result)["pivots"]
    assert pickle.loads(pickle.dumps(result)).pivots == 0


def test_solvers_on_threads_give_what_they_give_alone():
    def loop(seed):
        solver, rng, answers = Solver(covering(seed)), np.random.default_rng(seed), []
        for _ in range(15):
            solver.set_cost(np.arange(90), rng.uniform(1, 2, 90))
            solver.add_rows(rng.random(90), lower=9)
            answers.append(solver.solve().x.tolist())
        return answers

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(loop, range(3))) == list(map(loop, range(3)))


@pytest.mark.compiled_only
def test_memory_does_not_grow_with_the_number_of_solves():
    solver, rng = Solver(assignment(np.ones((4, 4)))), np.random.default_rng(0)

    def held_after(solves):
        for k in range(solves):
            solver.add_rows(rng.random(16), upper=3, names=f"cut{k}")
            solver.set_cost(np.arange(16), rng.random(16))
            solver.solve()
            solver.remove_rows(f"cut{k}")
        gc.collect()
        traces = tracemalloc.take_snapshot().traces
        return sum(trace.size for trace in traces if trace.size < 2**17)  # but the shared blocks

    tracemalloc.start()
    try:
        before, after = held_after(100), held_after(600)
    finally:
        tracemalloc.stop()
    assert after < before + 20_000


def test_the_options_that_only_solve_can_meet_still_work():
    solver = Solver(LinearProgram([1, 1], [[1, 1]], Fraction(1, 3)), exact=True)
    assert solver.solve().exact.objective == Fraction(1, 3)
    solver.add_rows([1, 0], Fraction(3, 7))
    assert solver.solve().exact.objective == Fraction(3, 7)
    solver = Solver(LinearProgram([1], [[1], [1]], [1, None], [None, 1 - 1e-4]))
    assert solver.solve().status == "infeasible"
    assert solver.solve(feasibility_tolerance=1e-3).status == "optimal"


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: Solver("model.mps"), TypeError, "expected a LinearProgram"),
        (lambda: Solver(workshop(), tolerence=1e-6), TypeError, "'tolerence' is no option"),
        (lambda: Solver(workshop(), method="dual"), ValueError, "method is 'dual'"),
        (lambda: Solver(workshop()).solve(max_pivots=-1), ValueError, "max_pivots is -1"),
        (lambda: Solver(workshop()).solve(cutoff=np.nan), ValueError, "cutoff is nan"),
        (lambda: Solver(workshop()).solve(start=[1]), TypeError, "start must be"),
        (lambda: setattr(Solver(workshop()), "offset", inf), ValueError, "offset is inf"),
    ],
)
def test_bad_arguments_are_named(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_an_exact_solver_keeps_a_fraction_as_its_offset():
    solver = lpsolve.Solver(lpsolve.LinearProgram([Fraction(1, 7)], [[1]], 1, None), exact=True)
    solver.solve()
    solver.offset = Fraction(1, 3)
    assert solver.solve().exact.objective == Fraction(10, 21)
    solver.offset = 1
    assert solver.solve().exact.objective == Fraction(8, 7)


def test_a_solution_that_stands_is_checked_against_each_new_lp():
    solver = Solver(lp := covering())
    first = solver.solve()
    x, y, used = first.x.copy(), first.y.copy(), int(first.x.argmax())
    first.x[:] = first.y[:] = first.z[:] = 7
    solver.set_bounds(at(used), upper=x[used] + 1)
    again = solver.solve()
    assert again.x.tolist() == x.tolist() and again.y.tolist() == y.tolist()
    solver.offset = 10
    assert solver.solve().objective == pytest.approx(again.objective + 7)
    solver.set_bounds(at(used), upper=x[used] * (1 - 1e-11))  # within the simplex tolerance
    assert solver.solve().x[used] < x[used]
    solver.set_cost(np.arange(90), 3 * lp.c)
    assert solver.solve().y == pytest.approx(3 * y)


@pytest.mark.parametrize("seed", range(6))
def test_the_short_way_gives_what_the_judge_and_the_residuals_would(seed):
    lp, rng = random_lp(seed, 10, 14, degenerate=seed % 2), np.random.default_rng(seed)
    solver = Solver(lp)
    for k in range(30):
        j = rng.integers(14, size=1)
        if k % 3:
            solver.set_cost(j, lp.c[j] * rng.uniform(0.9, 1.1))
        else:
            solver.set_bounds(j, upper=lp.col_upper[j] + rng.random())
        if (result := solver.solve()).status == "optimal":
            evidence = Evidence(now := solver.problem, 1e-8)
            with np.errstate(all="ignore"):
                evidence.offer(Solution(result.x, result.y, result.z, basis=result.basis))
            assert evidence.is_settled() and result.verification == measured(now, result, True)
            assert result._limits.activity == pytest.approx(now.A @ result.x)


def test_a_result_s_names_and_basis_are_its_own_whenever_they_are_read():
    solver = Solver(workshop())
    first, second, third = solver.solve(), solver.solve(), solver.solve()
    first.row_names[0], first.basis.rows[:] = "other", "zero"
    solver.remove_rows("saw")
    assert solver.solve().row_names == ["lathe", "bench"]
    for result in pickle.loads(pickle.dumps(second)), dataclasses.replace(third), second:
        assert result.row_names == ["saw", "lathe", "bench"]
        assert result.basis.rows.tolist() == ["basic", "upper", "upper"]
    assert vars(pickle.loads(pickle.dumps(third.basis))).keys() == {"columns", "rows"}
    assert first.timings is not third.timings and first.details.rules is not third.details.rules


def test_the_scaling_follows_many_small_changes_of_limits():
    solver = Solver(lp := covering())
    best = solver.solve().objective - 3
    solver.offset = 0
    for i in range(40):
        solver.set_limits(at(i), 1e-9 * lp.row_lower[i])
        result = solver.solve(method="simplex")
    assert result.objective == pytest.approx(1e-9 * best, abs=0) and result.iterations == 0


@pytest.mark.parametrize(("most", "status"), [(inf, "optimal"), (0.5, "infeasible")])
def test_a_dual_method_with_no_prices_hands_over_to_the_primal(most, status):
    """Each column is at least the one before it, so each dual pivot breaks the next row."""
    A = sp.eye_array(100, 101) - sp.eye_array(100, 101, k=1)
    lp = LinearProgram(0, A, None, 0, np.eye(101)[0], [inf] * 100 + [most])
    by_dual, by_both = Solver(lp).solve(max_pivots=1000), Solver(lp).solve()
    assert by_dual.status == by_both.status == status and by_both.iterations == 0
    assert by_dual.pivots <= 100 < by_both.pivots <= 162


def balance(flow):
    """Two large flows cancel, and leave a small need to a column with a rounded entry."""
    return LinearProgram([0, 0, 1], [[1, -1, 0.1]], 0.001, None, [flow, flow, 0], [flow, flow, inf])


def test_exact_terms_beside_a_rounded_entry_raise_no_doubt():
    result = Solver(balance(1e6)).solve()
    assert (result.message, result.iterations) == ("", 0)
    assert result.objective == pytest.approx(0.01, rel=1e-12)


@pytest.mark.parametrize(("flow", "is_used"), [(1e6 + 0.1, True), (1e9 + 0.1, False)])
def test_a_warm_start_puts_up_only_with_a_small_doubt_about_the_data(flow, is_used):
    solver = Solver(balance(1e6))
    solver.solve()
    solver.set_bounds(at(0, 1), flow, flow)
    result = solver.solve()
    assert (result.details.start == USED) == is_used and result.status == "optimal"
    assert not is_used or "the rounding of the data may be worth" in result.message
