"""Read a solution file. Its content tells its layout."""

import re
from functools import partial

from lpsolve.formats.errors import Refusal, warn_about
from lpsolve.formats.output import FilePath
from lpsolve.formats.solution import csv_layouts, other_solvers, xpress
from lpsolve.formats.solution.json_layouts import read_json
from lpsolve.formats.solution.sheet import Sheet
from lpsolve.formats.source import MAX_BYTES, USUAL_EXPANSION, Expansion, Source, parse_file
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import Result

_LAYOUTS = {  # by how the text starts
    r'\{\s*["}]|\[\s*[-\d\]]': read_json,
    r"<(\?xml|!|CPLEXSolution)": other_solvers.read_cplex,
    r"Model status *\n": other_solvers.read_highs,
    r"Columns *\n *Index +Status": other_solvers.read_highs_table,
    r"[A-Z].* - objective value ": other_solvers.read_cbc,
    r"(c( .*)?\n)*s (bas|ipt|mip) \d": other_solvers.read_glpk,
    r"Problem:.*\nRows: ": other_solvers.read_glpk_report,
    r"(\*.*\n)*NAME\b.*\n\s*([CSDR] |ENDATA)": xpress.read_slx,
    r'1,".*","[A-Z]","..",': xpress.read_asc,
    r"Problem Statistics *\n": xpress.read_report,
    r"(.*\n)*Actual values of the variables:": other_solvers.read_lp_solve,
}
_MODEL = re.compile(
    r"(?:[*\\].*\n|NAME\b.*\n|\s)*+(?:ROWS|OBJSENSE\s+M\w+|(?i:m(?:in|ax)imi[sz]e)) *\n"
)


def read_solution(lp: LinearProgram, path: FilePath, *, max_bytes: int = MAX_BYTES) -> Result:
    """What a file claims about `lp`, for `verify` to check. With no status it claims `optimal`."""
    lp = checked(lp)
    result, warnings = parse_file(path, partial(parse_solution, lp), max_bytes, expansion_for(lp))
    warn_about(path, warnings)
    return result


def expansion_for(lp: LinearProgram) -> Expansion:
    """A solution has a line or two for each row and column, for which 1 KiB is ample.

    Only fractions take more, and their digits compress too little to pass the ratio.
    """
    return Expansion(size=2**22 + 2**10 * sum(lp.A.shape), ratio=USUAL_EXPANSION)


def parse_solution(
    lp: LinearProgram, source: Source, is_hint: bool = False
) -> tuple[Result, list[str]]:
    """The result and the warnings. A hint may be for an LP with other rows and columns."""
    sheet, text = Sheet(lp, is_hint), "".join(source.blocks())
    start = text.lstrip()[:2000]
    if not start:
        raise Refusal(1, "the file is empty")
    if _MODEL.match(start):
        raise Refusal(None, "this is a model, not a solution")
    if read := next((read for sign, read in _LAYOUTS.items() if re.match(sign, start)), None):
        read(sheet, text)
    elif delimiter := csv_layouts.csv_delimiter(sheet, text):
        csv_layouts.read_csv(sheet, text, delimiter)
    else:
        other_solvers.read_pairs(sheet, text)
    return sheet.result(), list(dict.fromkeys(sheet.warnings))
