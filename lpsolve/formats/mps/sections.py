"""The data lines of an MPS file. Each `read_` method runs to the end of one section."""

import math

import cython

from lpsolve.formats.draft import Draft, unmeetable
from lpsolve.formats.errors import SEVERAL_OBJECTIVES, Refusal, not_linear, quoted
from lpsolve.problem import INFINITE

if not cython.compiled:
    from lpsolve.formats.mps.fields import Fields
    from lpsolve.formats.tables import Entries, NameTable

UP, UI, LO, LI, FX, FR, MI, PL, BV, SC, SI = [
    int.from_bytes(kind) for kind in b"UP UI LO LI FX FR MI PL BV SC SI".split()
]
INFINITY = math.inf
NO_LIMIT = INFINITE
BY_BOUND, BY_MARKER = 1.0, 2.0  # how a column came to be integer
LONG_RANGE = 30  # characters; see `_apply_long_ranges` in `reader.py`


class Sections:
    """Every row is kept under its number in ROWS, the N rows too."""

    def __init__(self, fields: Fields, draft: Draft, bounds_declare: bool) -> None:
        self.bounds_declare = bounds_declare  # whether any bound may name a new column
        self.declared = 0  # the number of columns in COLUMNS
        self.fields = fields
        self.draft = draft
        self.columns, self.entries = draft.columns, draft.entries
        self.lower, self.upper, self.integers = draft.lower, draft.upper, draft.integers
        self.rows = NameTable()
        self.kinds = bytearray()
        self.sides = Entries()
        self.ranges = Entries()
        self.long_ranges: dict[int, str] = {}
        self.sets = NameTable()
        self.current_set = 0

    def read_rows(self) -> None:
        fields: Fields = self.fields
        while self._advance(2):
            if fields.count == 6 and fields.code(0) == ord("N"):  # priority, weight, tolerances
                raise fields.refusal(SEVERAL_OBJECTIVES)
            if fields.count != 2:
                raise self._misshapen("ROWS", "a type and a name")
            kind: cython.int = fields.code(0)
            if kind not in (ord("N"), ord("L"), ord("G"), ord("E")):
                raise fields.refusal(f"{quoted(fields.word(0))} is not a row type (N, L, G or E)")
            if self.rows.intern(fields, fields.starts[1], fields.ends[1]) < len(self.kinds):
                raise fields.refusal(f"row {quoted(fields.word(1))} is declared twice")
            if fields.text[fields.starts[1]] == ord("$"):
                self.draft.warn("a row's name starts with $, so its entries count as comments")
            self.kinds.append(kind)

    def read_columns(self) -> None:
        fields: Fields = self.fields
        column: cython.int = -1
        integer: cython.bint = False
        k: cython.int
        while self._advance(1):
            if self._is_marker():
                integer = self._opens_integers()
                continue
            named: cython.int = fields.count % 2  # fixed format may leave a repeated name out
            if (
                fields.count > 5
                or (fields.count == 1 and not fields.commented)
                or not (named or (fields.fixed and column >= 0 and self._name_is_blank()))
            ):
                raise self._misshapen("COLUMNS", "a column, then one or two rows with values")
            if named and (
                column < 0
                or not self.columns.is_at(column, fields, fields.starts[0], fields.ends[0])
            ):
                column = self.columns.intern(fields, fields.starts[0], fields.ends[0])
            if integer:
                self.integers.add(0, column, BY_MARKER)
            for k in range(named, fields.count, 2):
                self._add_entry(k, column)
        self.declared = self.columns.count

    def read_limits(self, section: str) -> None:
        """An RHS or a RANGES section."""
        fields: Fields = self.fields
        ranges: cython.bint = section == "RANGES"
        k: cython.int
        while self._advance(1):
            if fields.count > 5 or (fields.count == 1 and not fields.commented):
                raise self._misshapen(section, "a set, then one or two rows with values")
            used: cython.bint = self._in_first_set(0, fields.count % 2 == 1)
            for k in range(fields.count % 2, fields.count, 2):
                if not used:
                    self._row(k)
                    fields.number(k + 1)
                elif ranges:
                    self._add_range(k)
                else:
                    self._add_side(k)
        self._close_sets(section)

    def read_bounds(self) -> None:
        fields: Fields = self.fields
        while self._advance(3):
            kind: cython.int = fields.code(0)
            valued: cython.bint = kind in (UP, UI, LO, LI, FX)
            if kind == SC:
                raise fields.refusal(not_linear("a semi-continuous variable (an SC bound)"))
            if kind == SI:
                raise fields.refusal(not_linear("a semi-integer variable (an SI bound)"))
            if not valued and kind not in (FR, MI, PL, BV):
                raise fields.refusal(f"{quoted(fields.word(0))} is not a bound type")
            k: cython.int = self._bounded_field(valued)
            value: cython.double = fields.number(k + 1) if k + 1 < fields.count else 0.0
            column: cython.int = self._column(k)
            if not 0 <= column < self.declared:
                column = self._unlisted_column(k, kind, value)
            if not self._in_first_set(1, k == 2):
                continue
            if (value >= NO_LIMIT and kind in (LO, LI, FX)) or (
                value <= -NO_LIMIT and kind in (UP, UI, FX)
            ):
                raise fields.refusal(unmeetable("column", fields.word(k)))
            self._add_bound(kind, column, value)
        self._close_sets("BOUNDS")

    def _advance(self, first_comment: cython.int) -> bool:
        """Move to the next data line. A word with a leading `*` that is no name ends it."""
        fields: Fields = self.fields
        k: cython.int
        if not fields.advance(first_comment):
            return False
        for k in range(2, fields.count if fields.starred else 0):
            if fields.text[fields.starts[k]] == ord("*") and not self._is_name(k):
                fields.count = k
                break
        return True

    def _is_name(self, k: cython.int) -> bool:
        fields: Fields = self.fields
        return self.rows.find(fields, fields.starts[k], fields.ends[k]) >= 0 or self._column(k) >= 0

    def _unlisted_column(self, k: cython.int, kind: cython.int, value: cython.double) -> int:
        """A column with no entries may be named only in BOUNDS. So may a mistyped one."""
        fields: Fields = self.fields
        is_default = kind == PL or (kind == LO and value == 0) or (kind == UP and value >= NO_LIMIT)
        if not (is_default or self.bounds_declare):
            raise fields.refusal(f"column {quoted(fields.word(k))} is not declared in COLUMNS")
        return self.columns.intern(fields, fields.starts[k], fields.ends[k])

    def _row(self, k: cython.int) -> int:
        row: cython.int = self.rows.find(self.fields, self.fields.starts[k], self.fields.ends[k])
        if row < 0:
            raise self.fields.refusal(f"row {quoted(self.fields.word(k))} is not declared in ROWS")
        return row

    def _column(self, k: cython.int) -> int:
        return self.columns.find(self.fields, self.fields.starts[k], self.fields.ends[k])

    def _name_is_blank(self) -> bool:
        return self.fields.block.endswith(b" " * 13, 0, self.fields.starts[0])

    def _is_marker(self) -> bool:
        fields: Fields = self.fields
        k: cython.int = fields.count - 2
        return (
            k >= 0
            and fields.text[fields.starts[k]] == ord("'")
            and fields.word(k).upper() == "'MARKER'"
        )

    def _opens_integers(self) -> bool:
        word = self.fields.word(self.fields.count - 1).upper().strip("'")
        if word in ("SOSORG", "SOSEND"):
            raise self.fields.refusal(not_linear("an SOS set"))
        if word not in ("INTORG", "INTEND"):
            raise self.fields.refusal(f"the marker {quoted(word)} is neither INTORG nor INTEND")
        return word == "INTORG"

    def _add_entry(self, k: cython.int, column: cython.int) -> None:
        row: cython.int = self._row(k)
        value: cython.double = self.fields.number(k + 1)
        if not -INFINITY < value < INFINITY:
            raise self.fields.refusal(
                f"the coefficient {quoted(self.fields.word(k + 1))} is infinite"
            )
        self.entries.add(row, column, value)

    def _add_side(self, k: cython.int) -> None:
        row: cython.int = self._row(k)
        value: cython.double = self.fields.number(k + 1)
        if abs(value) >= NO_LIMIT and self.kinds[row] in (b"GE" if value > 0 else b"LE"):
            raise self.fields.refusal(unmeetable("row", self.fields.word(k)))
        self.sides.add(row, 0, value)

    def _add_range(self, k: cython.int) -> None:
        row: cython.int = self._row(k)
        self.ranges.add(row, 0, self.fields.number(k + 1))
        self.long_ranges.pop(row, None)
        if self.fields.ends[k + 1] - self.fields.starts[k + 1] >= LONG_RANGE:
            self.long_ranges[row] = self.fields.word(k + 1)

    def _in_first_set(self, k: cython.int, named: cython.bint) -> bool:
        """Whether this line counts. One that names no set continues the set before it."""
        if named:
            self.current_set = self.sets.intern(
                self.fields, self.fields.starts[k], self.fields.ends[k]
            )
        elif self.sets.count == 0:
            self.sets.intern(self.fields, 0, 0)
        return self.current_set == 0

    def _close_sets(self, section: str) -> None:
        if self.sets.count > 1:
            first = quoted(self.sets.name(0))
            self.draft.warn(
                f"{section} has {self.sets.count} sets: only the first, {first}, is used"
            )

    def use_sets(self, sets: NameTable) -> None:
        """Begin a section whose set names so far are `sets`."""
        self.sets, self.current_set = sets, 0

    def _bounded_field(self, valued: cython.bint) -> int:
        """Which field of a BOUNDS line is the column: 2, or 1 if the set name is left out."""
        fields: Fields = self.fields
        if not 2 + valued <= fields.count <= 4:
            raise self._misshapen("BOUNDS", "a type, a set, a column and a value")
        if valued or fields.count != 3:
            return 2 if fields.count == 4 else 1
        # Three fields and no value needed: either `FR set x`, or `BV x 1`.
        return 1 if self._column(2) < 0 and self._column(1) >= 0 else 2

    def _add_bound(self, kind: cython.int, column: cython.int, value: cython.double) -> None:
        if kind in (LO, LI, FX):
            self.lower.add(0, column, value)
        elif kind in (FR, MI, BV):
            self.lower.add(0, column, 0.0 if kind == BV else -INFINITY)
        if kind in (UP, UI, FX):
            self.upper.add(0, column, value)
        elif kind in (FR, PL, BV):
            self.upper.add(0, column, 1.0 if kind == BV else INFINITY)
        if kind in (BV, LI, UI):
            self.integers.add(0, column, BY_BOUND)

    def _misshapen(self, section: str, shape: str) -> Refusal:
        line = " ".join([self.fields.word(k) for k in range(self.fields.count)])
        if line.upper() in ("ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"):
            return self.fields.refusal(f"the section word {line} must start in column 1")
        return self.fields.refusal(f"a line in {section} holds {shape}, not {quoted(line)}")
