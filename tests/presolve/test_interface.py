"""What `presolve` and `postsolve` promise to a caller with a solver of their own."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import scipy.sparse as sp
from properties.round_trip import assert_proven, checked_presolve, round_trip
from scipy.optimize import linprog

import lpsolve
from lpsolve import LinearProgram, Result, Status
from lpsolve.experiment.validity.redundancies import PLANTS, planted
from lpsolve.postsolve import postsolve
from lpsolve.presolve import RULE_SETS, presolve
from lpsolve.runtime.clock import Clock

INF = np.inf


def chain(n):
    """x[j] = x[j + 1] for all j, with the least upper bound at 1 and costs that sum to -n."""
    A = sp.eye_array(n - 1, n) - sp.eye_array(n - 1, n, k=1)
    return LinearProgram(-np.ones(n), A, 0, 0, 0, 1 + np.arange(n)[::-1])


class Countdown(Clock):
    """Runs out, or is interrupted, when it has been asked often enough."""

    def __init__(self, looks, interrupt=False):
        self.looks, self.interrupt = looks, interrupt

    def expired(self):
        self.looks -= 1
        if self.looks < 0 and self.interrupt:
            raise KeyboardInterrupt
        return self.looks < 0


def test_the_papers_rules():
    assert set(RULE_SETS["paper"]) == {
        *("empty_row", "empty_column", "fixed_column", "singleton_row", "free_singleton"),
        *("doubleton_singleton", "implied_free_singleton", "forcing_row", "dominated_row"),
        *("dominated_column", "weakly_dominated_column", "forcing_column"),
        *("duplicate_row", "duplicate_column"),
    }


@pytest.mark.parametrize(("rules", "name"), [(True, "all"), (False, "none"), ([], "none")])
def test_other_ways_to_name_a_rule_set(rules, name):
    assert tuple(presolve(chain(3), rules).stats) == RULE_SETS[name]


@pytest.mark.parametrize("rules", ["some", ["empty_row", "magic"], 3, None, "empty_row,magic"])
def test_unknown_rules_are_refused_with_the_choices(rules):
    with pytest.raises(ValueError, match=r"unknown presolve rule.*singleton_row"):
        presolve(chain(3), rules)


def test_sense_offset_and_names_are_kept():
    names = {"row_names": ["fix", "mix"], "col_names": ["a", "b", "c"]}
    A = [[1, 0, 0], [1, 1, 2]]
    lp = LinearProgram([5, 2, 3], A, [2, 0], [2, 9], 0, 4, offset=1, maximize=True, **names)
    presolved = presolve(lp, ["singleton_row", "fixed_column"])
    reduced = presolved.problem
    assert (reduced.maximize, reduced.offset, reduced.c.tolist()) == (True, 11, [2, 3])
    assert (reduced.row_names, reduced.col_names) == (["mix"], ["b", "c"])
    assert (presolved.rows.tolist(), presolved.columns.tolist()) == ([1], [1, 2])
    x, y, z = postsolve(pickle.loads(pickle.dumps(presolved)), [4, 1.5], [1.5])
    assert (x.tolist(), y.tolist(), z.tolist()) == ([2, 4, 1.5], [3.5, 1.5], [0, 0.5, 0])


def test_postsolve_refuses_a_point_of_the_wrong_size():
    with pytest.raises(ValueError, match=r"x has shape \(2,\), but the reduced LP has 3 columns"):
        postsolve(presolve(chain(3), "none"), [0, 0], [0, 0])


def test_crossed_limits_are_infeasible_without_a_ray():
    presolved = presolve(LinearProgram([1], [[1]], 0, 1, 3, 2))
    assert (presolved.status, presolved.dual_ray) == ("infeasible", None)


@pytest.mark.parametrize("shape", [(0, 0), (0, 2), (2, 0)])
def test_lps_without_rows_or_columns(shape):
    presolved = presolve(LinearProgram(np.ones(shape[1]), np.zeros(shape), -1, 1))
    assert (presolved.status, presolved.problem.A.shape) == ("optimal", (0, 0))


def test_a_ray_alone_does_not_make_an_lp_unbounded():
    lp = LinearProgram([-1, 0, 0], [[0, 1, 1], [0, 1, -1], [0, 0, 1]], [2, 3, 1], [2, 3, 9])
    presolved = presolve(lp, ["empty_column"])
    assert presolved.status is None
    assert presolved.primal_ray.tolist() == [1, 0, 0]


def test_numbers_that_outgrow_an_lp_leave_it_unreduced():
    lp = LinearProgram([1, 1], [[1e12, 1]], -INF, 0, [1e12, -INF], [1e12, INF])
    assert presolve(lp, ["fixed_column"]).problem.A.shape == (1, 2)


@pytest.mark.compiled_only
def test_at_the_time_limit_a_pass_stops_with_a_valid_lp():
    lp = chain(60_000)
    presolved = presolve(lp, ["doubleton_equation"], clock=Countdown(2))
    assert 0 < presolved.problem.A.shape[0] < lp.A.shape[0]
    rest = presolve(presolved.problem)
    x, y, z = postsolve(presolved, *postsolve(rest, [], [])[:2])
    assert_proven(lp, Result(Status.OPTIMAL, -60_000, x, y, z), "optimal", -60_000)


@pytest.mark.compiled_only
def test_ctrl_c_gets_through_in_the_middle_of_a_pass():
    with pytest.raises(KeyboardInterrupt):
        presolve(chain(60_000), ["doubleton_equation"], clock=Countdown(2, interrupt=True))


def test_threads_do_not_disturb_each_other():
    lps = [planted(seed, "optimal", list(PLANTS)).lp for seed in range(8)]
    with ThreadPoolExecutor(4) as pool:
        for lp, presolved in zip(lps, pool.map(presolve, lps), strict=True):
            assert np.array_equal(presolved.trail.value, presolve(lp).trail.value)


@pytest.mark.parametrize("seed", range(20))
def test_a_vertex_from_another_solver_is_restored(seed):
    lp, *answer = planted(seed, "optimal", list(PLANTS), ["permuted", "rescaled"])
    presolved = checked_presolve(lp, "paper" if seed % 2 else "all")
    reduced = presolved.problem
    rows, columns = reduced.A.shape
    lower = np.concatenate([reduced.col_lower, reduced.row_lower, [0]])
    upper = np.concatenate([reduced.col_upper, reduced.row_upper, [0]])
    A = np.hstack([reduced.A.toarray(), -np.eye(rows, rows + 1)])
    cost = np.append(reduced.c, np.zeros(rows + 1))
    found = linprog(cost, A_eq=A, b_eq=np.zeros(rows), bounds=np.column_stack([lower, upper]))
    x, y, z = postsolve(presolved, found.x[:columns], found.eqlin.marginals)
    assert_proven(lp, Result(Status.OPTIMAL, found.fun + reduced.offset, x, y, z), *answer)


@pytest.mark.parametrize("rules", ["paper", "all"])
@pytest.mark.parametrize("name", ["afiro", "bore3d", "recipe", "scorpion", "sc205", "vtp.base"])
@pytest.mark.compiled_only
def test_real_lps_shrink_and_come_back(lp_folder, name, rules):
    lp = lpsolve.read(lp_folder / "netlib" / f"{name}.mps.bz2")
    presolved = checked_presolve(lp, rules)
    assert presolved.problem.A.nnz < lp.A.nnz
    assert sum(rule.rows for rule in presolved.stats.values()) == lp.A.shape[0] - len(
        presolved.rows
    )
    assert_proven(lp, round_trip(presolved), "optimal")
