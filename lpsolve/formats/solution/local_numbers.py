"""Numbers as a spreadsheet saves them: with a decimal comma, or with their digits in groups."""

import re
from collections.abc import Iterable

from lpsolve.formats.errors import Refusal, quoted

_SIGNS = str.maketrans({"\u2212": "-", "\xa0": " ", "\u202f": " ", "\u2019": "'"})
_NUMBER = r"[-+]?(?:[1-9]\d{{0,2}}(?:[{group} ']\d{{3}})+|\d*)(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?"
_SPELLINGS = {mark: _NUMBER.format(mark=mark, group=group) for mark, group in (".,", ",.")}
_IS_SPELLED = {mark: re.compile(pattern, re.A).fullmatch for mark, pattern in _SPELLINGS.items()}
# A line that is a number with this decimal mark, and is none with the other.
_SHOWS_MARK = {
    mark: re.compile(rf"^(?!{_SPELLINGS[other]}$){_SPELLINGS[mark]}$", re.A | re.MULTILINE)
    for mark, other in (".,", ",.")
}
_TO_PLAIN = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}
_DECIMAL_COMMAS = re.compile(r"(?:[-+0-9]*+,?[-+0-9eE]*+(?:\t|\Z))*+")
_TWO_POINTS = re.compile(r"\.\d*+\.")


class LocalNumbers:
    """`1,234` can be read in two ways. The file's other numbers tell which is meant."""

    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        text = "\n".join(cells)
        has_odd_sign = not text.isascii() or any(sign in text for sign in ", '")
        self._is_plain = not (has_odd_sign or _TWO_POINTS.search(text))
        tidied = "" if self._is_plain else text.translate(_SIGNS)
        self._marks = {mark for mark, sign in _SHOWS_MARK.items() if sign.search(tidied)}
        self._delimiter = delimiter

    def plain(self, cells: list[str], lines: list[int]) -> list[str]:
        """The numbers as Python spells them. What is no number stays as it is."""
        if self._is_plain:
            return cells
        if self._marks == {","} and _DECIMAL_COMMAS.fullmatch(text := "\t".join(cells)):
            plain = text.replace(",", ".").split("\t")  # the usual case, all at once
            if len(plain) == len(cells):
                return plain
        return list(map(self._plain, cells, lines))

    def _plain(self, cell: str, line: int) -> str:
        text = cell if cell.isascii() else cell.translate(_SIGNS)
        marks = [mark for mark, is_spelled in _IS_SPELLED.items() if is_spelled(text)]
        if not marks:
            return text
        mark = marks[0] if len(marks) == 1 else self._decimal_mark(text, line)
        return text.translate(_TO_PLAIN[mark])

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
