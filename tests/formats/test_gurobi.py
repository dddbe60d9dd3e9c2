"""Gurobi's LP files, in which a name is any word between blanks."""

import random

import numpy as np
import pytest
from model_files import assert_same_bits, parsed

import lpsolve
from lpsolve.formats import source
from lpsolve.model.algebra import bound_text, objective_text, row_text

HEADER = "\\ Model m\n\\ LP format - for model browsing. Use MPS format to capture full detail.\n"
WORDS = "buy_2024-01 10 11 0,1 1e3 2.5 a+b c*d x[1,-2] (1,2) 3rd max End inf é→ a:b a/2 free"
NAMES = [*WORDS.split(), "ship[New York,San Diego]"]


def model(objective, rows="", rest=""):
    return parsed(f"{HEADER}Minimize\n  {objective}\nSubject To\n{rows}\nBounds\n{rest}\nEnd\n")


def sum_text(values, names):
    terms = [
        f"{'-' if value < 0 else '+'} {'' if abs(value) == 1 else f'{abs(value):g} '}{name}"
        for value, name in zip(values, names, strict=True)
    ]
    lines = (" ".join(terms[k : k + 3]) for k in range(0, len(terms), 3))
    return "\n   ".join(lines).removeprefix("+ ")


@pytest.mark.parametrize("seed", range(20))
def test_any_names_give_the_same_model(monkeypatch, seed):
    rng = random.Random(seed)
    monkeypatch.setattr(source, "BLOCK", rng.choice([16, 4096]))
    names, labels = rng.sample(NAMES, 5), rng.sample([*NAMES, "two words"], 2)
    c, *A = ([rng.choice([1, -1, 10, -2.5]) for _ in names] for _ in range(3))
    rows = [f" {r}: {sum_text(a, names)} >= -4" for r, a in zip(labels, A, strict=True)]
    bounds = " {} <= 4\n -infinity <= {} <= 11\n {} free\n {} = 10\n {} >= -1".format(*names)
    lp, _ = model(sum_text(c, names), "\n".join(rows), f"{bounds}\nGenerals\n {' '.join(names)}")
    lower, upper = [0, -np.inf, -np.inf, 10, -1], [4, 11, np.inf, 10, np.inf]
    assert_same_bits(lp, lpsolve.LinearProgram(c, A, -4, None, lower, upper))
    assert (lp.col_names, lp.row_names) == (names, labels)


@pytest.mark.parametrize(
    ("objective", "rows", "expected"),
    [
        ("x + 7.5", " r: x >= 1", "minimise x + 7.5"),
        ("- 2 + x - 2", " r: x >= 1", "minimise x - 4"),
        ("0", " r: x >= 1", "minimise 0"),
    ],
)
def test_a_number_that_no_row_names_is_a_constant(objective, rows, expected):
    lp, warnings = model(objective, rows)
    assert (objective_text(lp), lp.col_names, warnings) == (expected, ["x"], [])


def test_a_constant_among_numbered_columns_warns():
    lp, warnings = model("10 + 11", " r: 10 >= 1")
    assert (lp.offset, lp.col_names) == (11, ["10"])
    assert "'11' is read as a constant" in warnings[0]


@pytest.mark.parametrize("row", ["3x + y", "x-y", "x + y + 3"])
def test_algebra_typed_under_the_header_warns(row):
    _, warnings = model("x + y", f" r: {row} >= 1")
    assert "may be meant as algebra" in warnings[0]


def test_a_bound_may_still_start_with_its_limit():
    assert bound_text(model("x", "", " 2 <= x")[0], 0) == "x >= 2"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (" r: x + [ x ^2 ] <= 1", "quadratic"),
        (" r: b = 1 -> x <= 1", "indicator"),
        (" r: x <= 2 y\n s: x >= 1", "variables belong before the relation"),
        (" r: x+y<=4", "blanks set off each name"),
    ],
)
def test_refusals(rows, cause):
    with pytest.raises(lpsolve.FormatError, match=cause):
        model("x", rows)


def test_without_the_header_a_glued_minus_warns_among_spaced_signs():
    lp, warnings = parsed("min\n x + buy-2\nst\n r: x + a-b >= 1\nend")
    assert row_text(lp, 0) == "r: x + a - b >= 1"
    assert warnings == [
        "model: line 2: the '-' in 'buy-2' is read as a minus, not as part of a name"
    ]
    assert parsed("min\n x+y\nst\n r: x-y >= 1\nend")[1] == []
