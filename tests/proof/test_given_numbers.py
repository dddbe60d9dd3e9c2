"""`exact=True` solves the LP that was given, and not the one that floats can hold."""

import pickle
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp

import lpsolve
from lpsolve import LinearProgram
from lpsolve.formats.long_numbers import has_own_digits
from lpsolve.proof.exact import RationalLP

THIRD, BIG = Fraction(1, 3), 10**17 + 1


def exactly(lp):
    result = lpsolve.solve(lp, exact=True)
    assert lpsolve.verify(lp, result)
    return result


def optimum(lp):
    return exactly(lp).exact.objective


def test_three_thirds_make_one():
    lp = LinearProgram([1, 1, 1], [[1, 1, 1]], 1, 1, col_upper=THIRD)
    for same in lp, lp.copy(), pickle.loads(pickle.dumps(lp)):
        assert exactly(same).exact.x == [THIRD] * 3
    in_floats = LinearProgram([1, 1, 1], [[1, 1, 1]], 1, 1, col_upper=1 / 3)
    assert exactly(in_floats).status == "infeasible"


@pytest.mark.parametrize("number", [THIRD, BIG, np.int64(BIG), Decimal("0." + "3" * 25)], ids=str)
@pytest.mark.parametrize(
    "vector",
    [
        lambda first, second: [first, second],
        lambda first, second: np.array([first, second], object),
        lambda first, second: {"b": second, "a": first},
        lambda first, second: pd.Series([second, first], ["b", "a"], object),
    ],
    ids=["list", "array", "dict", "Series"],
)
def test_each_kind_of_number_in_each_kind_of_vector(number, vector):
    A = pd.DataFrame([[1, 1]], columns=["a", "b"])
    lp = LinearProgram(vector(number, 0.5), A, col_lower=vector(number, 0.5), offset=number)
    true = Fraction(int(number) if isinstance(number, np.integer) else number)
    assert optimum(lp) == true * true + Fraction(1, 4) + true


@pytest.mark.parametrize(
    "A",
    [
        [[BIG, 0.0]],
        np.array([[BIG, 0]]),
        sp.csr_array(np.array([[BIG, 0]])),
        pd.DataFrame({"a": [BIG], "b": [0.0]}),
    ],
    ids=["list", "array", "sparse", "DataFrame"],
)
def test_a_matrix_of_big_integers(A):
    assert optimum(LinearProgram([1, 1], A, row_lower=1)) == Fraction(1, BIG)


def test_numbers_that_share_a_float_stay_apart():
    lp = LinearProgram([1], [[1]], row_lower=BIG, col_upper=BIG - 1)
    assert exactly(lp).status == "infeasible"
    crossed = exactly(LinearProgram([1], col_lower=BIG, col_upper=BIG - 1))
    assert crossed.status == "infeasible" and "column x0" in crossed.message


def test_an_edit_replaces_the_number():
    lp = LinearProgram([1], col_lower=BIG)
    lp.set_bounds("x0", lower=BIG - 1)
    assert optimum(lp) == BIG - 1
    lp.col_lower = [THIRD]
    assert optimum(lp) == THIRD
    lp.set_cost("x0", 3)
    assert optimum(lp) == 1
    lp = LinearProgram([1], col_lower=BIG)
    lp.col_lower = np.array([1e17])
    assert optimum(lp) == BIG - 1
    lp = LinearProgram([1], col_lower=THIRD)
    lp.col_lower[0] = 2
    assert optimum(lp) == 2


@pytest.mark.parametrize("seed", range(20))
def test_the_numbers_follow_every_change(seed):
    rng = random.Random(seed)

    def some(count):
        return [rng.choice([Fraction(rng.randint(-9, 9), 7), rng.randint(-2, 2)]) for _ in count]

    c, A, upper = some("abc"), [some("abc"), some("abc")], some("ab")
    lp = LinearProgram(c, A, row_upper=upper)
    for _ in range(8):
        i, j, (value,) = rng.randrange(len(A)), rng.randrange(len(c)), some("a")
        row, column = np.array([i]), np.array([j])
        match rng.randrange(7):
            case 0:
                c[j] = value
                lp.set_cost(column, value)
            case 1:
                upper[i] = value
                lp.set_limits(row, upper=value)
            case 2:
                A[i][j] = value
                lp.set_entries(row, column, [value])
            case 3:
                A, upper = [*A, some(c)], [*upper, value]
                lp.add_rows(A[-1], upper=value)
            case 4:
                A, c = [entries + some("a") for entries in A], [*c, value]
                lp.add_columns(value, [entries[-1] for entries in A])
            case 5 if len(A) > 1:
                del A[i], upper[i]
                lp.remove_rows(row)
            case 6 if len(c) > 1:
                A, c = [entries[:j] + entries[j + 1 :] for entries in A], c[:j] + c[j + 1 :]
                lp.remove_columns(column)
        held = RationalLP(lp)
        assert list(map(str, held.c + held.upper[len(c) :])) == list(map(str, c + upper))
        for entries, wanted in zip(held.rows, A, strict=True):
            assert [str(entries.get(k, 0)) for k in range(len(c))] == list(map(str, wanted))


FILES = {
    "model.mps": """NAME
ROWS
 N cost
 G r
COLUMNS
 x cost 1 r {a}
 y100000000000000001 cost -1
RHS
 rhs r {b}
BOUNDS
 UP bound y100000000000000001 100000000000000000
ENDATA
""",
    "model.lp": "Minimize\n x - y\nSubject To\n -{a} x <= -{b}\nBounds\n y <= 1e17\nEnd\n",
    "lp_solve.lp": "min: x - y;\nr: {a} x >= {b};\ny <= 100000000000000000;\n",
}


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(("a", "b"), [("1", str(BIG)), ("0." + "3" * 20, "1.00000000000000000001")])
def test_a_file_keeps_its_own_digits(tmp_path, name, a, b):
    (path := tmp_path / name).write_text(FILES[name].format(a=a, b=b))
    assert optimum(lpsolve.read(path)) == Fraction(b) / Fraction(a) - 10**17


@pytest.mark.parametrize(
    ("word", "has_them"),
    [
        ("0.10000000000000001", False),
        ("1.000000000000000056e-01", False),
        ("1.0000000000000000e+30", False),
        ("1000000000000000000000000000000", False),
        ("2.500000000000000000000", False),
        ("9007199254740993", True),
        ("9007199254740993.0", True),
        ("1152921504606846976", True),
        ("0.100000000000000001", True),
    ],
)
def test_a_printed_float_has_no_digits_of_its_own(word, has_them):
    assert has_own_digits(word) == has_them


def test_a_number_that_the_reader_had_to_round_is_not_passed_over_in_silence(tmp_path):
    (path := tmp_path / "sum.lp").write_text(f"min: {BIG} x + {BIG} x;\nr: x >= 1;\n")
    with pytest.warns(UserWarning, match="exact for the rounded number"):
        lpsolve.solve(lpsolve.read(path), exact=True)
