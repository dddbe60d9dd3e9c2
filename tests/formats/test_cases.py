"""The sample of each dialect gives its optimum, its warning or its refusal."""

import pickle
import warnings

import pytest
from model_files import CASES, EXPECTED, read_quietly

import lpsolve

GOOD = {row["file"]: float(row["objective"]) for row in EXPECTED if row["status"] == "optimal"}
REFUSED = {
    "bad_truncated.mps": (11, "truncated"),
    "bad_unknown_row.mps": (9, "'NEDE' is not declared"),
    "bad_unknown_column.mps": (13, "'XX' is not declared"),
    "bad_number.mps": (11, "'6O' is not a number"),
    "bad_nan.mps": (9, "'NaN' is not a number"),
    "bad_decimal_comma.mps": (7, "decimal point"),
    "bad_duplicate_row.mps": (6, "'NEED' is declared twice"),
    "bad_quadratic.mps": (14, "quadratic"),
    "bad_semicontinuous.mps": (14, "semi-continuous"),
    "bad_sos.lp": (8, "SOS"),
    "bad_indicator.lp": (5, "indicator"),
    "bad_empty.mps": (1, "empty"),
    "bad_netlib_packed.mps": (2, "emps"),
    "bad_html_page.mps": (1, "download probably failed"),
    "bad_semi_integer.mps": (10, "semi-integer"),
    "bad_multi_objective.lp": (1, "several objectives"),
    "bad_variable_on_right.lp": (4, "variables belong before the relation"),
    "bad_parentheses.lp": (4, "brackets are not multiplied out"),
    "bad_scip_blank_in_name.lp": (6, "the name 'go(0, 1)' holds a blank"),
}
WARNINGS = {
    "bounds_integer.mps": ["relaxation"],
    "coin_upper_then_free.lp": ["CBC keeps it"],
    "repeated_row_labels.lp": ["'demand'"],
    "duplicate_entries.mps": ["summed"],
    "general_binary.lp": ["relaxation"],
    "integer_markers.mps": ["relaxation", "[0, 1]"],
    "negative_upper.mps": ["-inf"],
    "ortools_upper_only.lp": ["as OR-Tools means it"],
    "several_rhs_sets.mps": ["'WINTER'"],
}


def test_every_sample_is_covered():
    assert {*GOOD, *REFUSED} == {row["file"] for row in EXPECTED}


@pytest.mark.parametrize("name", GOOD)
def test_optimum(name):
    result = lpsolve.solve(read_quietly(CASES / name))
    assert result.status == "optimal"
    assert result.objective == pytest.approx(GOOD[name], rel=1e-7)


@pytest.mark.parametrize("name", GOOD)
def test_warnings(name):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        lpsolve.read(CASES / name)
    for warning, words in zip(caught, WARNINGS.get(name, []), strict=True):
        assert warning.category is lpsolve.FormatWarning
        assert warning.filename == __file__
        assert name in str(warning.message)
        assert words in str(warning.message)


@pytest.mark.parametrize("name", REFUSED)
def test_refusal(name):
    line, words = REFUSED[name]
    with pytest.raises(lpsolve.FormatError) as caught:
        lpsolve.read(CASES / name)
    assert f"{name}, line {line}: " in str(caught.value)
    assert words in caught.value.cause
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
