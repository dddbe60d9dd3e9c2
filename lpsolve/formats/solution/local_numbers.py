"""Numbers as a spreadsheet saves them: with a decimal comma, or with their digits in groups."""

import re
from collections.abc import Iterable

from lpsolve.formats.errors import Refusal, quoted

_SIGNS = str.maketrans({"\u2212": "-", "\xa0": " ", "\u202f": " ", "\u2019": "'"})
_NUMBER = r"[-+]?(?:[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+|\d*)(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?"
_SPELLINGS = {
    mark: re.compile(_NUMBER.format(mark=mark, group=group), re.ASCII)
    for mark, group in (".,", ",.")
}


class LocalNumbers:
    """`1,234` can be read in two ways. The file's other numbers tell which is meant."""

    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        readings = (_possible_marks(_tidied(cell)) for cell in cells)
        self._marks = {marks[0] for marks in readings if len(marks) == 1}
        self._delimiter = delimiter

    def plain(self, cell: str, line: int) -> str:
        """The number as Python spells it. What is no number stays as it is."""
        text = _tidied(cell)
        marks = _possible_marks(text)
        if not marks:
            return text
        mark = marks[0] if len(marks) == 1 else self._decimal_mark(text, line)
        return re.sub(f"[^-+0-9eE{mark}]", "", text).replace(",", ".")

    def _decimal_mark(self, text: str, line: int) -> str:
        if len(self._marks) == 1:
            return min(self._marks)
        if "," not in text and not ("." in text and self._marks):
            return "."
        if self._delimiter == ";" and not self._marks:
            return ","
        cause = (
            "may have a decimal mark or a thousands separator: write it with a point and 4 decimals"
        )
        raise Refusal(line, f"the number {quoted(text)} {cause}")


def _tidied(cell: str) -> str:
    return cell.translate(_SIGNS).strip()


def _possible_marks(text: str) -> list[str]:
    return [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(text)]
