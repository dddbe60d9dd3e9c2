import numpy as np
import pytest
import scipy.sparse as sp
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from simplex.vertex_cases import ClockThatStops, inf, is_feasible, random_lp, workshop

import lpsolve
from lpsolve import LinearProgram
from lpsolve.analysis import conflicts
from lpsolve.cli import main
from lpsolve.problem import altered
from lpsolve.runtime.errors import NumericalError


def overbooked():
    return LinearProgram(
        [1, 1, 1],
        [[1, 1, 1], [3, 2, 0], [0, 1, 0]],
        [-inf, -inf, 7],
        [100, 18, 9],
        [2, 0, 0],
        [5, inf, inf],
        row_names=["space", "bench", "order"],
        col_names=["doors", "windows", "frames"],
    )


def assert_proven_infeasible(found):
    proof = lpsolve.Result(lpsolve.Status.INFEASIBLE, dual_ray=found.dual_ray)
    assert lpsolve.verify(found.problem, proof)


def assert_irreducible(lp, found):
    problem = found.problem
    assert found.irreducible and not found.message
    assert_proven_infeasible(found)
    assert not is_feasible(problem)
    rows = [problem.row_name(i) for i in range(problem.A.shape[0])]
    assert rows == [lp.row_name(i) for i in found.rows]
    bounded = np.flatnonzero(np.isfinite(problem.col_lower) | np.isfinite(problem.col_upper))
    assert [problem.col_name(j) for j in bounded] == [lp.col_name(j) for j in found.columns]
    for side in "row_lower", "row_upper", "col_lower", "col_upper":
        for k in np.flatnonzero(np.isfinite(getattr(problem, side))):
            limits = getattr(problem, side).copy()
            limits[k] = -inf if side.endswith("lower") else inf
            assert is_feasible(altered(problem, **{side: limits})), (side, k)


def test_a_known_conflict():
    found = lpsolve.conflict(overbooked())
    assert (found.rows.tolist(), found.columns.tolist()) == ([1, 2], [0])
    assert [line.strip() for line in str(found).splitlines()[1:]] == [
        "bench: 3 doors + 2 windows <= 18",
        "order: windows >= 7",
        "doors >= 2",
    ]
    assert_irreducible(overbooked(), found)


@settings(max_examples=40)
@given(st.integers(0, 10**6), st.booleans())
def test_every_member_is_needed(seed, degenerate):
    lp = random_lp(seed, 12, 7, degenerate)
    shift = np.random.default_rng(seed).integers(-3, 4, 12)
    lp = altered(lp, row_lower=lp.row_lower + shift, row_upper=lp.row_upper + shift)
    assume(not is_feasible(lp))
    assert_irreducible(lp, lpsolve.conflict(lp))


def test_members_of_tiny_weight_are_kept_if_they_are_needed():
    """The rows say x[k] >= 10 x[k + 1] + x[k + 2], so the weights span ten decades."""
    A = np.eye(10, 12) - 10 * np.eye(10, 12, k=1) - np.eye(10, 12, k=2)
    lp = LinearProgram(np.zeros(12), A, 0, inf, [-inf] * 10 + [1, 0], [1] + [inf] * 11)
    found = lpsolve.conflict(lp)
    assert (found.rows.tolist(), found.columns.tolist()) == (list(range(10)), [0, 10, 11])
    assert found.irreducible


@pytest.mark.parametrize(
    ("lp", "rows", "columns", "text"),
    [
        (LinearProgram([1, 1], [[1, 1]], 0, 1, [0, 3], [1, 2]), [], [1], "3 <= x1 <= 2"),
        (LinearProgram([1], [[1], [2]], [0, 5], [1, 4]), [1], [], "r1: 5 <= 2 x0 <= 4"),
        (LinearProgram([1], [[1], [0]], [0, 1], inf), [1], [], "r1: 0 >= 1"),
        (LinearProgram([], np.zeros((1, 0)), -inf, -1), [0], [], "r0: 0 <= -1"),
    ],
    ids=["crossed bounds", "crossed row", "empty row", "no columns"],
)
def test_one_member_can_clash_alone(lp, rows, columns, text):
    found = lpsolve.conflict(lp)
    assert (found.rows.tolist(), found.columns.tolist()) == (rows, columns)
    assert found.irreducible and text in str(found)
    assert lpsolve.solve(found.problem).status == "infeasible"


@pytest.mark.parametrize("lp", [workshop(), LinearProgram([-1], [[1]], 0, inf)])
def test_a_feasible_lp_has_no_conflict(lp):
    with pytest.raises(ValueError, match="is feasible"):
        lpsolve.conflict(lp)


@pytest.mark.parametrize(("error", "cause"), [(None, "time limit"), (KeyboardInterrupt, "interr")])
@pytest.mark.parametrize("looks", [0, 1])
def test_a_search_that_is_cut_short_gives_an_infeasible_set(monkeypatch, error, cause, looks):
    monkeypatch.setattr(conflicts, "Clock", lambda limit: ClockThatStops(looks, error))
    found = lpsolve.conflict(overbooked())
    assert not found.irreducible and cause in found.message
    assert "not yet irreducible" in str(found)
    assert_proven_infeasible(found)


def test_a_search_that_fails_says_why_and_a_faulty_division_is_not_hidden(monkeypatch):
    error = NumericalError("the basis is singular")
    monkeypatch.setattr(conflicts, "Clock", lambda limit: ClockThatStops(0, error))
    found = lpsolve.conflict(overbooked())
    assert not found.irreducible and "the basis is singular" in found.message
    monkeypatch.setattr(conflicts, "Clock", lambda limit: ClockThatStops(0, ZeroDivisionError))
    with pytest.raises(ZeroDivisionError):
        lpsolve.conflict(overbooked())


def test_the_search_needs_no_farkas_vector(monkeypatch):
    monkeypatch.setattr(conflicts, "solve", lambda lp, time_limit: lpsolve.Result("time_limit"))
    assert_irreducible(overbooked(), lpsolve.conflict(overbooked()))
    with pytest.raises(ValueError, match="feasible"):
        lpsolve.conflict(workshop())
    with pytest.raises(TimeoutError, match="before any proof"):
        lpsolve.conflict(overbooked(), time_limit=1e-9)


@pytest.mark.compiled_only
def test_a_large_farkas_vector_is_thinned_out_before_the_time_limit(monkeypatch):
    """1,500 items of at least 1 each, by a row, must fit under a budget of 100."""
    A = sp.vstack([sp.eye_array(1500), np.ones((1, 1500))])
    lp = LinearProgram(np.zeros(1500), A, [1] * 1500 + [-inf], [inf] * 1500 + [100])
    ray = np.append(np.random.default_rng(0).uniform(0.4, 0.6, 1500), -1)
    answer = lpsolve.Result("infeasible", dual_ray=ray)
    monkeypatch.setattr(conflicts, "solve", lambda lp, time_limit: answer)
    assert len(lpsolve.conflict(lp).rows) >= 102
    sizes = []
    for looks in range(0, 100, 10):
        monkeypatch.setattr(conflicts, "Clock", lambda limit, looks=looks: ClockThatStops(looks))
        found = lpsolve.conflict(lp)
        assert_proven_infeasible(found)
        sizes += [] if found.irreducible else [len(found.rows) + len(found.columns)]
    assert sizes[0] == 3001 and min(sizes) < 2500


def test_names_stay_text():
    lp = altered(overbooked(), row_names=["a", "<b>\x1b[2J", "c"])
    found = lpsolve.conflict(lp)
    assert "\x1b" not in str(found) and "<b>" not in found._repr_html_()


@pytest.mark.compiled_only
@pytest.mark.parametrize("name", ["bgprtr", "box1", "forest6", "klein1", "pang", "woodinfe"])
def test_public_infeasible_lps(lp_folder, name):
    lp = lpsolve.read(lp_folder / "infeasible" / f"{name}.mps.bz2")
    assert_irreducible(lp, lpsolve.conflict(lp))


@pytest.mark.parametrize("output", ["conflict.lp", "conflict.mps"])
def test_the_command_prints_and_writes_the_conflict(tmp_path, capsys, output):
    lpsolve.write(overbooked(), tmp_path / "model.mps")
    assert main(["conflict", str(tmp_path / "model.mps"), "-o", str(tmp_path / output)]) == 3
    text = capsys.readouterr().out
    assert "order: windows >= 7" in text and "space" not in text
    written = lpsolve.read(tmp_path / output)
    assert written.row_names == ["bench", "order"] and not is_feasible(written)


def test_the_command_on_a_feasible_lp(tmp_path, capsys):
    model = tmp_path / "model.mps"
    lpsolve.write(workshop(), model)
    assert main(["conflict", str(model), "-o", str(tmp_path / "conflict.lp")]) == 0
    assert "feasible" in capsys.readouterr().out
    assert list(tmp_path.iterdir()) == [model]
    assert main(["conflict", str(model), "-o", str(model)]) == 2


@pytest.mark.compiled_only
@pytest.mark.parametrize("name", ["qual", "vol1", "cplex2"])
def test_a_member_is_not_dropped_for_its_tiny_weight_alone(lp_folder, name):
    found = lpsolve.conflict(lpsolve.read(lp_folder / "infeasible" / f"{name}.mps.bz2"))
    assert found.irreducible
    assert lpsolve.solve(found.problem, exact=True).status == "infeasible"
