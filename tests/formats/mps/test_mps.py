"""The MPS reader, beyond the samples."""

import bz2
from math import inf

import pytest
from hypothesis import given
from hypothesis import strategies as st
from model_files import VECTORS, as_highs_reads, parsed

import lpsolve

BASE = """NAME
ROWS
 N cost
 L cap
 G need
COLUMNS
 x cost 1 cap 2
 y cost 3 need 4
RHS
 b cap 5 need 6
BOUNDS
ENDATA
"""


def edited(old, new):
    assert old in BASE
    return parsed(BASE.replace(old, new), "model.mps")


def with_bounds(lines):
    lp, warnings = edited("BOUNDS\n", f"BOUNDS\n{lines}\n")
    return lp.col_lower[0], lp.col_upper[0], len(warnings)


@given(
    st.from_regex(
        r"[+-]?([0-9]{1,22}\.?|[0-9]{0,12}\.[0-9]{1,22})([eEdD][+-]?[0-9]{1,2})?", fullmatch=True
    )
)
def test_numbers_are_correctly_rounded(text):
    lp, _ = edited("cost 1", f"cost {text}")
    assert lp.c[0] == float(text.lower().replace("d", "e"))


@pytest.mark.parametrize("text", ["9007199254740993", "1e23", "5e-324", "1e-99999999999999999999"])
def test_hard_numbers(text):
    assert edited("cost 1", f"cost {text}")[0].c[0] == float(text)


@pytest.mark.parametrize("text", ["1_000", "1.2.3", "-", ".", "1e", "1e+", "--1", "0x10", "\u0661"])
def test_bad_numbers(text):
    with pytest.raises(lpsolve.FormatError, match=r"line 7: .* is not a number"):
        edited("cost 1", f"cost {text}")


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (" UP b x -1\n LO b x -5", (-5, -1, 0)),
        (" UP b x -1\n LO b x 0", (0, -1, 0)),
        (" UP b x -1\n UP b x 4", (0, 4, 0)),
        (" UP b x 4\n MI b x", (-inf, 4, 0)),
        (" UP b x 4\n FR b x 0", (-inf, inf, 0)),
        (" BV x 1", (0, 1, 1)),
        (" UP b x 4 $ at most", (0, 4, 0)),
        (" UP one x 4\n UP two x 9\n LO one x 1", (1, 4, 1)),
    ],
)
def test_bounds(lines, expected):
    assert with_bounds(lines) == expected


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("cap 2", "cap", "line 7: a line in COLUMNS"),
        ("cap 2", "cap 1e999", "line 7: the coefficient '1e999' is infinite"),
        ("need 6", "need 1e30", "line 10: row 'need' has an infinite limit"),
        ("BOUNDS\n", "BOUNDS\n LO b x inf\n", "line 12: column 'x' has an infinite limit"),
        ("BOUNDS\n", "BOUNDS\n XX b x 1\n", "line 12: 'XX' is not a bound type"),
        ("BOUNDS\n", "BOUNDS\n UP b x\n", "line 12: 'x' is not a number"),
        ("y cost", "y\xa0cost", "line 8: .*no-break space"),
        (" L cap", " Q cap", "line 4: 'Q' is not a row type"),
        ("RHS\n b", "RHS\nRHS", "line 10: unknown section"),
        ("RHS\n", " RHS\n", "line 9: the section word RHS must start in column 1"),
        ("BOUNDS", "CSECTION k 0 QUAD", "line 11: the model has a cone"),
        ("BOUNDS", "PWLOBJ", "line 11: unknown section 'PWLOBJ'"),
        ("ENDATA\n", "ENDATA\nNAME q\nQSECTION\n x x 1\n", "line 14: the model has a quadratic"),
        ("COLUMNS\n", "COLUMNS\n S1 s 'MARKER' 'SOSORG'\n", "line 7: the model has an SOS"),
        ("NAME\n", "OBJSENSE\n UP\n", "line 2: OBJSENSE must be MAX or MIN"),
        ("NAME\n", "OBJNAME cap\n", "line 1: OBJNAME names 'cap'"),
        ("need 6\nBOUNDS\nENDATA\n", "ne", "line 10: .* truncated"),
        ("cost 1 cap 2", "cost 1e308 cost 1e308", "costs must be finite"),
    ],
)
def test_refusals(old, new, message):
    with pytest.raises(lpsolve.FormatError, match=message):
        edited(old, new)


@pytest.mark.parametrize(
    ("start", "maximize"),
    [
        ("OBJSENSE\nMAX\n", True),
        ("OBJSENSE\nNAME\n", False),
        ("*SENSE:Maximize\nOBJSENSE MIN\n", False),
        ("NAME\n*SENSE:Maximize\n", False),
    ],
)
def test_sense(start, maximize):
    assert edited("NAME\n", start)[0].maximize is maximize


@pytest.mark.parametrize(
    ("start", "exponent", "sign"),
    [
        ("*SENSE:Maximize\n", "e0", -1),
        ("*SENSE:Maximize\n", "e-1", -1),
        ("*SENSE:Maximize\n", "e+00", 1),
        ("*SENSE:Maximize\n", "e-01", 1),
        ("*SENSE:Minimize\n", "e0", 1),
        ("*SENSE:Maximize\nOBJSENSE MAX\n", "e0", 1),
    ],
)
def test_only_pulp_4_negates_the_costs_that_it_maximises(start, exponent, sign):
    text = BASE.replace("cap 2", "cap 2.000000000000e-12")  # which every PuLP writes so
    text = text.replace("need 4", f"need 4.000000000000{exponent}")
    lp, warnings = parsed(start + text, "model.mps")
    assert lp.c.tolist() == [sign, 3 * sign]
    assert len(warnings) == (sign < 0)


def test_names_may_be_section_words():
    lp, _ = parsed(BASE.replace(" x ", " RHS ").replace(" b ", " RHS ").replace("cap", "ENDATA"))
    assert (lp.col_names, lp.row_names) == (["RHS", "y"], ["ENDATA", "need"])


def test_only_three_sections_are_needed():
    assert parsed("ROWS\nCOLUMNS\nENDATA")[0].A.shape == (0, 0)


def test_an_infinite_range_leaves_one_side_open():
    lp, _ = edited("BOUNDS", "RANGES\n r cap 1e20 need -inf")
    assert (lp.row_lower.tolist(), lp.row_upper.tolist()) == ([-inf, 6], [5, inf])


def test_fixed_format_counts_characters_and_repeats_a_blank_name():
    lp, _ = parsed(
        "ROWS\n N  COÛT\n L  ÉTÉ SEC\nCOLUMNS\n"
        f"{'    À B       COÛT               2.5':72}CARD0001\n"
        "              ÉTÉ SEC              4   $ a comment\n"
        "ENDATA\n"
    )
    assert (lp.col_names, lp.row_names) == (["À B"], ["ÉTÉ SEC"])
    assert (lp.c[0], lp.A[0, 0]) == (2.5, 4)


def test_a_fault_in_a_fixed_file_is_found_at_its_own_line():
    with pytest.raises(lpsolve.FormatError, match="line 4: 'x' is not a number"):
        parsed("ROWS\n N  MY COST\nCOLUMNS\n    A         MY COST              x\nENDATA\n")


def test_text_after_the_end_is_reported():
    assert edited("ENDATA\n", "ENDATA\n* done\n\x1a")[1] == []
    assert "after ENDATA" in edited("ENDATA\n", "ENDATA\n" + BASE)[1][0]


@pytest.mark.parametrize("name", ["afiro", "boeing1", "e226", "forplan", "pilot4", "sierra"])
def test_netlib_reads_as_in_highs(lp_folder, tmp_path, name):
    packed = lp_folder / "netlib" / f"{name}.mps.bz2"
    (tmp_path / "plain.mps").write_bytes(bz2.decompress(packed.read_bytes()))
    ours, theirs = lpsolve.read(packed), as_highs_reads(tmp_path / "plain.mps")
    for vector in VECTORS:
        assert getattr(ours, vector).tolist() == getattr(theirs, vector).tolist()
    assert (ours.A != theirs.A).nnz == 0
    assert ours.offset == theirs.offset


def tiny(columns=" x cost 1 need 1", bounds="", head="", rows=""):
    sections = f"ROWS\n N cost\n G need\n{rows}\nCOLUMNS\n{columns}\nRHS\n b need 3 * at least"
    return parsed(f"{head}\nNAME\n{sections}\nBOUNDS\n{bounds}\nENDATA\n")[0]


def test_a_star_starts_a_comment_unless_it_starts_a_name():
    lp = tiny(" *x cost 1 *r 2 * two\n *x need 1 *one 1", " UP b *x 4 *four", rows=" L *r * a row")
    assert (lp.row_names, lp.col_names) == (["need", "*r"], ["*x"])
    assert (lp.A.toarray().tolist(), lp.col_upper[0], lp.row_lower[0]) == ([[1], [2]], 4, 3)


def test_a_star_comment_in_fixed_format():
    rows = "ROWS\n N  COST\n G  MY NEED   * a comment that runs over several fields\n"
    lp, _ = parsed(f"{rows}COLUMNS\n    X         MY NEED            2.0   * two\nENDATA\n")
    assert (lp.row_names, lp.A.toarray().tolist()) == (["MY NEED"], [[2]])


def test_only_a_default_bound_or_or_tools_may_name_a_new_column():
    assert tiny(bounds=" LO b spare 0\n UP b other 1e30").col_names == ["x", "spare", "other"]
    lp = tiny(bounds=" UP b spare 4", head="* Generated by MPModelProtoExporter")
    assert lp.col_upper[1] == 4
    with pytest.raises(lpsolve.FormatError, match="'spare' is not declared"):
        tiny(bounds=" LO b spare 0\n UP b spare 4")


def test_objectives_with_priorities_are_refused():
    with pytest.raises(lpsolve.FormatError, match="several objectives"):
        tiny(rows=" N second 1 1 0 0")
