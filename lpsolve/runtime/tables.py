"""The layout of every table in plain text: on a terminal, or as the `repr` of an object.

No line breaks inside a number. If a table is too wide, a long name gets a line to itself. If that
is not enough, the columns that do not fit follow in a table of their own, beside the same names.
The layout is ours and not rich's, which is slow with many rows and cuts or folds numbers.
"""

import math
import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console

GAP = "  "
NARROWEST_PROSE = 20

Cells = Sequence[str]


@dataclass(frozen=True)
class TextTable:
    """Lines of `headings` above a `body`. Every cell must already be `printable`.

    The first `words` columns are set to the left, and the others to the right. If all are set to
    the left, the last is prose, and wraps. `groups` gives each column a title that it shares with
    its neighbours, or "". A wide table is divided between groups, and at column `split`.
    """

    headings: Sequence[Cells]
    body: Sequence[Cells]
    words: int = 1
    groups: Cells = ()
    split: int | None = None

    def __str__(self) -> str:
        return "\n".join(text for _, text in self._lines(math.inf))

    def show(self, console: "Console", style: Callable[[int], str] = lambda row: "") -> None:
        """Print a blank line and the table. `style` gives the style of each row of the body."""
        console.out()
        lines = self._lines(console.width)
        for look, run in groupby(lines, lambda line: "bold" if line[0] < 0 else style(line[0])):
            console.out("\n".join(text for _, text in run), style=look or None, highlight=False)

    def _lines(self, room: float) -> Iterator[tuple[int, str]]:
        """Each line's row in the body, which is negative for a heading, and its text."""
        rows = [*self.headings, *self.body]
        widths = [max(map(_length, cells)) for cells in zip(*rows, strict=True)]
        if _total(widths) > room:
            widths[0] = int(min(widths[0], max(room - _total([0, *widths[1:]]), room // 3)))
        if self._has_prose(widths):
            left = max(room - _total([*widths[:-1], 0]), NARROWEST_PROSE)
            widths[-1] = int(min(widths[-1], left))
        for number, panel in enumerate(self._panels(widths, room)):
            if number:
                yield -1, ""
            if self.groups:
                yield -1, self._titles(widths, panel)
            for row, cells in enumerate(rows, -len(self.headings)):
                yield row, self._aligned(cells, widths, panel)

    def _has_prose(self, widths: list[int]) -> bool:
        return self.words >= len(widths) > 1

    def _panels(self, widths: list[int], room: float) -> list[list[int]]:
        """The columns that stand beside the names in each part of the table."""
        columns = range(1, len(widths))
        if _total(widths) <= room or self._has_prose(widths):
            return [list(columns)]

        def fits(panel: list[int]) -> bool:
            return _total([widths[k] for k in (0, *panel)]) <= room

        panels: list[list[int]] = [[]]
        for title, members in self._spans(columns):
            for block in [members] if title and fits(members) else [[k] for k in members]:
                if panels[-1] and (block[0] == self.split or not fits(panels[-1] + block)):
                    panels.append([])
                panels[-1] += block
        return panels

    def _spans(self, columns: Sequence[int]) -> list[tuple[str, list[int]]]:
        """Each group's title, with those of its columns that are among these."""
        runs = groupby(columns, lambda k: self.groups[k] if self.groups else "")
        return [(title, list(members)) for title, members in runs]

    def _titles(self, widths: list[int], panel: list[int]) -> str:
        parts = []
        for title, members in self._spans([0, *panel]):
            width = _total([widths[k] for k in members])
            parts.append(title[:width].center(width, "-" if title else " "))
        return GAP.join(parts).rstrip()

    def _aligned(self, cells: Cells, widths: list[int], panel: list[int]) -> str:
        parts = []
        for k in 0, *panel:
            text, spare = cells[k], widths[k] - _length(cells[k])
            if spare >= 0:
                parts.append(text + " " * spare if k < self.words else " " * spare + text)
            elif k == 0:
                parts.append(text + "\n" + " " * widths[0])
            else:
                indent = "\n" + " " * _total([*widths[:k], 0])
                parts.append(indent.join(textwrap.wrap(text, widths[k])))
        return GAP.join(parts).rstrip()


def _total(widths: list[int]) -> int:
    return sum(widths) + len(GAP) * (len(widths) - 1)


def _length(text: str) -> int:
    """The cells that it takes on a terminal, where a Chinese character takes two."""
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)
