"""Read the LP format of the program lp_solve 5.5, in which each statement ends with `;`."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import scipy.sparse as sp

from lpsolve.formats import doubts, slips
from lpsolve.formats.draft import finished
from lpsolve.formats.errors import (
    BRACKETS,
    SEVERAL_OBJECTIVES,
    Refusal,
    counted,
    not_linear,
    quoted,
)
from lpsolve.formats.long_numbers import any_own_digits
from lpsolve.formats.lp.statements import statements
from lpsolve.formats.naming import distinct_labels
from lpsolve.formats.source import Source
from lpsolve.problem import INFINITE, LinearProgram

_NAME = r"[^\W\d](?:[\[(][\w.,]*[\])]|[\w\[\]{}/.&#$%~'@^])*+"
_NUMBER = r"(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?+(?![.,][0-9]|_[0-9])"
_TERM = re.compile(rf"([-+\s]*+)(?:({_NUMBER})\s*+(?:\*\s*+(?=[^\W\d]))?)?({_NAME})?")
_RELATION = re.compile(r"\s*+(<=?|>=?|=[<>=]?)")
_ANY_RELATION = re.compile("[<>=]")
# A number and a name, with no other variable on their side of the relation.
_RIGHT_QUANTITY = re.compile(rf"[<>=][-+\s]*+({_NUMBER}\s*+({_NAME}))[-+\s\d.]*+\Z")
_LEFT_QUANTITY = re.compile(rf"[-+\s]*+({_NUMBER}({_NAME}))\s*+[<>=]")
_BAD_LABEL = re.compile(r"\s*+([^<>=:\n]*+):")
_LABEL = re.compile(rf"\s*+({_NAME})\s*+:")
_SENSE = re.compile(r"(min|max)(imi[sz]e|imum)?", re.IGNORECASE)
_DECLARATION = re.compile(
    r"\s*+(?:(int|integer|bin|binary|free|sec|sin)(?=\s[^<>=:]*+\Z|\Z)|(sos\d*)(?=\s+\w|\s*\Z))",
    re.IGNORECASE,
)
_NOT_LINEAR = {
    "sec": "semi-continuous variables",
    "sin": "semi-integer variables",
    "sos": "SOS sets",
}
_MIRRORED = {"<": ">", ">": "<", "=": "="}


@dataclass
class _Sum:
    names: list[str] = field(default_factory=list)
    values: list[float] = field(default_factory=list)
    constant: float | None = None

    def is_empty(self) -> bool:
        return not self.names and self.constant is None


def read_lp_solve(source: Source) -> tuple[LinearProgram, list[str]]:
    """The LP and the warnings."""
    reader, whole = _Reader(), "".join(source.blocks())
    source.has_own_digits = any_own_digits(whole)
    for number, (line, text) in enumerate(statements(whole)):
        reader.line, reader.text = line, text
        if number == 0:
            reader.read_objective()
        elif text.strip():
            reader.read_statement()
    return reader.model(), list(reader.warnings.values())


class _Reader:
    """`text` is the current statement. Row 0 of the entries is the objective."""

    def __init__(self) -> None:
        self.line, self.text = 1, ""
        self.warnings: dict[str, str] = {}  # the first of each kind
        self.maximize, self.offset = True, 0.0
        self.columns: dict[str, int] = {}
        self.entry_columns: list[int] = []
        self.entry_values: list[float] = []
        self.row_starts = [0]
        self.labels: list[str | None] = []
        self.labelled_rows: dict[str, int] = {}
        self.row_limits: list[dict[str, float]] = []  # under ">" the lower, under "<" the upper
        self.bounds: dict[str, dict[str, float]] = {}
        self.integers: set[str] = set()
        # The names that may be units, as in `<= 5 kg`: how often each stands so, and where first.
        self.unit_counts: Counter[str] = Counter()
        self.unit_notes: dict[str, str] = {}

    def read_objective(self) -> None:
        at, label = 0, _LABEL.match(self.text)
        if label:
            if not _SENSE.fullmatch(label[1]):
                raise self._refusal(0, "the objective comes first, and starts with max: or min:")
            at, self.maximize = label.end(), label[1].lower().startswith("max")
        terms, at = self._sum(at)
        if _RELATION.match(self.text, at):
            raise self._refusal(at, "the objective comes first, has no relation, and ends with ';'")
        self._expect_end(at, "a sign, or the ';' that ends the objective")
        if terms.names and not label:
            self._warn(0, "the objective has no max: or min:, and is maximised, as by lp_solve")
        self.offset = terms.constant or 0.0
        self._add_entries(terms)

    def read_statement(self) -> None:
        if declaration := _DECLARATION.match(self.text):
            self._declare(declaration[0].strip().lower()[:3], self.text[declaration.end() :])
            return
        label = _LABEL.match(self.text)
        if label and _SENSE.fullmatch(label[1]) and not _ANY_RELATION.search(self.text):
            raise self._refusal(0, SEVERAL_OBJECTIVES)
        sums, relations = self._comparison(label.end() if label else 0)
        if label and sums[0].is_empty() and len(sums) == 2:
            self._add_range(label[1], relations[0], sums[1])
            return
        terms, limits = self._normalised(sums, relations)
        if len(terms.names) == 1 and not label:
            self._add_bound(terms.names[0], terms.values[0], limits)
            return
        if label:
            self.labelled_rows[label[1]] = len(self.labels)
        self.labels.append(label[1] if label else None)
        self.row_limits.append(self._meetable(limits))
        self._add_entries(terms)

    def _sum(self, at: int) -> tuple[_Sum, int]:
        """The terms from `at` on, and where they end. The format lets a `+` be left out."""
        terms = _Sum()
        while (found := _TERM.match(self.text, at)) and (found[2] or found[3]):
            signs, number, name = found.groups()
            if not (signs.strip() or terms.is_empty()):
                self._warn(at, "two terms with no sign between them are added")
            value = float(number or 1) * (-1) ** signs.count("-")
            if name and not number and name.lower() in ("inf", "infinity"):
                name, value = None, value * math.inf
            if name is None:
                terms.constant = value + (terms.constant or 0.0)
            elif math.isinf(value) or name.lower() == "nan":
                raise self._refusal(at, f"the term {quoted(found[0].strip())} is not finite")
            else:
                terms.names.append(name)
                terms.values.append(value)
            at = found.end()
        return terms, at

    def _comparison(self, at: int) -> tuple[list[_Sum], list[str]]:
        start = at
        terms, at = self._sum(at)
        sums, relations = [terms], []
        while found := _RELATION.match(self.text, at):
            relations.append(found[1].strip("=") or "=")
            terms, at = self._sum(found.end())
            sums.append(terms)
        self._expect_end(at, "a sign, a relation or ';'")
        if not relations:
            raise self._refusal(0, "the statement has no relation (<=, >= or =)")
        if sums[1].names and sums[0].names:
            self._note_unit(start)
        return sums, relations

    def _note_unit(self, start: int) -> None:
        """With variables on both sides of a relation, one of them may be meant as a unit."""
        found = _RIGHT_QUANTITY.search(self.text, start) or _LEFT_QUANTITY.match(self.text, start)
        if not found:
            return
        quantity, name = found.groups()
        self.unit_counts[name] += 1
        if name not in self.unit_notes:
            self.unit_notes[name] = (
                f"line {self._line_at(found.start(1))}: {quoted(quantity)} is read as a multiple "
                f"of a column named {quoted(name)}: a limit takes no unit"
            )

    def _normalised(self, sums: list[_Sum], relations: list[str]) -> tuple[_Sum, dict[str, float]]:
        """The variables on one side, and the limits on them."""
        if any(terms.is_empty() for terms in sums):
            raise self._refusal(0, "one side of the relation is empty")
        constants = [terms.constant or 0.0 for terms in sums]
        if len(sums) == 2 and (sums[0].names or not sums[1].names):
            left, right = sums
            terms = _Sum(left.names + right.names, left.values + [-v for v in right.values])
            return terms, _limits(relations[0], constants[1] - constants[0])
        limits = _limits(_MIRRORED[relations[0]], constants[0] - constants[1])
        if len(sums) > 2:
            if len(sums) > 3 or sums[0].names or sums[2].names:
                cause = "with two relations, the variables stand between them"
                has_unit = len(sums) == 3 and len(sums[0].names) < 2 and sums[1].constant is None
                hint = "a limit takes no unit" if has_unit else "is a ';' missing?"
                raise self._refusal(0, f"{cause}; {hint}")
            if relations[0] != relations[1] or "=" in relations:
                raise self._refusal(0, "two relations in one row must both be <=, or both >=")
            limits |= _limits(relations[1], constants[2] - constants[1])
        return sums[1], limits

    def _add_entries(self, terms: _Sum) -> None:
        columns = self.columns
        self.entry_columns += [columns.setdefault(name, len(columns)) for name in terms.names]
        self.entry_values += terms.values
        self.row_starts.append(len(self.entry_values))

    def _add_range(self, label: str, relation: str, limit: _Sum) -> None:
        """`myrow: <= 6;` gives an earlier row its other limit."""
        row = self.labelled_rows.get(label, -1)
        if row < 0 and re.fullmatch(r"R[0-9]{1,9}", label):
            row = int(label[1:]) - 1
        if not 0 <= row < len(self.labels) or limit.names or limit.constant is None:
            raise self._refusal(0, f"{quoted(label)} needs terms, or an earlier row and a number")
        limits = self._meetable(_limits(relation, limit.constant))
        if limits.keys() & self.row_limits[row].keys():
            raise self._refusal(0, f"row {quoted(label)} already has a limit on that side")
        self.row_limits[row] |= limits

    def _add_bound(self, name: str, factor: float, limits: dict[str, float]) -> None:
        """Of several bounds on one side, the tightest holds."""
        self.columns.setdefault(name, len(self.columns))
        if factor == 0:
            if not limits.get(">", 0) <= 0 <= limits.get("<", 0):
                raise self._refusal(0, f"the bound on {quoted(name)} has the coefficient 0")
            return
        divided = {_MIRRORED[s] if factor < 0 else s: v / factor + 0.0 for s, v in limits.items()}
        bounds = self.bounds.setdefault(name, {})
        for side, value in self._meetable(divided).items():
            bounds[side] = (max if side == ">" else min)(value, bounds.get(side, value))

    def _declare(self, kind: str, text: str) -> None:
        names = re.findall(rf"{_NAME}|[^\s,]", text)
        if kind in _NOT_LINEAR and names:
            raise self._refusal(0, not_linear(_NOT_LINEAR[kind]))
        for name in names:
            if not re.match(_NAME, name):
                raise self._refusal(0, f"expected a variable, not {quoted(name)}")
            if kind != "fre":
                self.integers.add(name)
            if kind != "int":
                if any(map(math.isfinite, self.bounds.get(name, {}).values())):
                    self._warn(0, "a declaration drops an earlier bound", f" (on {quoted(name)})")
                is_free = kind == "fre"
                self.bounds[name] = {">": -math.inf} if is_free else {">": 0.0, "<": 1.0}

    def _meetable(self, limits: dict[str, float]) -> dict[str, float]:
        if not (limits.get(">", 0) < INFINITE and limits.get("<", 0) > -INFINITE):
            raise self._refusal(
                0, f"no value can meet the limit ({INFINITE:g} or more is infinite)"
            )
        return limits

    def _expect_end(self, at: int, what: str) -> None:
        if not (rest := self.text[at:].strip()):
            return
        word = (rest.lstrip("+- \t\n") or rest).split()[0]
        label = None if _LABEL.match(self.text) else _BAD_LABEL.match(self.text)
        if label:
            rule = "must start with a letter, and hold no blank or operator"
            cause = f"the label {quoted(label[1])} {rule}"
        elif word[0] in "()":
            cause = BRACKETS
        elif re.match(r"[0-9]+,[0-9]", word):
            cause = f"the number {quoted(word)} has a comma: a decimal point is needed"
        elif not word[0].isascii():
            cause = f"the character U+{ord(word[0]):04X} is no part of a name, a number or a sign"
        elif word[0] == "*":
            cause = "'*' may only stand between a number and a variable: a term is linear"
        else:
            cause = f"expected {what}, not {quoted(word)}"
            cause += "; is a ';' missing before this label?" if word[0] == ":" else ""
        raise self._refusal(at, f"{cause} (the file is read in lp_solve's format)")

    def _line_at(self, at: int) -> int:
        start = len(self.text) - len(self.text[at:].lstrip())
        return self.line + self.text.count("\n", 0, start)

    def _refusal(self, at: int, cause: str) -> Refusal:
        return Refusal(self._line_at(at), cause)

    def _warn(self, at: int, kind: str, detail: str = "") -> None:
        if kind not in self.warnings:
            self.warnings[kind] = f"line {self._line_at(at)}: {kind}{detail}"

    def model(self) -> LinearProgram:
        names = list(self.columns)
        parts = self.entry_values, np.array(self.entry_columns, int), self.row_starts
        matrix = sp.csr_array(parts, shape=(len(self.labels) + 1, len(names)), dtype=float)
        bounds = _vectors([self.bounds.get(name, {}) for name in names], default_lower=0.0)
        row_names, notes = distinct_labels(self.labels)
        self.warnings |= {note: note for note in notes + self._doubts(names)}
        lp = finished(
            matrix[:1].toarray()[0],
            sp.csc_array(matrix[1:]),
            _vectors(self.row_limits, default_lower=-math.inf),
            bounds,
            self.offset,
            self.maximize,
            (row_names, names),
            np.array([name in self.integers for name in names], bool),
            self._line_at(len(self.text)),
        )
        self.warnings |= {note: note for note in self._slips(lp)}
        return lp

    def _slips(self, lp: LinearProgram) -> list[str]:
        text = "\n".join(self.columns)
        uses = np.bincount(np.array(self.entry_columns, int), minlength=len(self.columns))
        units = [
            self.unit_notes[name]
            for name, count in self.unit_counts.items()
            if name in self.columns
            and uses[self.columns[name]] == count
            and not (name in self.bounds or name in self.integers)
        ]
        names = slips.about_lookalikes(text) or slips.about_misspellings(lp, uses == 0)
        return units[:1] + slips.about_typeset_algebra(text) + names

    def _doubts(self, names: list[str]) -> list[str]:
        notes = doubts.about_names("\n".join(names) + "\n")
        if count := len(self.integers & self.columns.keys()):
            notes.append(doubts.relaxation(count))
        if unknown := sorted((self.integers | self.bounds.keys()) - self.columns.keys()):
            declared = f"{counted(len(unknown), 'declared variable')} (first {quoted(unknown[0])})"
            notes.append(f"ignored {declared} that the model does not use")
        negative = [n for n, b in self.bounds.items() if b.get("<", 0) < 0 and ">" not in b]
        return notes + doubts.about_columns(negative, doubts.NEGATIVE_UPPER)


def _limits(relation: str, value: float) -> dict[str, float]:
    value = value * math.inf if abs(value) >= INFINITE else value
    return dict.fromkeys("<>" if relation == "=" else relation, value)


def _vectors(limits: list[dict[str, float]], default_lower: float) -> tuple[np.ndarray, np.ndarray]:
    lower = np.array([each.get(">", default_lower) for each in limits], float)
    return lower, np.array([each.get("<", math.inf) for each in limits], float)
