"""A table as plain text cells. overview.py and by_lp.py fill them, and markup.py writes them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from lpsolve.experiment.records import Experiment


@dataclass(frozen=True)
class Table:
    """The first `text_columns` columns are set left, the others right. Short rows are padded.

    `groups` gives each column a heading that it shares with its neighbours, or "".
    `key` tells the table from the others of a report, as a label in LaTeX does.
    """

    title: str
    note: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    footer: Sequence[Sequence[str]] = field(default_factory=list)
    text_columns: int = 1
    groups: Sequence[str] = ()
    key: str = ""

    def spans(self) -> list[tuple[str, list[int]]]:
        """Each group's heading, with its columns."""
        groups = self.groups or [""] * len(self.header)
        return [(name, list(ks)) for name, ks in groupby(range(len(groups)), groups.__getitem__)]

    def pages(self, fit: Callable[[list[int]], bool]) -> list[list[int]]:
        """Columns that fit side by side. A page starts with the first, and splits no group."""
        pages = [[0]]
        for heading, columns in self.spans():
            is_whole = heading and fit([0, *columns])
            for block in [columns] if is_whole else [[k] for k in columns if k]:
                if pages[-1] != [0] and not fit(pages[-1] + block):
                    pages.append([0])
                pages[-1] += block
        return pages


def slack_note(experiment: Experiment) -> str:
    if experiment.counts_slacks:
        return "Columns and nonzeros include a slack for each inequality, as in the form Ax = b."
    return "Columns and nonzeros include no slacks."


def milliseconds(seconds: float) -> str:
    value = 1000 * seconds
    return f"{value:.{2 if value < 10 else 1 if value < 100 else 0}f}"


def megaflops(flops: float | None) -> str:
    return (
        "" if flops is None else f"{flops / 1e6:.{3 if flops < 1e6 else 1 if flops < 1e8 else 0}f}"
    )


def number(value: float | None, form: str) -> str:
    return "" if value is None else format(value, form)
