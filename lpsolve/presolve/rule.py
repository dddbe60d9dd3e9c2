# cython: infer_types=True
"""The shape that every rule has: inspect each row, or each column, that has changed."""

import cython

if not cython.compiled:
    from lpsolve.presolve.activity import Activity
    from lpsolve.presolve.lines import Lines
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.prices import Prices


class Rule:
    """A rule calls `model.fire` with its reason, and then makes its changes."""

    NAME = ""
    PAPER = ""  # where Andersen and Andersen (1995) give it; only then is it in the set "paper"
    LONGEST = 2**31 - 1  # lines with more entries are passed over

    def __init__(self, model: Model, activity: Activity, prices: Prices) -> None:
        self.model, self.activity, self.prices = model, activity, prices
        self.rows, self.columns = model.rows, model.columns
        self.lines: Lines = model.columns if isinstance(self, ColumnRule) else model.rows
        self.longest = self.LONGEST
        self.read = 0  # how far it has read the log of changes
        self.swept_at = -1  # the model's count of steps when its last sweep began
        self.fired = self.rows_removed = self.columns_removed = self.nonzeros_removed = 0
        self.seconds = 0.0
        self.prepare()

    def prepare(self) -> None:
        """Allocate what the rule needs for itself."""

    def sweep(self) -> cython.void:
        """Inspect the lines that have changed since the last sweep."""
        lines, model = self.lines, self.model
        begin, self.read = self.read, lines.close_log()
        for k in range(lines.gather(begin, self.longest)):
            line = lines.batch[k]
            if lines.alive[line] and lines.size[line] <= self.longest:
                model.effort += 1 + lines.size[line]
                if model.effort >= model.next_check and model.must_stop(0):
                    return
                self.inspect(line)
                if self.rows.used > self.rows.compact_at:
                    self.rows.compact(self.columns, model.nonzeros)
                if self.columns.used > self.columns.compact_at:
                    self.columns.compact(self.rows, model.nonzeros)

    def inspect(self, line: cython.int) -> cython.void:
        """Each rule gives its own test of one line here, and fires if the test holds."""
        raise NotImplementedError


class RowRule(Rule):
    """Inspects rows."""


class ColumnRule(Rule):
    """Inspects columns."""


class PriceRule(ColumnRule):
    """Inspects columns in the light of the bounds on the multipliers."""

    def sweep(self) -> cython.void:
        self.prices.update()
        columns = self.columns
        begin, self.read = self.read, columns.close_log()
        for position in range(begin, self.read):
            j = columns.log[position]
            if self.prices.promising[j] and columns.latest[j] == position:
                if self.model.must_stop(1 + columns.size[j]):
                    return
                if not self.consider(j, -1):
                    self.consider(j, 1)

    def consider(self, j: cython.int, direction: float) -> cython.bint:
        """Look at moving column j in this direction, and tell whether the rule fired."""
        raise NotImplementedError
