"""Whatever the labels, an LP has the order of A, and is never silently another than was meant."""

import warnings

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
from model_files import assert_same_bits
from solver.answers import workshop

import lpsolve
from lpsolve import LinearProgram

pytestmark = pytest.mark.filterwarnings("error")

ENTRIES = np.array([[4, 1], [1, 2]])
NAMED = pd.DataFrame(ENTRIES, columns=["a", "b"])
unlabelled = pytest.mark.parametrize(
    "A", [ENTRIES.tolist(), ENTRIES, sp.csr_array(ENTRIES), pd.DataFrame(ENTRIES)], ids=type
)


@unlabelled
@pytest.mark.parametrize(
    "keys", [(1, 0), np.array([1, 0]), (1.0, 0.0), ("1", "0"), ("x1", "x0")], ids=str
)
def test_the_keys_of_a_dict_are_positions_where_the_matrix_has_no_labels(A, keys):
    lp = LinearProgram([2, 3], A, {1: 9, 0: 8}, col_upper=dict(zip(keys, [9, 7], strict=True)))
    assert_same_bits(lp, LinearProgram([2, 3], ENTRIES, [8, 9], col_upper=[7, 9]))
    result = lpsolve.solve(lp, vertex=True)
    assert (result.objective, result.value(keys[0])) == pytest.approx((14, 4))


@unlabelled
def test_a_sorted_series_is_taken_by_position_with_a_warning(A):
    c = pd.Series([3, 2]).sort_values()
    with pytest.warns(UserWarning, match=r"c\.to_numpy\(\).*c\.to_dict\(\)") as caught:
        lp = LinearProgram(c, A, [8, 9])
    assert caught[0].filename == __file__
    assert_same_bits(lp, LinearProgram([2, 3], ENTRIES, [8, 9]))
    assert LinearProgram(c.to_numpy(), A).c.tolist() == [2, 3]
    assert LinearProgram(c.to_dict(), A).c.tolist() == [3, 2]


@unlabelled
@pytest.mark.parametrize("index", [[7, 7], [5, 0], ["b", "a"], [pd.NA, "a"]], ids=str)
def test_any_other_series_is_taken_by_position_in_silence(A, index):
    upper = pd.Series([7, 9], ["p", "q"])
    lp = LinearProgram(pd.Series([2, 3], index), A, col_lower=pd.Series([0, 1]), col_upper=upper)
    assert_same_bits(lp, LinearProgram([2, 3], ENTRIES, col_lower=[0, 1], col_upper=[7, 9]))


@pytest.mark.parametrize(
    ("index", "words"), [(["b", "b"], "c repeats a label"), (["q", "p"], "c has no label in")]
)
def test_a_series_that_cannot_be_matched_with_the_labels_warns(index, words):
    with pytest.warns(UserWarning, match=words):
        lp = LinearProgram(pd.Series([2, 3], index), NAMED)
    assert lp.c.tolist() == [2, 3] and lp.col_names == ["a", "b"]


def test_a_matrix_may_repeat_its_labels():
    A = pd.concat([NAMED, NAMED])
    assert LinearProgram([2, 3], A, A["a"]).row_lower.tolist() == [4, 1, 4, 1]


@unlabelled
def test_vectors_that_disagree_on_the_order_of_an_unlabelled_matrix_warn(A):
    with pytest.warns(UserWarning, match="col_upper has the labels of c in another order"):
        lp = LinearProgram({"a": 2, "b": 3}, A, col_upper={"b": 9, "a": 7})
    assert lp.col_upper.tolist() == [7, 9]


def test_names_never_reorder_the_matrix():
    with pytest.warns(UserWarning, match="names are the labels of A in another order"):
        lp = LinearProgram([2, 3], NAMED, col_names=["b", "a"])
    assert (lp.A.toarray() == ENTRIES).all() and lp.col_names == ["a", "b"]
    lp = LinearProgram([2, 3], pd.DataFrame(ENTRIES), col_names=[1, 0])
    assert (lp.A.toarray() == ENTRIES).all() and lp.col_names == ["1", "0"]


def test_a_vector_may_have_the_new_names_as_its_labels():
    lp = LinearProgram(pd.Series({"q": 3, "p": 2}), NAMED, col_names=["p", "q"])
    assert lp.c.tolist() == [2, 3]


@pytest.mark.parametrize(
    ("A", "c", "words"),
    [
        (ENTRIES, {1: 3}, "it lacks '0'"),
        (pd.DataFrame(ENTRIES), {0: 2, 5: 3}, "it lacks '1', and it also has '5'"),
        (NAMED, {"p": 2, "q": 3}, "it lacks 'a', 'b'"),
        (ENTRIES, {1: 2, "1": 3}, "'1' repeats in c"),
    ],
)
def test_a_dict_that_does_not_give_each_column_once_is_refused(A, c, words):
    with pytest.raises(ValueError, match=words):
        LinearProgram(c, A)


def test_keys_that_are_nearly_positions_warn_unless_they_count_from_one():
    assert LinearProgram({1: 2, 2: 3}, ENTRIES).col_names == ["1", "2"]
    with pytest.warns(UserWarning, match="the keys of c are not the positions 0 to 1"):
        LinearProgram({2: 3, 1: 2}, ENTRIES)


def test_additions_and_assignments_follow_the_same_rules():
    lp = LinearProgram([0, 0], ENTRIES[:1], 8)
    lp.c = {1: 3, 0: 2}
    lp.add_rows({1: 2, 0: 1}, 9)
    lp.add_rows(pd.DataFrame(ENTRIES), upper={1: 90, 0: 80})
    with pytest.warns(UserWarning, match="by position"):
        lp.add_rows(pd.Series([5, 6], [1, 0]))
    assert lp.A.toarray().tolist() == [[4, 1], [1, 2], [4, 1], [1, 2], [5, 6]]
    assert lp.row_upper[2:4].tolist() == [80, 90]
    assert lpsolve.solve(lp).objective == pytest.approx(14)


def test_names_that_are_assigned_as_a_sorted_series_are_taken_by_position():
    lp = workshop(col_lower=[5, 0])
    lp.row_names = pd.Series(["saw", "lathe", "bench"], [2, 1, 0])
    assert "row saw " in lpsolve.solve(lp).message


def test_a_default_name_finds_its_place_unless_another_has_that_name():
    lp = workshop(col_names=["x1", "windows"])
    lp.set_limits("r2", upper=21)
    lp.set_cost("x1", 4)
    assert lp.c.tolist() == [4, 5] and lp.row_upper.tolist() == [4, 12, 21]
    result = lpsolve.solve(lp, vertex=True)
    assert (result.value("x1"), result.dual("r1")) == (result.x[0], result.y[1])
    with pytest.warns(UserWarning, match="no column is named 'x0'.*position 0, 'x1'"):
        assert result.value("x0") == result.x[0]
    for label in "x2", "x00", "r0", 0:
        with pytest.raises(KeyError, match="no column is named"):
            result.value(label)
    with pytest.raises(ValueError, match="gives one column twice, as 'doors' and 'x0'"):
        workshop().add_rows({"doors": 1, "x0": 2})


def test_the_weights_of_a_repair_follow_the_same_rules():
    lp = LinearProgram([1], [[1], [1]], [5, None], [None, 3])
    for weights in pd.Series([2, 1]), {1: 1, 0: 2}, {"r0": 2}:
        assert lpsolve.repair(lp, weights).changes[0].name == "r1"
    with pytest.warns(UserWarning, match="by position"):
        assert lpsolve.repair(lp, pd.Series([2, 1], [1, 0])).changes[0].name == "r1"


def planted(rng, m, n):
    """The arguments of an LP whose only optimum is x, with no two rows or columns alike."""
    A = rng.integers(1, 9, (m, n)) + 20 * np.eye(m, n)
    x, y = np.r_[1 + rng.random(m), -rng.random(n - m)], 1 + rng.random(m)
    z = np.r_[np.zeros(m), 1 + rng.random(n - m)]
    rows = {"row_lower": A @ x, "row_upper": A @ x + y}
    return (
        A,
        rows,
        {"c": y @ A + z, "col_lower": np.minimum(x, -x * (z == 0)), "col_upper": x + 1},
        x,
    )


def some_labels(rng, size):
    kinds = (
        range(size),
        rng.permutation(size),
        rng.permutation(2 * size)[:size],
        rng.permutation(list("abcdefg"))[:size].tolist(),
        [("k", k) for k in range(size, 0, -1)],
    )
    return list(kinds[rng.integers(len(kinds))])


def in_some_form(rng, values, labels, has_order):
    """The vector as a user may hold it, and whether it has told the order of `labels`."""
    series = pd.Series(values, pd.Index(labels, tupleize_cols=False))
    form = rng.choice(["list", "array", "Series", "dict", "repeated", "foreign"])
    if form in ("Series", "dict"):
        if has_order:  # else nothing could tell that it was shuffled
            orders = np.arange(len(values)), np.argsort(values), rng.permutation(len(values))
            series = series.iloc[orders[rng.integers(3)]]
        return (series if form == "Series" else series.to_dict()), True
    if form in ("repeated", "foreign"):
        index = [f"other {k * (form == 'foreign')}" for k in range(len(values))]
        return series.set_axis(index), False
    return (values.tolist() if form == "list" else values), False


def test_no_mix_of_forms_gives_another_lp_in_silence():
    silent = 0
    for seed in range(600):
        rng = np.random.default_rng(seed)
        m, n = rng.integers(2, 4), rng.integers(3, 6)
        A, rows, columns, x = planted(rng, m, n)
        given, axes = {}, []
        is_frame = rng.random() < 0.6
        for vectors, size, key in (rows, m, "row_names"), (columns, n, "col_names"):
            labels = some_labels(rng, size)
            axes.append(pd.Index(labels, tupleize_cols=False) if rng.random() < 0.7 else None)
            has_order = (is_frame and axes[-1] is not None) or labels == list(range(size))
            if rng.random() < 0.2:
                given[key], has_order = labels, True
            if not has_order and set(labels) == set(range(size)):
                labels = list(range(size))  # beside an unlabelled A, these can only be positions
            for name, values in vectors.items():
                given[name], tells = in_some_form(rng, values, labels, has_order)
                has_order |= tells
        forms = np.ndarray.tolist, np.array, sp.csr_array
        given["A"] = pd.DataFrame(A, *axes) if is_frame else forms[rng.integers(3)](A)
        with warnings.catch_warnings(record=True, action="always") as doubts:
            try:
                lp = LinearProgram(**given)
            except ValueError:
                continue
        assert (lp.A.toarray() == A).all(), seed
        if not doubts:
            silent += 1
            for name, values in (rows | columns).items():
                assert (getattr(lp, name) == values).all(), (seed, name)
            assert lpsolve.solve(lp).x == pytest.approx(x, abs=1e-5), seed
    assert silent > 100
