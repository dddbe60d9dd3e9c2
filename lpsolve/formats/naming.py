"""The names under which rows and columns are written."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from lpsolve.formats.errors import counted, quoted
from lpsolve.model.names import unused
from lpsolve.problem import LinearProgram

LONGEST = 255  # bytes; the limit of CPLEX and GLPK

Mend = Callable[[str], str]  # gives a name that the format can hold, the same one if it can


def written_names(
    lp: LinearProgram, mend_row: Mend, mend_column: Mend
) -> tuple[list[str], list[str], list[str]]:
    """Distinct row names, distinct column names, and a warning for each list that was changed."""
    rows, columns = lp.A.shape
    row_names, row_warnings = _mended("row", list(map(lp.row_name, range(rows))), mend_row)
    col_names, col_warnings = _mended("column", list(map(lp.col_name, range(columns))), mend_column)
    return row_names, col_names, row_warnings + col_warnings


def distinct_labels(labels: Sequence[str | None]) -> tuple[list[str], list[str]]:
    """The names of rows whose labels may be missing or repeated, and a warning of repeats."""
    taken = {label for label in labels if label is not None}
    uses: Counter[str] = Counter()
    names = []
    for i, label in enumerate(labels, 1):
        if label is None:
            name = unused(f"R{i}", taken)
        else:
            uses[label] += 1
            name = label if uses[label] == 1 else unused(f"{label}_{uses[label]}", taken)
        taken.add(name)
        names.append(name)
    if not (shared := [label for label, count in uses.items() if count > 1]):
        return names, []
    what = f"{counted(len(shared), 'label')} (first {quoted(shared[0])})"
    return names, [f"rows share {what}: each row is kept, and the later ones are numbered"]


def shortened(name: str) -> str:
    """`name`, cut to leave room for a number if it is too long."""
    encoded = name.encode()
    return name if len(encoded) <= LONGEST else encoded[: LONGEST - 15].decode(errors="ignore")


def encodable(name: str) -> str:
    """`name` without lone surrogates, which no file can hold."""
    return name if name.isascii() else re.sub("[\ud800-\udfff]", "_", name)


def _mended(kind: str, names: list[str], mend: Mend) -> tuple[list[str], list[str]]:
    """A name that can stay does. A replacement gives way to all of those."""
    written = list(map(mend, names))
    if written == names and len(set(names)) == len(names):
        return written, []
    taken: set[str] = set()
    replaced = []
    for k, name in enumerate(names):
        if written[k] == name and name not in taken:
            taken.add(name)
        else:
            replaced.append(k)
    for k in replaced:
        if written[k] in taken:
            written[k] = unused(f"{written[k][: LONGEST // 5]}_{k}", taken)
        taken.add(written[k])
    example = f"{quoted(names[replaced[0]])} is written as {quoted(written[replaced[0]])}"
    what = counted(len(replaced), f"{kind} name")
    return written, [f"replaced {what} that the format cannot hold or that repeats: {example}"]
