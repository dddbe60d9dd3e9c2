"""An outside check of the paper's rules: the sizes that PCx's presolve leaves of NETLIB's LPs.

PCx is an interior-point code whose presolve follows the same paper. pcx.csv holds the sizes that it
printed, from notebook/rcm/bench-netlib-mmd.out in the GitHub repository lpoo/PCx.
"""

import csv
from importlib import resources
from typing import NamedTuple

from lpsolve.experiment.records import Experiment, Size
from lpsolve.experiment.tables import Table

SOURCE = "notebook/rcm/bench-netlib-mmd.out in the GitHub repository lpoo/PCx"
Shape = tuple[int, int]  # rows, and columns with the slacks


class Line(NamedTuple):
    name: str
    original: Shape
    theirs: Shape
    ours: Shape


def lines(experiment: Experiment) -> list[Line]:
    """The LPs that have the name and the size of one of PCx's, and a run with the paper's rules."""
    text = resources.files(__package__).joinpath("pcx.csv").read_text(encoding="utf-8")
    known = {name: [*map(int, sizes)] for name, *sizes in csv.reader(text.splitlines()[1:])}
    found = []
    for record in experiment.records if "paper" in experiment.rule_sets else ():
        if sizes := known.get(record.name.lower()):
            original, ours = (sizes[0], sizes[1]), _shape(record.runs["paper"].reduced)
            if ours and _shape(record.size) == original and not record.runs["paper"].lost:
                found.append(Line(record.name, original, (sizes[2], sizes[3]), ours))
    return found


def _shape(size: Size | None) -> Shape | None:
    return None if size is None or size.slacks is None else (size.rows, size.columns + size.slacks)


def finding(experiment: Experiment) -> str:
    if not (found := lines(experiment)):
        return ""

    def tally(k: int, noun: str) -> str:
        fewer = sum(line.ours[k] < line.theirs[k] for line in found)
        more = sum(line.ours[k] > line.theirs[k] for line in found)
        equal = len(found) - fewer - more
        return f"fewer {noun} on {fewer}, as many on {equal} and more on {more}"

    return (
        f"PCx implements the same paper, and its sizes are known for {len(found)} of these LPs. "
        f"Beside it, our version of the paper's rules leaves {tally(0, 'rows')}. With slacks "
        f"counted, it leaves {tally(1, 'columns')}."
    )


def table(experiment: Experiment) -> Table:
    rows = [
        [name, *(str(n) for shape in shapes for n in shape)] for name, *shapes in lines(experiment)
    ]
    return Table(
        "Sizes beside those of PCx",
        "PCx's presolve follows the same paper. As it does, this table counts a slack column for "
        f"each inequality. Its sizes are from {SOURCE}.",
        ["LP", *["rows", "cols"] * 3],
        rows,
        groups=["", *["original"] * 2, *["PCx"] * 2, *["the paper's rules"] * 2],
        key="pcx",
    )
