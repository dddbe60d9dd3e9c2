import pickle

import numpy as np
import pytest
import scipy.sparse as sp
from model_files import assert_same_bits
from solver.answers import covering, inf, workshop

import lpsolve
from lpsolve import LinearProgram
from lpsolve.model import inputs

nan = np.nan


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"c": [3, nan]}, r"c\[1\] is nan"),
        ({"c": [inf, 5]}, r"c\[0\] is inf"),
        ({"c": [1, 2, 3]}, r"c has shape \(3,\), but A has 2 columns"),
        ({"c": [[3, 5]]}, r"c has shape \(1, 2\)"),
        ({"c": ["three", 5]}, "c must hold real numbers"),
        ({"c": [1j, 5]}, "c must hold real numbers"),
        ({"c": [[1], [2, 3]]}, "c must hold real numbers"),
        ({"c": [10**400, 5]}, "c must hold real numbers"),
        ({"A": [[1, 0], [0, 2], [3, inf]]}, r"A\[2, 1\] is inf"),
        ({"A": sp.coo_array([[1, 0], [nan, 2], [3, 2]])}, r"A\[1, 0\] is nan"),
        ({"A": [1, 2]}, r"A has shape \(2,\): it must have two dimensions"),
        ({"A": [[1, 0], [2]]}, "A must hold real numbers"),
        ({"A": sp.csr_array(np.full((3, 2), 1j))}, "A must hold real numbers"),
        ({"row_upper": [4, 12]}, r"row_upper has shape \(2,\), but A has 3 rows"),
        ({"row_upper": [4, nan, 18]}, r"row_upper\[1\] is nan"),
        ({"row_upper": [4, 12, -inf]}, r"row_upper\[2\] is -inf"),
        ({"row_lower": 1e20}, r"row_lower\[0\] is 1e\+20"),
        ({"col_lower": [0, inf]}, r"col_lower\[1\] is inf"),
        ({"col_upper": [1, nan]}, r"col_upper\[1\] is nan: give a number, or inf for no limit"),
        ({"offset": inf}, "offset is inf"),
        ({"offset": [1, 2]}, "offset is .*one finite number"),
        ({"maximize": "False"}, "maximize is 'False'"),
        ({"row_names": ["a"]}, "row_names has 1 names, but A needs 3"),
        ({"col_names": "ab"}, "col_names must be a sequence of names"),
    ],
)
def test_bad_input_is_named(changes, words):
    with pytest.raises(ValueError, match=words):
        workshop(**changes)


@pytest.mark.parametrize(
    "form", [np.array, sp.csr_matrix, sp.coo_array, sp.lil_array, sp.dok_array, sp.csc_array]
)
@pytest.mark.parametrize("dtype", [np.int8, np.float32, float])
def test_every_form_of_matrix_gives_the_same_lp(form, dtype):
    lp = workshop(A=form(np.array([[1, 0], [0, 2], [3, 2]], dtype)))
    assert type(lp.A) is sp.csc_array and lp.A.dtype == float
    assert_same_bits(lp, workshop())


@pytest.mark.parametrize("dtype", [float, np.int8])
def test_repeated_entries_are_summed_and_zeros_dropped(dtype):
    A = sp.coo_array((np.array([100, 100, 0], dtype), ([0, 0, 1], [0, 0, 1])), shape=(3, 2))
    lp = workshop(A=A)
    assert lp.A.nnz == 1 and lp.A[0, 0] == 200


def test_scalars_broadcast_and_huge_limits_are_infinite():
    lp = LinearProgram(2, np.ones((2, 3)), -1e20, [9.9e19, 1e30], col_upper=4)
    assert lp.c.tolist() == [2, 2, 2] and lp.col_upper.tolist() == [4, 4, 4]
    assert lp.row_lower.tolist() == [-inf, -inf] and lp.row_upper.tolist() == [9.9e19, inf]


def test_an_empty_list_is_a_matrix_without_rows():
    assert LinearProgram([1, 2], [], [], []).A.shape == (0, 2)


def test_the_arguments_are_neither_changed_nor_shared():
    A = sp.csc_array(([2.0, 0.0, 1.0], [2, 1, 0], [0, 3, 3]), shape=(3, 2))
    upper = np.array([4, 1e30, 18])
    lp = workshop(A=A, row_upper=upper)
    lp.A.data[:], lp.row_upper[:] = 7, 7
    assert A.data.tolist() == [2, 0, 1] and A.indices.tolist() == [2, 1, 0]
    assert upper.tolist() == [4, 1e30, 18]


@pytest.mark.parametrize("options", [{}, {"presolve": False}, {"vertex": True}])
def test_a_solve_leaves_the_lp_alone(options):
    lp = covering()
    before = pickle.loads(pickle.dumps(lp))
    result = lpsolve.solve(lp, **options)
    result.x[:], result.y[:], result.z[:] = 7, 7, 7
    assert_same_bits(lp, before)


def test_edited_attributes_are_checked_again():
    lp = workshop()
    lp.row_upper, lp.A = [4, 12, 21], lp.A.tolil()
    assert lpsolve.solve(lp).objective == pytest.approx(39)
    lp.c[1] = nan
    with pytest.raises(ValueError, match=r"c\[1\] is nan"):
        lpsolve.solve(lp)


@pytest.mark.parametrize(("part", "place", "value"), [("indices", 1, 99), ("indices", 0, -1)])
def test_an_index_edited_out_of_range_is_refused(part, place, value):
    lp = workshop()
    getattr(lp.A, part)[place] = value
    with pytest.raises(ValueError, match="A is not a valid sparse matrix"):
        lpsolve.solve(lp)


def test_read_only_arrays_serve():
    lp = workshop()
    for array in lp.c, lp.row_upper, lp.A.data, lp.A.indices:
        array.flags.writeable = False
    assert lpsolve.solve(lp).objective == pytest.approx(36)


def test_a_path_in_place_of_an_lp_points_to_read():
    with pytest.raises(TypeError, match=r"not str; see lpsolve\.read"):
        lpsolve.solve("model.mps")


def test_problems_and_results_pickle():
    lp = pickle.loads(pickle.dumps(workshop()))
    assert_same_bits(lp, workshop())
    result = pickle.loads(pickle.dumps(lpsolve.solve(lp, presolve=False, vertex=True)))
    assert result.value("windows") == 6 and result.details.history and lpsolve.verify(lp, result)


def test_a_shape_past_32_bits_is_refused_before_it_is_allocated():
    with pytest.raises(ValueError, match=r"A is too large.*2147483647"):
        LinearProgram(1, sp.coo_array((1, 2**31)), 0, 1)


@pytest.mark.parametrize("form", [np.array, sp.csr_array])
def test_nonzeros_count_towards_the_32_bit_limit(monkeypatch, form):
    monkeypatch.setattr(inputs, "LARGEST_COUNT", 15)
    assert LinearProgram(1, form(np.ones((3, 3))), 0, 1).A.nnz == 9
    with pytest.raises(ValueError, match="A is too large"):
        LinearProgram(1, form(np.ones((3, 4))), 0, 1)


def test_64_bit_indices_are_narrowed():
    A = workshop().A
    A.indices, A.indptr = A.indices.astype(np.int64), A.indptr.astype(np.int64)
    assert workshop(A=A).A.indices.dtype == np.int32


def test_the_integer_columns_are_kept_but_not_enforced():
    lp = workshop(row_upper=[4, 12, 17])
    assert lp.integer is None
    lp.integer = np.array([True, False])
    assert lpsolve.solve(lp).value("doors") == pytest.approx(5 / 3)
    assert pickle.loads(pickle.dumps(lp)).integer.tolist() == [True, False]
    twin = lp.copy()
    lp.integer[1] = True
    twin.add_rows([1, 1], upper=9)
    twin.add_columns([1, 2], np.ones((4, 2)))
    assert twin.integer.dtype == bool and twin.integer.tolist() == [True, False, False, False]
