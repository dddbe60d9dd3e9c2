import dataclasses
import itertools
import json

import numpy as np
import pytest
from proof.delicate import fit, whole_numbers
from simplex.vertex_cases import assert_optimal_vertex, assignment, inf, random_lp, workshop

import lpsolve
from lpsolve import Basis, LinearProgram
from lpsolve.cli import main
from lpsolve.problem import altered
from lpsolve.runtime.clock import Clock

both_senses = pytest.mark.parametrize("maximize", [False, True])


def ranges_of(lp):
    return lpsolve.sensitivity(lp, lpsolve.solve(lp, vertex=True))


def test_known_ranges():
    ranges = ranges_of(workshop())
    assert ranges.cost_lower == pytest.approx([0, 2])
    assert ranges.cost_upper == pytest.approx([7.5, inf])
    assert ranges.limit == pytest.approx([4, 12, 18])
    assert ranges.limit_lower == pytest.approx([2, 6, 12])
    assert ranges.limit_upper == pytest.approx([inf, 18, 24])
    assert not ranges.cost_one_sided.any() and not ranges.limit_one_sided.any()


def highs_ranging(lp):
    highspy = pytest.importorskip("highspy")
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    (rows, columns), A = lp.A.shape, lp.A.tocsr()
    highs.addVars(columns, lp.col_lower, lp.col_upper)
    highs.changeColsCost(columns, np.arange(columns), lp.c)
    highs.addRows(rows, lp.row_lower, lp.row_upper, A.nnz, A.indptr[:-1], A.indices, A.data)
    if lp.maximize:
        highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
    highs.run()
    return highs.getRanging()[1]


@both_senses
@pytest.mark.parametrize("seed", range(25))
def test_ranges_agree_with_highs(seed, maximize):
    lp = random_lp(seed, maximize=maximize)
    ours, theirs = ranges_of(lp), highs_ranging(lp)
    assert ours.cost_lower == pytest.approx(theirs.col_cost_dn.value_[:12])
    assert ours.cost_upper == pytest.approx(theirs.col_cost_up.value_[:12])
    active = ours.vertex.basis.rows != "basic"  # of the others, HiGHS ranges the activity
    assert ours.limit_lower[active] == pytest.approx(np.array(theirs.row_bound_dn.value_)[active])
    assert ours.limit_upper[active] == pytest.approx(np.array(theirs.row_bound_up.value_)[active])


def keeps_its_basis(lp, basis):
    result = lpsolve.solve(lp, vertex=True)
    if result.status != "optimal":
        return False
    moves = np.concatenate([lp.col_lower < lp.col_upper, lp.row_lower < lp.row_upper])
    old, new = (np.concatenate([b.columns, b.rows]) for b in (basis, result.basis))
    return np.array_equal(old == "basic", new == "basic") and (old == new)[moves].all()


def probes(value, lower, upper):
    """Values just inside and just outside a range, and whether each is inside."""
    for end, outwards in (lower, -1), (upper, 1):
        if np.isinf(end):
            yield value + 100 * outwards, True
        else:
            yield end - outwards * 1e-3 * abs(end - value), True
            yield end + outwards * 1e-3, False


@pytest.mark.compiled_only
@both_senses
@pytest.mark.parametrize("seed", range(6))
def test_the_basis_changes_exactly_at_the_ends_of_each_range(seed, maximize):
    lp = random_lp(seed, 6, 9, maximize=maximize)
    ranges = ranges_of(lp)
    basis = ranges.vertex.basis
    for j in range(9):
        for cost, inside in probes(lp.c[j], ranges.cost_lower[j], ranges.cost_upper[j]):
            changed = altered(lp, c=np.where(np.arange(9) == j, cost, lp.c))
            assert keeps_its_basis(changed, basis) == inside, (j, cost)
    for i in np.flatnonzero(np.isfinite(ranges.limit)):
        for limit, inside in probes(ranges.limit[i], ranges.limit_lower[i], ranges.limit_upper[i]):
            lower, upper = (
                np.where((np.arange(6) == i) & (side == ranges.limit), limit, side)
                for side in (lp.row_lower, lp.row_upper)
            )
            changed = altered(lp, row_lower=lower, row_upper=upper)
            assert keeps_its_basis(changed, basis) == inside, (i, limit)


def test_degeneracy_is_marked():
    three_rows_meet = ranges_of(altered(workshop(), row_upper=[2, 12, 18]))
    assert three_rows_meet.limit_one_sided.all() and not three_rows_meet.cost_one_sided.any()
    tied_costs = ranges_of(altered(workshop(), c=[3, 2]))
    assert tied_costs.cost_one_sided.all() and not tied_costs.limit_one_sided.any()


def test_free_rows_fixed_columns_and_no_rows():
    ranges = ranges_of(LinearProgram([1, 2], [[1, 1]], -inf, inf, [0, 3], [inf, 3]))
    assert ranges.cost_lower.tolist() == [0, -inf] and ranges.cost_upper.tolist() == [inf, inf]
    assert np.isnan(ranges.limit[0])
    assert (ranges.limit_lower[0], ranges.limit_upper[0]) == (-inf, inf)
    ranges = ranges_of(LinearProgram([-1], [], [], [], 0, 1))
    assert (ranges.cost_lower[0], ranges.cost_upper[0], ranges.limit.size) == (-inf, 0, 0)


def test_an_interior_result_is_crossed_over_and_left_as_it_was():
    lp = assignment(np.ones((4, 4)))
    interior = lpsolve.solve(lp, presolve=False)
    assert_optimal_vertex(lp, lpsolve.sensitivity(lp, interior).vertex)
    assert interior.basis is None and interior.x == pytest.approx(0.25)


@pytest.mark.parametrize(
    ("columns", "rows", "complaint"),
    [
        ("basic", "basic upper upper", "dimensions"),
        ("basic basic", "basic basic upper", "4 basic variables for 3 rows"),
        ("basic basic", "basic upper high", "must be one of"),
        ("basic basic", "basic upper lower", "does not have"),
        ("basic lower", "basic upper basic", "singular"),
        ("lower lower", "basic basic basic", "not optimal"),
    ],
)
def test_a_basis_that_does_not_fit_is_refused(columns, rows, complaint):
    result = dataclasses.replace(
        lpsolve.solve(workshop()), basis=Basis(np.array(columns.split()), np.array(rows.split()))
    )
    with pytest.raises(ValueError, match=complaint):
        lpsolve.sensitivity(workshop(), result)


def test_only_an_optimum_of_the_same_lp_has_ranges():
    infeasible = altered(workshop(), col_lower=7)
    with pytest.raises(ValueError, match="infeasible"):
        lpsolve.sensitivity(infeasible, lpsolve.solve(infeasible))
    with pytest.raises(ValueError, match="not an optimum of this LP"):
        lpsolve.sensitivity(infeasible, lpsolve.solve(workshop()))


def report(lp, tmp_path, capsys, *options):
    lpsolve.write(lp, tmp_path / "model.mps")
    assert main(["solve", str(tmp_path / "model.mps"), "--ranges", *options]) == 0
    return capsys.readouterr().out


def test_the_report(tmp_path, capsys):
    text = report(workshop(), tmp_path, capsys)
    lines = [" ".join(line.split()) for line in text.splitlines()]
    assert "doors basic 2 0 3 4.5 3" in lines
    assert "saw basic 2 0 4 inf 2" in lines
    assert "lathe upper 12 1.5 12 6 6" in lines
    assert "degenerate" not in text
    assert "degenerate" in report(altered(workshop(), c=[3, 2]), tmp_path, capsys)


def test_the_report_as_json(tmp_path, capsys):
    record = json.loads(report(workshop(), tmp_path, capsys, "--json"))["ranges"]
    assert record["columns"][1] == {
        "name": "windows",
        "status": "basic",
        "value": 6,
        "reduced_cost": 0,
        "cost": 5,
        "allowable_increase": None,
        "allowable_decrease": pytest.approx(3),
        "one_sided": False,
    }
    assert [row["shadow_price"] for row in record["rows"]] == pytest.approx([0, 1.5, 1])


@pytest.mark.parametrize("vertex", [False, True])
def test_the_time_limit_ends_it_at_any_stage(monkeypatch, vertex):
    lp = assignment(np.random.default_rng(0).uniform(size=(4, 4)))
    result = lpsolve.solve(lp, vertex=vertex)
    expected = lpsolve.sensitivity(lp, result)
    for limit in itertools.count():
        readings = itertools.count()  # the clock runs out at its reading number `limit`
        monkeypatch.setattr(Clock, "elapsed", lambda _, r=readings, k=limit: 2.0 * (next(r) >= k))
        try:
            ranges = lpsolve.sensitivity(lp, result, time_limit=1)
            break
        except TimeoutError:
            continue
    assert limit > 0
    assert np.array_equal(ranges.cost_upper, expected.cost_upper)


def test_the_time_limit_ends_the_ranging_itself(monkeypatch):
    """The tableau reads the clock only after so much work, so this LP is not a small one."""
    lp = assignment(np.random.default_rng(0).uniform(size=(60, 60)))
    result = lpsolve.solve(lp, vertex=True)

    def run_out(*_):
        monkeypatch.setattr(Clock, "elapsed", lambda _: 2e6)

    monkeypatch.setattr("lpsolve.analysis.room.snap", run_out)  # the last step before ranging
    with pytest.raises(TimeoutError):
        lpsolve.sensitivity(lp, result, time_limit=1e6)


def test_a_bad_time_limit_is_refused():
    with pytest.raises(ValueError, match="time_limit"):
        lpsolve.sensitivity(workshop(), lpsolve.solve(workshop()), time_limit=-1)


@pytest.mark.parametrize("beside_easy", [False, True])
@pytest.mark.parametrize("maximize", [False, True])
def test_a_basis_that_floats_cannot_invert_has_its_ranges(maximize, beside_easy):
    """Counting time from the first reading changes neither the duals nor the limits' ranges."""

    def ranges_from(origin):
        lp = fit(origin + 10 * np.arange(5), np.array([10.0, 21, 43, 47, 55]), minimax=True)
        if beside_easy:
            lp.add_columns(-1, np.zeros(10), 0, 4)
            lp.add_rows([0, 0, 0, 2], None, 6)
        lp.c, lp.maximize = -lp.c if maximize else lp.c, maximize
        return lpsolve.sensitivity(lp, lpsolve.solve(lp, vertex=True))

    hard, easy = ranges_from(1.7e15), ranges_from(0)
    assert hard.vertex.verification
    assert hard.vertex.objective == pytest.approx(easy.vertex.objective)
    for name in "limit", "limit_lower", "limit_upper", "limit_one_sided":
        assert getattr(hard, name) == pytest.approx(getattr(easy, name))
    assert hard.cost_lower[2:] == pytest.approx(easy.cost_lower[2:])
    assert hard.cost_upper[2:] == pytest.approx(easy.cost_upper[2:])


@pytest.mark.parametrize("seed", range(30))
def test_ranges_in_fractions_are_those_in_floats(seed, monkeypatch):
    lp = whole_numbers(np.random.default_rng(seed))
    lp.col_lower[:], lp.col_upper[:], lp.maximize = -9, 9, bool(seed % 2)
    lp.row_lower -= 3 * (seed % 3)
    result = lpsolve.solve(lp, vertex=True)
    if result.status == "optimal":
        floats = lpsolve.sensitivity(lp, result)
        monkeypatch.setattr("lpsolve.analysis.room.MAX_INVERSE_NORM", -1)
        fractions = lpsolve.sensitivity(lp, result)
        for name in "cost_lower", "cost_upper", "limit_lower", "limit_upper":
            assert getattr(fractions, name) == pytest.approx(getattr(floats, name), abs=1e-9)
