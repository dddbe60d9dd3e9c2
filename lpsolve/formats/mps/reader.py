"""Read an MPS file: the order of its sections, and what they mean together."""

import math
import re
from collections import defaultdict
from decimal import Context, Decimal
from operator import itemgetter

import numpy as np

from lpsolve.formats import slips
from lpsolve.formats.draft import Draft, finished
from lpsolve.formats.errors import Refusal, counted, not_linear, quoted
from lpsolve.formats.mps.dialect import Dialect, dialect_of
from lpsolve.formats.mps.fields import Fields
from lpsolve.formats.mps.sections import BY_MARKER, Sections
from lpsolve.formats.source import Source
from lpsolve.formats.tables import Entries, NameTable
from lpsolve.problem import INFINITE, LinearProgram
from lpsolve.runtime.arrays import Floats

DATA_SECTIONS = "ROWS", "LAZYCONS", "DELAYEDROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS"
SECTIONS = "NAME", "OBJSENSE", "OBJNAME", *DATA_SECTIONS, "ENDATA"
EXACT = Context(prec=60)
_MAXIMIZES = {
    **dict.fromkeys(["MAX", "MAXIMIZE", "MAXIMISE"], True),
    **dict.fromkeys(["MIN", "MINIMIZE", "MINIMISE"], False),
}
_NOT_LINEAR = {
    **dict.fromkeys(["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"], "a quadratic part"),
    **dict.fromkeys(["SOS", "SETS"], "SOS sets"),
    "CSECTION": "a cone",
    "INDICATORS": "indicator constraints",
}
_INVISIBLE = {
    "\xa0": "a no-break space (U+00A0), which is not a blank",
    "\x1b": "a terminal's colour code",
}


def read_mps(source: Source) -> tuple[LinearProgram, list[str]]:
    """The LP and the warnings. Free format is tried first, then fixed."""
    dialect, failures = dialect_of(source), []
    for fixed in False, True:
        reader = _Reader(source, dialect, fixed)
        try:
            model = reader.read()
        except Refusal as refusal:
            failures.append((reader.fields.line, refusal.line, refusal.cause))
        else:
            source.has_own_digits = reader.fields.saw_own_digits
            return model
    _, line, cause = max(failures, key=itemgetter(0))  # of the reading that got further
    raise Refusal(line, cause)


class _Reader:
    def __init__(self, source: Source, dialect: Dialect, fixed: bool) -> None:
        self.draft = Draft()
        self.dialect = dialect
        self.draft.maximize = self.dialect.maximizes
        self.costs_are_negated = self.dialect.negates_costs
        self.fields = Fields(source.blocks(), fixed)
        self.sections = Sections(self.fields, self.draft, self.dialect.bounds_declare_columns)
        self.sets: dict[str, NameTable] = defaultdict(NameTable)
        self.objective_name: tuple[str, int] | None = None  # and its line

    def read(self) -> tuple[LinearProgram, list[str]]:
        self._read_sections()
        end = self.fields.line
        self._read_past_end()
        with np.errstate(over="ignore", invalid="ignore"):
            return self._model(end), self.draft.warnings

    def _read_sections(self) -> None:
        fields, seen = self.fields, set()
        try:
            self._expect_no_data()
            while fields.header and (section := self._section_word()) != "ENDATA":
                seen.add(section)
                self._read_section(section)
        except Refusal as refusal:
            for char, name in _INVISIBLE.items():
                if char in fields.whole_line():
                    refusal.cause += f"; the line holds {name}"
            if fields.is_exhausted():
                refusal.cause += "; the file ends here without ENDATA, and is probably truncated"
            raise
        if not fields.header:
            raise fields.refusal("the file ends without ENDATA, so it is probably truncated")
        for section in "ROWS", "COLUMNS":
            if section not in seen:
                raise fields.refusal(f"the file has no {section} section")

    def _section_word(self) -> str:
        word, *rest = re.split(r"[ \t]+", self.fields.header.rstrip(" \t\x1a\0"), maxsplit=3)
        section = word.upper()
        if section == "OBJECT" and rest and rest[0].upper() == "BOUND":
            return "OBJECT BOUND"
        if section in _NOT_LINEAR:
            raise self.fields.refusal(_beyond_linear(section))
        if section not in SECTIONS or (
            section in DATA_SECTIONS and len(rest) > 1 and rest[0][0] not in "$*"
        ):
            line = quoted(self.fields.header)
            raise self.fields.refusal(f"unknown section {line} (a data line starts with a blank)")
        return section

    def _read_section(self, section: str) -> None:
        if section == "NAME":
            self._expect_no_data()
        elif section == "OBJSENSE":
            self._read_sense()
        elif section == "OBJNAME":
            self.objective_name = self._setting(section)
        elif section == "OBJECT BOUND":  # SIF's estimate of the optimum
            while self.fields.advance(1):
                pass
        elif section in ("ROWS", "LAZYCONS", "DELAYEDROWS"):
            self.sections.read_rows()
        elif section == "COLUMNS":
            self.sections.read_columns()
        else:
            self.sections.use_sets(self.sets[section])
            if section == "BOUNDS":
                self.sections.read_bounds()
            else:
                self.sections.read_limits(section)

    def _expect_no_data(self) -> None:
        if not self.fields.advance(0):
            return
        words = self._words()
        if len(words) == 8 and all(word.isdigit() for word in words):
            cause = "this is NETLIB's packed format; expand it with netlib's `emps` program first"
        elif words[0].upper() in SECTIONS:
            cause = f"the section word {words[0]} must start in column 1"
        else:
            cause = f"{quoted(' '.join(words))} stands outside any section that holds data"
        raise self.fields.refusal(cause)

    def _words(self) -> list[str]:
        return [self.fields.word(k) for k in range(self.fields.count)]

    def _setting(self, section: str) -> tuple[str, int]:
        """The value that follows a section word on its line or the next, and that line."""
        fields = self.fields
        value = fields.header[len(section) :].strip(" \t")
        if not value:
            if fields.advance(1):
                value = " ".join(self._words())
            elif fields.header.strip().upper() in _MAXIMIZES:
                value = fields.header.strip()
            else:
                return "", fields.line  # the section is empty
        line = fields.line
        self._expect_no_data()
        return value, line

    def _read_sense(self) -> None:
        sense, line = self._setting("OBJSENSE")
        if sense.upper() in _MAXIMIZES:
            self.draft.maximize = _MAXIMIZES[sense.upper()]
            self.costs_are_negated = False
        elif sense:
            raise Refusal(line, f"OBJSENSE must be MAX or MIN, not {quoted(sense)}")

    def _read_past_end(self) -> None:
        """Some programs put a quadratic part after ENDATA, and a checksum comes last of all."""
        line = self.fields.line + 1
        for block in self.fields.remaining():
            if found := re.search(rf"(?ima)^({'|'.join(_NOT_LINEAR)})\b", block):
                line += block.count("\n", 0, found.start())
                raise Refusal(line, _beyond_linear(found[1].upper()))
            self.draft.ignore(block, comment="*", end="ENDATA")
            line += block.count("\n")

    def _model(self, line: int) -> LinearProgram:
        kinds = np.frombuffer(self.sections.kinds, "S1")
        kept = kinds != b"N"
        objective = self._objective_row(np.flatnonzero(~kept).tolist())
        places = np.where(kept, np.cumsum(kept) - 1, -1).astype(np.int32)
        c, A, repeats = self.draft.costs_and_matrix(places, objective)
        if repeats:
            self.draft.warn(
                f"repeated entries for one row and column are summed ({repeats} in all)"
            )
        if self.costs_are_negated:
            c = 0.0 - c
            self.draft.warn("PuLP 4 negates the costs of a maximisation: their signs are restored")
        sides = self._by_row(self.sections.sides, 0.0, "RHS")
        offset = 0.0 - sides[objective] if objective >= 0 else 0.0
        if offset and self.dialect.by_lp_solve:
            self.draft.warn(
                f"the objective's constant is {offset:g}: lp_solve may mean {-offset:g}"
            )
        lower, upper = _row_limits(
            kinds, sides, self._by_row(self.sections.ranges, math.nan, "RANGES")
        )
        _apply_long_ranges(self.sections.long_ranges, sides, lower, upper)
        marks = self.draft.integer_marks()
        bounds = self._bounds(marks)
        self._check_names(self.draft.columns.text())
        row_names, col_names = self.sections.rows.take_names(), self.draft.columns.take_names()
        if not kept.all():
            row_names = [name for name, keep in zip(row_names, kept.tolist(), strict=True) if keep]
        names = row_names, col_names
        limits = lower[kept], upper[kept]
        return finished(c, A, limits, bounds, offset, self.draft.maximize, names, marks > 0, line)

    def _check_names(self, text: str) -> None:
        if "\xa0" in text:
            self.draft.warn("a column's name holds a no-break space (U+00A0), which is not a blank")
        self.draft.warnings += slips.about_lookalikes(text)

    def _objective_row(self, candidates: list[int]) -> int:
        name, line = self.objective_name or ("", 0)
        if not name:
            return candidates[0] if candidates else -1
        for row in candidates:
            if self.sections.rows.name(row) == name:
                return row
        raise Refusal(line, f"OBJNAME names {quoted(name)}, which is not an N row in ROWS")

    def _by_row(self, entries: Entries, default: float, section: str) -> Floats:
        rows, _, values = entries.take()
        vector = np.full(self.sections.rows.count, default)
        vector[rows] = values
        if repeated := int(np.count_nonzero(np.bincount(rows) > 1)):
            self.draft.warn(
                f"{section} names {counted(repeated, 'row')} twice: the last value holds"
            )
        return vector

    def _bounds(self, marks: Floats) -> tuple[Floats, Floats]:
        lower, upper, _ = self.draft.bounds()
        no_lower, no_upper = np.isnan(lower), np.isnan(upper)
        lower[no_lower], upper[no_upper] = 0.0, math.inf
        binary = np.flatnonzero((marks == BY_MARKER) & no_lower & no_upper)
        upper[binary] = 1.0
        self.draft.warn_of_columns(
            binary, "marked as integer and given no bounds: taken to lie in [0, 1], not [0, inf)"
        )
        negative = np.flatnonzero(no_lower & (upper < 0))
        lower[negative] = -math.inf
        self.draft.warn_of_columns(
            negative, "with a negative upper bound and no lower bound: the lower is taken as -inf"
        )
        return lower, upper


def _beyond_linear(section: str) -> str:
    return not_linear(f"{_NOT_LINEAR[section]} ({section})")


def _row_limits(kinds: np.ndarray, sides: Floats, ranges: Floats) -> tuple[Floats, Floats]:
    """Each row's limits. `ranges` is NaN where the file gives none."""
    width = np.where(np.isnan(ranges), math.inf, np.abs(ranges))
    below = (kinds == b"L") | ((kinds == b"E") & (ranges < 0))
    above = (kinds == b"G") | ((kinds == b"E") & (ranges > 0))
    lower = np.where(below, np.where(width < INFINITE, sides - width, -math.inf), sides)
    upper = np.where(above, np.where(width < INFINITE, sides + width, math.inf), sides)
    return lower, upper


def _apply_long_ranges(ranges: dict[int, str], sides: Floats, lower: Floats, upper: Floats) -> None:
    """Add a range that has more digits than a double to its right-hand side before rounding.

    Some pairs of limits are no double apart, and only so can a file state them exactly.
    """
    for row, text in ranges.items():
        if 0 < upper[row] - lower[row] < INFINITE:
            side, width = Decimal(sides[row]), Decimal(text.lower().replace("d", "e")).copy_abs()
            if lower[row] == sides[row]:
                upper[row] = float(EXACT.add(side, width))
            else:
                lower[row] = float(EXACT.subtract(side, width))
