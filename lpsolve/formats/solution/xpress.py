"""The solution files of Xpress."""

import csv
import re

from lpsolve.formats.errors import quoted
from lpsolve.formats.solution.sheet import Sheet

_SLX_LINE = re.compile(r"([CSDR])\s+(\S.*?)\s+(\S+)")
_SLX_FIGURES = {"C": ("column", "value"), "R": ("column", "dual"), "D": ("row", "dual")}
_REPORT_LINE = re.compile(r"([CNLGE])\s+\d+\s+(\S.*?)\s+(?:BS|LL|UL|EQ|SB|\*\*)\s+(\S.*)")


def read_slx(sheet: Sheet, text: str) -> None:
    """`.slx`: each line has a letter, a name and a number. Slacks, under S, are passed over."""
    for line in sheet.lines(text):
        if line == "ENDATA":
            return
        if found := _SLX_LINE.fullmatch(line):
            if found[1] != "S":
                kind, figure = _SLX_FIGURES[found[1]]
                sheet.add(kind, found[2], {figure: found[3]})
        elif not line.startswith(("NAME", "*")):
            raise sheet.refusal(f"expected C, S, D or R, a name and a value, not {quoted(line)}")
    raise sheet.refusal("there is no ENDATA, so the file is probably truncated")


def read_asc(sheet: Sheet, text: str) -> None:
    """`.asc`: number, name, type, status, value, slack or cost, two limits, and the dual."""
    for line in sheet.lines(text):
        cells = next(csv.reader([line[:10_000]]))
        if len(cells) < 9:
            raise sheet.refusal(f"the line has {len(cells)} cells, and 9 or more are expected")
        _add(sheet, cells[2], cells[1].strip(), cells[4], cells[8])


def read_report(sheet: Sheet, text: str) -> None:
    """`.prt`: type, number, name, status, value, slack or cost, and the dual."""
    for line in sheet.lines(text):
        if (found := _REPORT_LINE.fullmatch(line)) and len(numbers := found[3].split()) >= 3:
            _add(sheet, found[1], found[2], numbers[0], numbers[2])


def _add(sheet: Sheet, letter: str, name: str, value: str, dual: str) -> None:
    if letter != "N":  # the objective, or a row without limits
        sheet.add("row" if letter in "LGE" else "column", name, {"value": value, "dual": dual})
