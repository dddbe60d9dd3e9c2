"""What is written reads back to the last bit."""

import gzip
import warnings
from math import inf

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from model_files import CASES, EXPECTED, assert_same_bits, parsed, read_quietly, workshop

import lpsolve

FORMATS = ["mps", "lp"]
numbers = st.floats(allow_nan=False, allow_infinity=False) | st.sampled_from([0.0, 1.0, -1.0])
finite = st.floats(-1e19, 1e19) | st.floats(-2, 2)
limits = (
    st.tuples(finite, finite)
    .map(sorted)
    .flatmap(
        lambda p: st.sampled_from(
            [p, (p[0], p[0]), (-inf, p[1]), (p[0], inf), (-inf, inf), (0, inf)]
        )
    )
)
names = st.text(max_size=4) | st.sampled_from(
    ["obj", "RHS", "end", "st", "inf", "~range1", "free", "'MARKER'"]
)


@st.composite
def programs(draw):
    def several(strategy, count):
        return draw(st.lists(strategy, min_size=count, max_size=count))

    m, n = draw(st.integers(0, 4)), draw(st.integers(0, 4))
    return lpsolve.LinearProgram(
        several(numbers, n),
        np.reshape(several(numbers, m * n), (m, n)),
        *np.reshape(several(limits, m), (m, 2)).T + 0.0,
        *np.reshape(several(limits | st.tuples(finite, finite), n), (n, 2)).T,
        offset=draw(numbers),
        maximize=draw(st.booleans()),
        row_names=several(names, m),
        col_names=several(names, n),
    )


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=150)
@given(programs())
def test_any_lp_comes_back(tmp_path_factory, format, lp):
    path = tmp_path_factory.getbasetemp() / f"any.{format}"
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        lpsolve.write(lp, path)
    back, doubts = parsed(path.read_text(encoding="utf-8"))
    assert_same_bits(back, lp)
    assert doubts == []
    assert bool(caught) == ((back.row_names, back.col_names) != (lp.row_names, lp.col_names))


@pytest.mark.parametrize("format", FORMATS)
def test_ranges_come_back(tmp_path, format):
    """About one pair in ten is no double apart."""
    lower, upper = np.sort(np.random.default_rng(0).normal(size=(2, 2000)), axis=0)
    lp = lpsolve.LinearProgram([1], np.ones((2000, 1)), lower, upper)
    lpsolve.write(lp, tmp_path / f"ranges.{format}")
    assert_same_bits(lpsolve.read(tmp_path / f"ranges.{format}"), lp)


@pytest.mark.filterwarnings("ignore::lpsolve.FormatWarning")
@pytest.mark.parametrize("ending", ["mps", "lp", "mps.gz", "LP.BZ2", "mps.xz"])
def test_samples_come_back(tmp_path, ending):
    for row in EXPECTED:
        if row["status"] == "optimal":
            lp = read_quietly(CASES / row["file"])
            lpsolve.write(lp, tmp_path / f"copy.{ending}")
            assert_same_bits(lpsolve.read(tmp_path / f"copy.{ending}"), lp)


@pytest.mark.parametrize(
    ("format", "written"),
    [
        ("mps", ["a_b_0", "a_b", "2x", "x[1]", "_", "é", "x_1_"]),
        ("lp", ["a_b_0", "a_b", "_2x", "x(1)", "_", "__5", "x_1_"]),
    ],
)
def test_only_names_that_must_are_replaced(tmp_path, format, written):
    given = ["a b", "a_b", "2x", "x[1]", "", "é", "x\n1\t"]
    with pytest.warns(lpsolve.FormatWarning, match="'a b' is written as 'a_b_0'"):
        lpsolve.write(workshop(col_names=given), tmp_path / "model", format=format)
    assert lpsolve.read(tmp_path / "model").col_names == written


def test_crossed_row_limits_fit_only_the_lp_format(tmp_path):
    lp = lpsolve.LinearProgram([1], [[1]], 5, 3)
    with pytest.raises(ValueError, match="no MPS range"):
        lpsolve.write(lp, tmp_path / "crossed.mps")
    assert list(tmp_path.iterdir()) == []
    lpsolve.write(lp, tmp_path / "crossed.lp")
    assert_same_bits(lpsolve.read(tmp_path / "crossed.lp"), lp)


def test_an_edited_stand_in_stays_a_column(tmp_path):
    lpsolve.write(workshop(), tmp_path / "model.lp")
    text = (tmp_path / "model.lp").read_text()
    lp, _ = parsed(text.replace("+ 0 ~range4", "+ 2 ~range4"))
    assert (lp.col_names[-1], lp.c[-1], lp.offset) == ("~range4", 2, 7.5)


def test_the_name_must_tell_the_format(tmp_path):
    with pytest.raises(ValueError, match=r"must end in \.mps or \.lp"):
        lpsolve.write(workshop(), tmp_path / "model.txt")


def test_compression_and_standard_output(tmp_path, capsysbinary):
    lpsolve.write(workshop(), tmp_path / "model.mps.gz")
    lpsolve.write(workshop(), "-")
    assert (
        gzip.decompress((tmp_path / "model.mps.gz").read_bytes()) == capsysbinary.readouterr().out
    )
