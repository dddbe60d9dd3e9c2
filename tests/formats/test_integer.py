"""`read` keeps which columns the file called integer."""

import pytest
from model_files import parsed

from lpsolve.formats.lp.stand_ins import MARK

LP = "min\n a + b + c{}\nst\n r: a + b + c >= 1\nbounds\n{}\ngeneral\n a\nbinary\n c\nend"
MPS = """ROWS
 N cost
COLUMNS
 M 'MARKER' 'INTORG'
 a cost 1
 M 'MARKER' 'INTEND'
 b cost 1
 c cost 1
BOUNDS
 UI set c 4
ENDATA
"""


@pytest.mark.parametrize(
    "text",
    [
        MPS,
        LP.format("", ""),
        f"{MARK}\n" + LP.format(" + 7 ~constant", " ~constant = 1"),
        "\\ LP format - for model browsing\n" + LP.format(" + 7", ""),
        "min: a + b + c; r: a + b + c >= 1; int a; bin c;",
    ],
)
def test_integer_columns_are_kept(text):
    assert parsed(text)[0].integer.tolist() == [True, False, True]


@pytest.mark.parametrize(
    "text", ["min\n a\nst\ngeneral\nend", "min: a;", "ROWS\n N c\nCOLUMNS\n a c 1\nENDATA"]
)
def test_a_continuous_model_has_none(text):
    assert parsed(text)[0].integer is None
