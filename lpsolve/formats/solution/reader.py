"""Read a solution file. Its content tells its layout."""

import re
from functools import partial

from lpsolve.formats.errors import Refusal, warn_about
from lpsolve.formats.output import FilePath
from lpsolve.formats.solution import layouts
from lpsolve.formats.solution.sheet import Sheet
from lpsolve.formats.source import MAX_BYTES, Source, parse_file
from lpsolve.problem import LinearProgram
from lpsolve.result import Result


def read_solution(lp: LinearProgram, path: FilePath, *, max_bytes: int = MAX_BYTES) -> Result:
    """What a file claims about `lp`, for `verify` to check. With no status it claims `optimal`."""
    result, warnings = parse_file(path, partial(_parse, lp), max_bytes)
    warn_about(path, warnings)
    return result


def _parse(lp: LinearProgram, source: Source) -> tuple[Result, list[str]]:
    sheet, text = Sheet(lp), "".join(source.blocks())
    start = text[:1000].lstrip()
    if not start:
        raise Refusal(1, "the file is empty")
    if re.match(r'\{\s*["}]|\[\s*[-\d\]]', start):
        layouts.read_json(sheet, text)
    elif re.match(r"Model status *\n", start):
        layouts.read_highs(sheet, text)
    elif re.match(r"Columns *\n *Index +Status", start):
        layouts.read_highs_table(sheet, text)
    elif delimiter := layouts.csv_delimiter(sheet, text):
        layouts.read_csv(sheet, text, delimiter)
    else:
        layouts.read_pairs(sheet, text)
    return sheet.result(), sheet.warnings
