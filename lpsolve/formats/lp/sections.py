"""The statements of a CPLEX-LP file. Each `read_` method runs to the end of one section."""

import math

import cython

from lpsolve.formats.doubts import SPACED_RULE
from lpsolve.formats.draft import Draft
from lpsolve.formats.errors import BRACKETS, Refusal
from lpsolve.problem import INFINITE

if not cython.compiled:
    from lpsolve.formats.lp.spaced_words import operand_follows, starts_with_limit
    from lpsolve.formats.lp.tokens import (
        AT_LEAST,
        AT_MOST,
        END_OF_FILE,
        EQUAL,
        KEYWORD,
        LABEL,
        MINUS,
        NAME,
        NUMBER,
        PLUS,
        Tokens,
    )
    from lpsolve.formats.tables import Entries, NameTable

INFINITY = math.inf
NO_LIMIT = INFINITE
GENERAL, BINARY = 1.0, 2.0
_LEFT = "(variables belong before the relation)"


class Sections:
    """The objective is row 0 of the entries, and the file's rows follow from 1."""

    def __init__(self, tokens: Tokens, draft: Draft) -> None:
        self.tokens = tokens
        self.columns, self.entries = draft.columns, draft.entries
        self.lower, self.upper, self.integers = draft.lower, draft.upper, draft.integers
        self.labels = NameTable()
        self.rows = Entries()  # for each row, the number of its label or -1, and its lower limit
        self.row_upper = Entries()
        self.offset = 0.0
        self.columns_in_sums = 0  # those that follow are named only in bounds and declarations
        self.lone_numbers: list[int] = []  # columns of a spaced objective that may be constants
        self.bracket_is_open = False  # whether a name in this statement has left one open
        self.terms = self.constants = 0  # how many of each the last sum had
        self.constant = 0.0  # the total of its constants
        self.least = self.most = math.nan  # the limits that this statement has set

    def at_end(self) -> bool:
        return self.tokens.kind in (KEYWORD, END_OF_FILE)

    def read_objective(self) -> None:
        if self.tokens.kind == LABEL:
            self.tokens.advance()
        self._read_sum(0)
        self.offset = self.constant
        self.columns_in_sums = self.columns.count
        if not self.at_end():
            raise self._expected("a sign, or 'subject to' at the start of a line")

    def read_rows(self) -> None:
        while not self.at_end():
            self._read_row()
        self.columns_in_sums = self.columns.count

    def read_bounds(self) -> None:
        while not self.at_end():
            self._read_bound()

    def read_integers(self, mark: float) -> None:
        while not self.at_end():
            self.integers.add(0, self._column(), mark)

    def _read_row(self) -> None:
        tokens: Tokens = self.tokens
        row: cython.int = self.rows.count + 1
        line: cython.longlong = tokens.line
        self.bracket_is_open = False
        crowded: cython.bint = row > 1 and tokens.kind != LABEL and line == tokens.previous_line
        label: cython.int = self._label()
        self._read_sum(row)
        if crowded and (tokens.line > line or tokens.kind < AT_MOST):
            raise Refusal(line, f"a row must end with one number after its relation {_LEFT}")
        relation: cython.int = self._relation()
        self.least, self.most = -INFINITY, INFINITY
        if self.constants and not self.terms:
            self._read_reversed_row(row, relation)
        else:
            self._limit(relation, self._number() - self.constant)
        self.rows.add(label, 0, self.least)
        self.row_upper.add(0, 0, self.most)

    def _label(self) -> int:
        tokens: Tokens = self.tokens
        if tokens.kind != LABEL:
            return -1
        label: cython.int = self.labels.intern(tokens, tokens.start, tokens.end)
        tokens.advance()
        return label

    def _read_reversed_row(self, row: cython.int, relation: cython.int) -> None:
        """The rest of a row that starts with a number: `4 <= x + y <= 9`, or `0 <= 5`."""
        left: cython.double = self.constant
        sign: cython.double = self._sign()
        if self.tokens.kind == NUMBER and self.tokens.ends_line():
            self._limit(relation, sign * self._number() - left)
            return
        self._start_sum()
        self._read_term(row, sign)
        self._read_signed_terms(row)
        if self.terms == 0 and self.tokens.kind < AT_MOST:
            self._limit(relation, self.constant - left)
            return
        self._limit(_mirrored(relation), left - self.constant)
        if self.tokens.kind >= AT_MOST:
            if self.tokens.kind != relation or relation == EQUAL:
                raise self.tokens.refusal("two relations in one row must both be <=, or both >=")
            self._relation()
            self._limit(relation, self._number() - self.constant)

    def _read_sum(self, row: cython.int) -> None:
        """Terms and constants, joined by signs. There may be none."""
        self._start_sum()
        if self.tokens.kind in (NAME, NUMBER):
            self._read_term(row, 1.0)
        self._read_signed_terms(row)

    def _start_sum(self) -> None:
        self.terms = self.constants = 0
        self.constant = 0.0

    def _read_signed_terms(self, row: cython.int) -> None:
        while self.tokens.kind in (PLUS, MINUS):
            self._read_term(row, self._sign())

    def _read_term(self, row: cython.int, sign: cython.double) -> None:
        tokens: Tokens = self.tokens
        if tokens.kind != NUMBER:
            self._add_term(row, sign)
            return
        if tokens.spaced and not operand_follows(tokens, tokens.end):
            if row == 0:
                self.lone_numbers.append(self.columns.intern(tokens, tokens.start, tokens.end))
            self._add_term(row, sign)
            return
        value: cython.double = sign * tokens.value
        tokens.advance()
        if tokens.kind == NAME or (tokens.spaced and tokens.kind == NUMBER):
            self._add_term(row, value)
        else:
            self.constant = self.constant + value if self.constants else value
            self.constants += 1

    def _add_term(self, row: cython.int, value: cython.double) -> None:
        if not -INFINITY < value < INFINITY:
            raise self.tokens.refusal(f"the coefficient of {self.tokens.shown()} is infinite")
        self.entries.add(row, self._column(), value)
        self.terms += 1

    def _sign(self) -> float:
        sign: cython.double = 1.0
        while self.tokens.kind in (PLUS, MINUS):
            if self.tokens.kind == MINUS:
                sign = -sign
            self.tokens.advance()
        return sign

    def _number(self) -> float:
        tokens: Tokens = self.tokens
        value: cython.double = self._sign()
        if tokens.kind != NUMBER:
            raise self._expected(f"a number {_LEFT}")
        value *= tokens.value
        start: cython.Py_ssize_t = tokens.start
        end: cython.Py_ssize_t = tokens.end
        tokens.advance()
        if tokens.start == end and tokens.line == tokens.previous_line and tokens.kind == NAME:
            raise tokens.bad_number(start)
        return value

    def _relation(self) -> int:
        relation: cython.int = self.tokens.kind
        if relation < AT_MOST:
            raise self._expected("a sign or a relation (<=, >= or =)")
        self.tokens.advance()
        return relation

    def _limit(self, relation: cython.int, value: cython.double) -> None:
        if relation != AT_MOST:
            self.least = value
        if relation != AT_LEAST:
            self.most = value
        if not (
            (relation == AT_MOST or value < NO_LIMIT)
            and (relation == AT_LEAST or value > -NO_LIMIT)
        ):
            cause = f"no value can meet the limit {value:g} ({NO_LIMIT:g} or more is infinite)"
            raise Refusal(self.tokens.previous_line, cause)

    def _read_bound(self) -> None:
        tokens: Tokens = self.tokens
        self.least = self.most = math.nan
        self.bracket_is_open = False
        limited: cython.bint = tokens.kind != NAME
        if limited and tokens.spaced and tokens.kind == NUMBER:
            limited = starts_with_limit(tokens, tokens.start)
        if limited:
            value: cython.double = self._number()
            if tokens.kind < AT_MOST:
                raise self._expected("a relation (a bound is on one variable, with no coefficient)")
            self._limit(_mirrored(self._relation()), value)
        column: cython.int = self._column()
        if tokens.kind >= AT_MOST:
            relation: cython.int = self._relation()
            self._limit(relation, self._number())
        elif not limited:
            if tokens.kind != NAME or tokens.word().lower() != "free":
                raise self._expected("a relation or 'free' (a bound is on one variable)")
            tokens.advance()
            self.least, self.most = -INFINITY, INFINITY
        if self.least == self.least:  # not NaN
            self.lower.add(0, column, self.least)
        if self.most == self.most:
            self.upper.add(0, column, self.most)

    def _column(self) -> int:
        tokens: Tokens = self.tokens
        if not (tokens.kind == NAME or (tokens.spaced and tokens.kind == NUMBER)):
            raise self._expected("a variable")
        known: cython.int = self.columns.count
        column: cython.int = self.columns.intern(tokens, tokens.start, tokens.end)
        if column == known:
            self._check_brackets(tokens.open_brackets(tokens.start, tokens.end))
        tokens.advance()
        return column

    def _check_brackets(self, opened: cython.int) -> None:
        """`(x` and then `y)` in one statement are not two names."""
        if opened < 0 and self.bracket_is_open:
            if_name = f"if {self.tokens.shown()} is a name, balance its brackets or use MPS"
            raise self.tokens.refusal(f"{BRACKETS}; {if_name}")
        self.bracket_is_open = self.bracket_is_open or opened > 0

    def _expected(self, what: str) -> Refusal:
        cause = f"expected {what}, not {self.tokens.shown()}"
        if self.bracket_is_open or self.tokens.shown().startswith("'("):
            cause += f"; {BRACKETS}"
        elif self.tokens.spaced:
            cause += f"; {SPACED_RULE}"
        elif self._follows_a_name():
            cause += "; a name or a label may not hold a blank"
        return self.tokens.refusal(cause)

    def _follows_a_name(self) -> bool:
        """Whether only blanks part this word from a column's name, as in `New York`."""
        tokens: Tokens = self.tokens
        if tokens.kind not in (NAME, LABEL, NUMBER) or not self.columns.count:
            return False
        name, word = self.columns.name(self.columns.count - 1), tokens.word()
        is_one_phrase = f"{name} {word}" in " ".join(tokens.whole_line().split())
        return is_one_phrase and name[len(name) - 1].isalnum() and word[0].isalnum()


@cython.cfunc
def _mirrored(relation: cython.int) -> cython.int:
    return AT_LEAST if relation == AT_MOST else AT_MOST if relation == AT_LEAST else EQUAL
