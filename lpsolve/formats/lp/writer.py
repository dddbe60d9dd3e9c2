"""Write a CPLEX-LP file."""

import math
import re
from collections.abc import Iterable, Iterator

from lpsolve.formats.digits import NO_LIMIT, exact, identical
from lpsolve.formats.lp import stand_ins
from lpsolve.formats.naming import shortened, written_names
from lpsolve.model.names import unused
from lpsolve.problem import LinearProgram

WIDTH = 80
_FORBIDDEN = re.compile(r"""[^A-Za-z0-9!"#$%&()/,.;?@_`'{}|~]""")
_BAD_START = re.compile(r"[0-9./;]|(inf|infinity|nan|)$", re.IGNORECASE)
_BRACKETS = str.maketrans("[]", "()")


def lp_lines(lp: LinearProgram) -> tuple[Iterator[str], list[str]]:
    """The lines of the file, and the warnings."""
    row_names, col_names, warnings = written_names(lp, _mend, _mend)
    plain = stand_ins.with_stand_ins(lp, row_names, col_names)
    return _lines(plain, marked=plain.A.shape != lp.A.shape), warnings


def _mend(name: str) -> str:
    if _FORBIDDEN.search(name):
        name = _FORBIDDEN.sub("_", name.translate(_BRACKETS))
    if name.count(")") > name.count("("):  # a reader would take it to close a sum
        name = name.replace(")", "_")
    if _BAD_START.match(name) or name.startswith(stand_ins.PREFIXES):
        name = "_" + name
    return shortened(name)


def _lines(lp: LinearProgram, marked: bool) -> Iterator[str]:
    row_names, names = lp.row_names or [], lp.col_names or []
    if marked:
        yield stand_ins.MARK
    yield "Maximize" if lp.maximize else "Minimize"
    # Every column is in the objective, as readers number them in order of appearance.
    yield from _wrapped(unused("obj", row_names), map(_term, lp.c.tolist(), names))
    yield "Subject To"
    A = lp.A.tocsr()
    starts, lower, upper = A.indptr.tolist(), lp.row_lower.tolist(), lp.row_upper.tolist()
    for i, label in enumerate(row_names):
        entries = slice(starts[i], starts[i + 1])
        columns = [names[j] for j in A.indices[entries].tolist()]
        terms = list(map(_term, A.data[entries].tolist(), columns)) or [_term(0.0, names[0])]
        yield from _wrapped(label, [*terms, _relation(lower[i], upper[i])])
    yield "Bounds"
    for name, least, most in zip(names, lp.col_lower.tolist(), lp.col_upper.tolist(), strict=True):
        if not (identical(least, 0.0) and most == math.inf):
            yield f" {exact(least)} <= {name} <= {'+inf' if most == math.inf else exact(most)}"
    yield "End"


def _term(value: float, name: str) -> str:
    sign = "-" if math.copysign(1, value) < 0 else "+"
    return f"{sign} {name}" if abs(value) == 1 else f"{sign} {exact(abs(value))} {name}"


def _relation(lower: float, upper: float) -> str:
    if lower == upper:
        return f"= {exact(lower)}"
    if upper < math.inf:
        return f"<= {exact(upper)}"
    return f">= -{NO_LIMIT}" if lower == -math.inf else f">= {exact(lower)}"


def _wrapped(label: str, parts: Iterable[str]) -> Iterator[str]:
    """No line starts with a variable, which a reader might take for a keyword."""
    line = f" {label}:"
    for k, part in enumerate(parts):
        if k and len(line) + len(part) >= WIDTH:
            yield line
            line = "  "
        line += " " + part
    yield line
