"""An edit in place is never lost, never changes anything else, and never crashes the process."""

import copy
import pickle

import numpy as np
import pytest
import scipy.sparse as sp
from model_files import assert_same_bits
from solver.answers import covering, inf, workshop

import lpsolve
from lpsolve import LinearProgram, Result, Status
from lpsolve.analysis.repair import NoRepair
from lpsolve.formats.basis import write_basis
from lpsolve.formats.solution import read_solution, write_solution
from lpsolve.formats.start import read_start
from lpsolve.ipm import steps
from lpsolve.model import inputs
from lpsolve.postsolve import postsolve, restore_dual_ray, restore_primal_ray
from lpsolve.presolve import presolve

ENTRIES = np.array([[1.0, 0], [0, 2], [3, 2]])
VECTORS = "c", "row_lower", "row_upper", "col_lower", "col_upper"


def test_the_setters_change_the_arrays_that_the_user_holds():
    lp = workshop()
    held = dict(vars(lp))
    lp.set_cost("doors", 4)
    lp.set_limits("saw", upper=1e30)
    lp.set_bounds("windows", 1, 7)
    assert all(getattr(lp, key) is value for key, value in held.items())
    assert held["c"].tolist() == [4, 5] and held["row_upper"].tolist() == [inf, 12, 18]
    held["row_upper"][2] = 21
    assert lpsolve.solve(lp).objective == pytest.approx(42)


def test_an_addition_keeps_the_arrays_that_it_does_not_lengthen():
    lp = workshop()
    cost = lp.c
    lp.add_rows([1, 1], upper=9)
    assert lp.c is cost
    upper = lp.row_upper
    lp.add_columns(1, [1, 1, 1, 1])
    assert lp.row_upper is upper


def test_a_setter_keeps_what_the_user_assigned():
    lp = workshop()
    lp.A, lp.row_upper = A, upper = lp.A.tolil(), [4, 12, 18]
    lp.set_limits("saw", upper=5)
    assert lp.A is A and lp.row_upper is upper and upper == [5, 12, 18]


@pytest.mark.parametrize(
    "upper", [np.array([4, 4, 4]), np.broadcast_to(4.0, 3), np.full(3, 4, np.float32), 4, (4, 4, 4)]
)
def test_a_vector_that_cannot_hold_the_change_is_replaced(upper):
    lp = workshop()
    lp.row_upper = upper
    lp.set_limits("lathe", upper=0.1)
    assert lp.row_upper.tolist() == [4, 0.1, 4]


def test_a_setter_changes_one_side_of_limits_that_share_an_array():
    lp = workshop()
    lp.row_lower = lp.row_upper
    lp.set_limits("saw", upper=5)
    assert (lp.row_lower[0], lp.row_upper[0]) == (4, 5)


@pytest.mark.parametrize(
    "answer",
    [
        lpsolve.solve,
        lambda lp: lpsolve.sensitivity(lp, lpsolve.solve(lp)).vertex,
        lambda lp: lpsolve.repair(lp).result,
        lambda lp: Result(Status.OPTIMAL, x=np.array([2.0, 6]), col_names=lp.col_names),
    ],
)
def test_a_result_has_its_own_names(answer):
    lp = workshop()
    result = answer(lp)
    lp.col_names.reverse()
    assert result.value("doors") == pytest.approx(2)


def ruin(lp):
    lp.A.data *= 2
    for key in VECTORS:
        getattr(lp, key)[:] = 1
    for names in lp.row_names, lp.col_names:
        (names or []).reverse()


@pytest.mark.parametrize("rules", ["all", "none"])
def test_postsolve_does_not_see_later_edits(rules):
    lp = workshop()
    presolved = presolve(lp, rules)
    inner = lpsolve.solve(presolved.problem)
    before, reduced = postsolve(presolved, inner.x, inner.y), presolved.problem.copy()
    ruin(lp)
    lp.A.resize(3, 3)
    assert all(map(np.array_equal, postsolve(presolved, inner.x, inner.y), before))
    assert_same_bits(presolved.problem, reduced)
    assert presolved.problem.col_names == reduced.col_names
    ruin(presolved.problem)
    assert_same_bits(presolved.original, workshop())


@pytest.mark.parametrize(
    "edit",
    [
        lambda presolved: presolved.original.A.resize(1, 1),
        lambda presolved: presolved.original.A.indices.fill(10**9),
        lambda presolved: presolved.problem.A.indices.fill(10**9),
        lambda presolved: presolved.rows.fill(10**9),
        lambda presolved: presolved.columns.fill(-1),
    ],
)
@pytest.mark.parametrize("kept", [copy.copy, lambda value: pickle.loads(pickle.dumps(value))])
def test_an_edit_of_what_presolve_returned_is_checked(edit, kept):
    presolved = kept(presolve(covering()))
    y, x = map(np.zeros, presolved.problem.A.shape)
    edit(presolved)
    for call, *vectors in (postsolve, x, y), (restore_dual_ray, y), (restore_primal_ray, x):
        with pytest.raises(ValueError, match=r"has been changed|not a valid sparse"):
            call(presolved, *vectors)


def test_an_edit_after_stepping_has_begun_changes_nothing():
    lp = workshop()
    going = steps(lp)
    ruin(lp)
    assert np.array_equal([step.x for step in going], [step.x for step in steps(workshop())])


def test_an_edit_by_the_callback_changes_nothing():
    lp = workshop()
    result = lpsolve.solve(lp, presolve=False, callback=lambda progress: ruin(lp))
    assert (result.objective, result.value("doors")) == pytest.approx((36, 2))


@pytest.mark.parametrize(
    "call",
    [
        lambda lp, result, path: write_solution(lp, result, path),
        lambda lp, result, path: read_solution(lp, path),
        lambda lp, result, path: read_start(lp, path),
        lambda lp, result, path: write_basis(lp, result.basis, path.with_suffix(".bas")),
        lambda lp, result, path: lpsolve.write(lp, path.with_suffix(".mps")),
        lambda lp, result, path: lpsolve.verify(lp, result),
        lambda lp, result, path: lpsolve.sensitivity(lp, result),
        lambda lp, result, path: lpsolve.conflict(lp),
        lambda lp, result, path: lpsolve.repair(lp),
        lambda lp, result, path: lpsolve.explain(lp),
        lambda lp, result, path: presolve(lp),
        lambda lp, result, path: next(steps(lp)),
        lambda lp, result, path: lp.add_rows([1, 1]),
        lambda lp, result, path: lp.copy(),
        lambda lp, result, path: str(lp),
    ],
)
def test_every_entry_checks_the_lp(call, tmp_path):
    lp = workshop()
    result = lpsolve.solve(lp, vertex=True)
    write_solution(lp, result, path := tmp_path / "answer.csv")
    lp.A.indices[1] = 10**9
    with pytest.raises(ValueError, match="A is not a valid sparse matrix"):
        call(lp, result, path)


def damaged(form, **parts):
    A = form(ENTRIES)
    for name, change in parts.items():
        setattr(A, name, change(getattr(A, name)))
    return A


def lists(*rows):
    return lambda old: np.fromiter(rows, object)


DAMAGED = [
    *(
        damaged(form, **{part: change})
        for form in (sp.csc_array, sp.csr_matrix, sp.bsr_array)
        for part, change in [
            ("indices", lambda old: old + 10**9),
            ("indices", lambda old: old - 1),
            ("indices", lambda old: old.astype(np.int64) + 2**32),
            ("indices", lambda old: old + 0.5),
            ("indptr", lambda old: np.r_[0, np.full(len(old) - 2, 10**9), 0]),
            ("indptr", lambda old: old * 1000),
            ("indptr", lambda old: old + 1),
            ("indptr", lambda old: old[:0]),
            ("data", lambda old: old[:-1]),
            ("data", lambda old: old[None]),
        ]
    ),
    damaged(sp.coo_array, coords=lambda old: (old[0] + 10**9, old[1])),
    damaged(sp.coo_array, coords=lambda old: (old[0], old[1] - 1)),
    damaged(sp.coo_array, data=lambda old: old[:-1]),
    damaged(sp.lil_array, rows=lists([10**9], [1], [0, 1])),
    damaged(sp.lil_array, rows=lists([-1], [1], [0, 1])),
    damaged(sp.lil_array, rows=lists([0, 1], [1], [0])),
    damaged(sp.lil_array, rows=lists([0], [1]), data=lists([1], [2])),
    damaged(sp.dia_array, offsets=lambda old: old[:-1]),
    damaged(sp.dia_array, offsets=lambda old: old * 0),
]


@pytest.mark.parametrize("k", range(len(DAMAGED)))
def test_a_damaged_matrix_of_any_format_is_refused(k):
    lp = workshop()
    lp.A = A = DAMAGED[k]
    for call in lambda: workshop(A=A), lambda: lpsolve.solve(lp), lambda: workshop().add_rows(A):
        with pytest.raises(ValueError, match="A is not a valid sparse matrix"):
            call()


@pytest.mark.parametrize("layout", ["csc", "csr", "bsr", "coo", "lil", "dok", "dia"])
def test_a_sound_matrix_of_any_format_is_kept(layout):
    rng = np.random.default_rng(0)
    for shape in (4, 6), (6, 2), (1, 1):
        for density in 0, 0.4, 1:
            dense = rng.integers(1, 9, shape) * (rng.random(shape) < density)
            lp = LinearProgram(0, sp.csr_array(dense).asformat(layout))
            assert np.array_equal(lp.A.toarray(), dense)


@pytest.mark.parametrize("layout", ["coo", "csr", "dok"])
def test_a_sparse_vector_is_one_row(layout):
    vector = sp.coo_array(np.array([0, 7]))
    if layout == "csr" and not hasattr(vector, "tensordot"):
        pytest.skip("an older SciPy has no CSR vector")
    lp = workshop()
    lp.add_rows(vector.asformat(layout))
    assert lp.A.toarray()[3].tolist() == [0, 7]


def test_an_edit_that_repeats_an_entry_is_summed():
    lp = workshop()
    lp.A.indices[:2] = 2
    assert lp.copy().A.toarray()[:, 0].tolist() == [0, 0, 4] and lp.copy().A.nnz == 3


def test_a_matrix_that_needs_no_conversion_has_the_32_bit_limit_too(monkeypatch):
    A = workshop().A
    monkeypatch.setattr(inputs, "LARGEST_COUNT", 8)
    with pytest.raises(ValueError, match="A is too large"):
        LinearProgram(1, A)


@pytest.mark.parametrize(
    "changes", [{"col_lower": 5}, {"row_lower": 20}, {"row_upper": None}], ids=str
)
def test_a_message_passes_no_escape_code_to_the_terminal(changes):
    names = ["\x1b[2Ja", "\x9bb", "c\n\u202e"]
    lp = workshop(row_names=names, col_names=names[:2], **changes)
    result = lpsolve.solve(lp)
    assert result.message.isprintable() and r"\x" in result.message
    if result.status == Status.INFEASIBLE:
        with pytest.raises(NoRepair) as refusal:
            lpsolve.repair(lp, weights=inf)
        assert str(refusal.value).isprintable() and r"\x" in str(refusal.value)


def test_nor_does_the_refusal_to_step_through_crossed_limits():
    with pytest.raises(ValueError, match=r"column \\x1bc has lower limit"):
        steps(workshop(col_names=["\x1bc", "b"], col_upper=-1))
