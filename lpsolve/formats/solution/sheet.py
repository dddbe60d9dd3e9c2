"""Gathers a solution file's figures by name, whatever its layout, and makes a `Result`."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lpsolve.formats.errors import Refusal, counted, quoted
from lpsolve.formats.lookup import Lookup, is_stand_in
from lpsolve.formats.scanner import spelled_number
from lpsolve.formats.solution import completion
from lpsolve.formats.solution.rationals import most_digits, read_fraction
from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Exact, Result, Status
from lpsolve.runtime.arrays import Floats

VERSION = 1
EXACT_VERSION = 2  # it adds fractions, and is written only if there are any

# The field of `Result` for each figure of a column or row. Activities are computed, never read.
_FIELDS = {
    "column": {"value": "x", "dual": "z", "reduced_cost": "z", "ray": "primal_ray"},
    "row": {"dual": "y", "ray": "dual_ray"},
}
_EXACT_FIELDS = {
    "column": {"exact_value": "x", "exact_ray": "primal_ray"},
    "row": {"exact_dual": "y", "exact_ray": "dual_ray"},
}
_PLACES = "basic", "lower", "upper", "zero"


class Sheet:
    """`line` is the line being read, for messages. A hint's names need not be the LP's."""

    def __init__(self, lp: LinearProgram, is_hint: bool) -> None:
        self.lp, self.is_hint = lp, is_hint
        self.line: int | None = None
        self.status = Status.OPTIMAL
        self.objective = math.nan
        self.may_omit_zeros = True
        self.may_be_negated = False  # whether its writer may have minimised -c'x to maximise c'x
        self.warnings: list[str] = []
        self._lookup = Lookup(lp)
        self.names = self._lookup.names
        self._vectors: dict[tuple[str, str], dict[int, float]] = {}
        self._fractions: dict[tuple[str, str], dict[int, Fraction]] = {}
        self._exact_objective: Fraction | None = None
        self._places: dict[str, dict[int, str]] = {"row": {}, "column": {}}
        self._targets = {kind: self._targets_of(kind) for kind in _FIELDS}

    def refusal(self, cause: str) -> Refusal:
        return Refusal(self.line, cause)

    def lines(self, text: str) -> Iterator[str]:
        """The lines that are not blank, stripped. `line` keeps up with them."""
        for number, line in enumerate(text.split("\n"), 1):
            if line.strip():
                self.line = number
                yield line.strip()

    def has(self, kind: str, name: str) -> bool:
        return name in self._lookup.places[kind]

    def keys(self, kind: str) -> set[str]:
        """The keys of the figures that are read."""
        return set(self._targets[kind])

    def name_at(self, kind: str, place: int, name: str | None = None) -> str:
        """Our name for the file's row or column at `place`, which it may call `name`."""
        if name is not None:
            return self._lookup.name_at(kind, place, name)
        if not 0 <= place < len(self.names[kind]):
            raise self.refusal(f"the model has only {counted(len(self.names[kind]), kind)}")
        return self.names[kind][place]

    def number(self, value: object) -> float:
        text = str(value)
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if math.isnan(number) or "_" in text:
            return spelled_number(text, self.line)
        return number

    def set_version(self, version: object) -> None:
        """Only our own files have a version, and they list every row and column."""
        if self.number(version) not in (VERSION, EXACT_VERSION):
            raise self.refusal(
                f"the file is of version {version}, and this lpsolve reads up to {EXACT_VERSION}"
            )
        self.may_omit_zeros = False

    def set_status(self, status: object) -> None:
        try:
            self.status = Status(str(status).strip().lower())
        except ValueError:
            raise self.refusal(f"{quoted(str(status))} is none of {', '.join(Status)}") from None

    def set_claim(self, words: str) -> None:
        """Take the status from another solver's words. Any other point is checked as an optimum."""
        for status in Status.UNBOUNDED, Status.INFEASIBLE:
            if status in words.lower() and "optimal" not in words.lower():
                self.status = status

    def set_objective(self, value: object, exact: object = None) -> None:
        if value not in (None, ""):
            self.objective = self.number(value)
        if exact not in (None, ""):
            self._exact_objective = self._fraction(exact)

    def _fraction(self, value: object) -> Fraction:
        return read_fraction(str(value).removeprefix("'"), self.line, most_digits(self.lp.A.shape))

    def add(self, kind: str, name: str, figures: Mapping[str, object]) -> None:
        """Note the figures of a "row" or "column". Blank ones and unknown keys are passed over."""
        if (index := self._lookup.find(kind, name)) is None:
            if self.is_hint or is_stand_in(name):
                return
            raise self.refusal(f"the model has no {kind} named {quoted(name)}")
        targets = self._targets[kind]
        for key, figure in figures.items():
            if figure is None or figure == "" or key not in targets:
                continue
            entries, read = targets[key]
            if index in entries:
                raise self.refusal(f"{kind} {quoted(name)} is listed twice")
            entries[index] = read(figure)

    def add_table(self, kind: str, names: list[str], table: Mapping[str, Sequence[object]]) -> bool:
        """A quicker `add` for many names, with a list of figures under each key.

        If anything is unknown, repeated, missing or no number, this notes nothing and returns
        False. The caller then uses `add`, which can name the line at fault.
        """
        places: list[Any] = list(map(self._lookup.places[kind].get, names))
        if None in places or len(set(places)) < len(places):
            return False
        found: list[tuple[dict[int, Any], list[Any]]] = []
        for key, (entries, read) in self._targets[kind].items():
            figures = table.get(key, ())
            if not (given := len(figures) - figures.count("") - figures.count(None)):
                continue
            if given < len(figures) or entries or any(entries is other for other, _ in found):
                return False
            try:
                found.append((entries, list(map(read, figures))))
            except Refusal:
                return False
        for entries, values in found:
            entries.update(zip(places, values, strict=True))
        return True

    def _targets_of(self, kind: str) -> dict[str, tuple[dict[int, Any], Callable[[object], Any]]]:
        """For each key of a figure, where it is kept and how it is read."""
        targets: dict[str, tuple[dict[int, Any], Callable[[object], Any]]] = {
            "basis": (self._places[kind], lambda word: str(word).lower())
        }
        for key, field in _FIELDS[kind].items():
            targets[key] = self._vectors.setdefault((kind, field), {}), self.number
        for key, field in {} if self.is_hint else _EXACT_FIELDS[kind].items():
            targets[key] = self._fractions.setdefault((kind, field), {}), self._fraction
        return targets

    def result(self) -> Result:
        self._vectors = {key: entries for key, entries in self._vectors.items() if entries}
        self._fractions = {key: entries for key, entries in self._fractions.items() if entries}
        exact = self._exact()
        self.warnings += self._lookup.warnings()
        if not self._vectors and self.may_omit_zeros and self.status == Status.OPTIMAL:
            raise self.refusal("the file holds no values for this model")
        lp = self.lp
        result = Result(self.status, self.objective, row_names=lp.row_names, col_names=lp.col_names)
        for (kind, field), entries in self._vectors.items():
            setattr(result, field, self._vector(kind, field, entries))
        if not self.names["row"]:
            result.y = np.zeros(0)
        if not self.names["column"]:
            result.x = result.z = np.zeros(0)
        if self.may_be_negated and lp.maximize:
            _undo_negation(lp, result)
        if result.y is not None and result.z is not None:
            result.z = np.where(np.isnan(result.z), lp.c - lp.A.T @ result.y, result.z)
        result.basis, result.exact = self._basis(), exact
        return result

    def _vector(self, kind: str, field: str, entries: dict[int, float]) -> Floats:
        """A reduced cost that the file lacks is NaN. Anything else is filled in, or is 0."""
        size = len(self.names[kind])
        vector, missing = np.full(size, math.nan if field == "z" else 0.0), np.ones(size, bool)
        given = np.fromiter(entries, np.intp, len(entries))
        vector[given], missing[given] = list(entries.values()), False
        if self.is_hint or not missing.any():
            return vector
        if not self.may_omit_zeros:
            cause = "the file is cut short, or is for another model"
            raise self.refusal(f"{self._no_value(kind, missing)}: {cause}")
        if field == "x" and (filled := completion.fill_columns(self.lp, vector, missing)).any():
            self.warnings.append(f"{self._no_value(kind, filled)}: worked out from the model")
            missing &= ~filled
        if field == "y" and not self.may_be_negated:
            missing &= ~completion.share_duals(self.lp, vector, missing)
        if field != "z" and missing.any():
            self.warnings.append(f"{self._no_value(kind, missing)}: taken as 0")
        return vector

    def _no_value(self, kind: str, missing: NDArray[np.bool_]) -> str:
        first = self.names[kind][int(missing.argmax())]
        return f"no value for {counted(int(missing.sum()), kind)} (first {quoted(first)})"

    def _exact(self) -> Exact | None:
        """The fractions. They also stand in for a vector of floats that the file lacks."""
        if not self._fractions:
            return None
        exact = Exact(self._exact_objective)
        for (kind, field), entries in self._fractions.items():
            for k, name in enumerate(self.names[kind]):
                if k not in entries:
                    raise Refusal(None, f"{kind} {quoted(name)} lacks a fraction that others have")
            setattr(exact, field, [entries[k] for k in range(len(entries))])
            if max(map(abs, entries.values())) > 1e308:
                raise Refusal(None, f"a fraction of a {kind} is beyond the range of a float")
            self._vectors.setdefault((kind, field), {k: float(v) for k, v in entries.items()})
        if not self.names["row"]:
            exact.y = []
        if not self.names["column"]:
            exact.x = []
        return exact

    def _basis(self) -> Basis | None:
        """In a hint, a row that the file lacks is basic, and a column is at a bound."""
        rows, columns = (
            {k: place for k, place in self._places[kind].items() if place in _PLACES}
            for kind in ("row", "column")
        )
        m, n = self.lp.A.shape
        if not (rows or columns) or not (self.is_hint or (len(rows), len(columns)) == (m, n)):
            return None
        return Basis(
            np.array([columns.get(j, "lower") for j in range(n)], str),
            np.array([rows.get(i, "basic") for i in range(m)], str),
        )


def _undo_negation(lp: LinearProgram, result: Result) -> None:
    """If the stated objective is minus that of x, the duals have the other sign too."""
    if result.x is None or not result.objective:
        return
    if math.isclose(-result.objective, float(lp.c @ result.x) + lp.offset, rel_tol=1e-5):
        result.objective = -result.objective
        result.y, result.z = (None if v is None else -v for v in (result.y, result.z))
