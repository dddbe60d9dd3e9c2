"""The CPLEX-LP reader, beyond the samples."""

import pytest
from model_files import parsed

import lpsolve
from lpsolve.model.algebra import bound_text, lp_text, row_text


def model(body):
    return parsed(f"min\n x + y\nst\n{body}\nend\n", "model.lp")


@pytest.mark.parametrize(
    ("body", "rows"),
    [
        ("r: x + 3 + y - 1 <= 7", ["r: x + y <= 5"]),
        ("r: 9 >= x + 1 >= 4", ["r: 3 <= x <= 8"]),
        ("r: 4 <= x + y\ns: y <= 1", ["r: x + y >= 4", "s: y <= 1"]),
        ("r: -inf <= x <= 1e30", ["r: x free"]),
        ("r: 0 >= -5\n x >= 1", ["r: 0 >= -5", "R2: x >= 1"]),
        ("r: - - x + -2 y == - 3", ["r: x - 2 y = -3"]),
        ("r: x >= 1 s: y >= 2", ["r: x >= 1", "s: y >= 2"]),
        ("x >= 1\nR1: y >= 2", ["R1_1: x >= 1", "R1: y >= 2"]),
        ("1: x >= 1\n2a : y >= 2", ["1: x >= 1", "2a: y >= 2"]),
        ("end: x >= 1\nbounds: y >= 2", ["end: x >= 1", "bounds: y >= 2"]),
        ("r[a-b]: x[1,-2] + 2 e + 3e >= 1", ["r[a-b]: x[1,-2] + 5 e >= 1"]),
        ("r: 2 gen >= 1\n gen + x >= 2", ["r: 2 gen >= 1", "R2: x + gen >= 2"]),
        ("a-b: x(1,2) >= 1\nlazy constraints\nc*:: y >= 2", ["a-b: x(1,2) >= 1", "c*: y >= 2"]),
        ("r: 2\n größe >=\n 1", ["r: 2 größe >= 1"]),
    ],
)
def test_rows(body, rows):
    lp, warnings = model(body)
    assert [row_text(lp, i) for i in range(lp.A.shape[0])] == rows
    assert warnings == []


@pytest.mark.parametrize(
    ("body", "bound", "warning"),
    [
        ("bounds\n x <= 4\n x <= 6\n x >= 1", "1 <= x <= 6", None),
        ("bounds\n 5 >= x >= -1", "-1 <= x <= 5", None),
        ("Bounds:\n -5 <= x", "x >= -5", None),
        ("bounds\nbin free\nbin <= 3\n x = 2", "x = 2", None),
        ("bounds\n x <= -2", "0 <= x <= -2", "infeasible"),
        ("bounds\n 0.5 <= x <= 9\nbin x", "0.5 <= x <= 1", "relaxation"),
        ("semi-continuous\nsos", "x >= 0", None),
    ],
)
def test_bounds(body, bound, warning):
    lp, warnings = model(body)
    assert bound_text(lp, 0) == bound
    assert [warning in text for text in warnings] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("r: 2,75 x >= 1", "line 4: .*decimal point"),
        ("r: x >= 1,5", "line 4: .*decimal point"),
        ("r: 1_000 x >= 1", "line 4: '1_000' is not a number"),
        ("r: 1.2.3 x >= 1", r"line 4: '1\.2\.3' is not a number"),
        ("r: x >= 6O\n + y >= 1", "line 4: '6O' is not a number"),
        ("r: x + nan >= 1", "line 4: 'nan' is not a number"),
        ("r: inf x >= 1", "line 4: the coefficient of 'x' is infinite"),
        ("r: x >= 1e30", "line 4: no value can meet"),
        ("r: x >= 2 y\n + x >= 1", "line 4: a row must end with one number"),
        ("r: x >= y", "line 4: expected a number"),
        ("r: x y >= 1", "line 4: expected a sign or a relation"),
        ("r: 1 <= x >= 0", "line 4: two relations"),
        ("r: 2 (x + y) <= 8", "line 4: brackets are not"),
        ("r: x - (y + 3) <= 8", "line 4: brackets are not"),
        ("r: 2 ( x + y ) <= 8", "line 4: .*brackets are not"),
        ("r: 2 (3 x + y) <= 8", "line 4: .*brackets are not"),
        ("r: a(x + y) <= 8", "line 4: brackets are not"),
        ("r: x + [ x ^ 2 ] <= 1", "line 4: the model has a quadratic"),
        ("\x1b[32mr: x <= 1\x1b[0m", "line 4: the line holds a terminal's colour code"),
        ("r: 3 * x <= 1", "line 4: '\\*' is not allowed"),
        ("r: 3\xa0x <= 1", "line 4: the character U\\+00A0"),
        ("r: \u2212x <= 1", "line 4: the character U\\+2212"),
        ("bounds\n 2 x <= 1", "line 5: expected a relation"),
        ("semi\n x", "line 4: the model has semi-continuous"),
        ("General Constraints\n g: x = MAX ( y )", "line 4: the section 'General Constraints'"),
        ("max\n x", "line 4: 'max' is a keyword"),
    ],
)
def test_refusals(body, message):
    with pytest.raises(lpsolve.FormatError, match=message):
        model(body)


@pytest.mark.parametrize(
    "text", ["max\n x\nst\n x <= 4\n", "max\n x\nst\n x <", "max\n x\nst\n x +"]
)
def test_a_file_without_end_is_truncated(text):
    with pytest.raises(lpsolve.FormatError, match=r"line 4: .*truncated"):
        parsed(text)


@pytest.mark.parametrize(
    ("body", "warning"),
    [
        ("r: x/2 >= 1", "'x/2'"),
        ("r: x >= 1\nr: y >= 1\nr_2: x <= 9", "share 1 label"),
        ("bounds\n x >= -4\n x free", "the bound is dropped"),
    ],
)
def test_warnings(body, warning):
    lp, warnings = model(body)
    assert [warning in text for text in warnings] == [True]
    assert len(set(lp.row_names)) == lp.A.shape[0]


def test_keywords_with_colons_and_an_empty_objective():
    lp, _ = parsed("Maximize:\nSubject To:\n x <= 1\nEnd")
    assert lp_text(lp) == "maximise 0\nsubject to\n  R1: x <= 1\nbounds\n  x >= 0"
