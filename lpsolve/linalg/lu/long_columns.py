# cython: infer_types=True
"""Keep the few long columns of a nucleus out of Markowitz's elimination until its end.

Each pivot passes over every column that has an entry in its row, so a long column would cost the
square of its length. Markowitz's rule takes such a column last in any case. So it is set aside, and
all the steps that it has missed are applied to it at once.
"""

import cython

if not cython.compiled:
    from lpsolve.linalg.lu.lines import Entries, Lines
    from lpsolve.linalg.lu.markowitz import Markowitz
    from lpsolve.linalg.lu.parameters import CANCELLATION, LONG_COLUMN_RATIO
    from lpsolve.linalg.lu.pivots import Pivots
    from lpsolve.runtime.arrays import Floats


class LongColumns:
    """Their `entries`, column by column. They have missed L from its `first_multiplier` on."""

    def __init__(self, pivots: Pivots) -> None:
        self.pivots, self.entries = pivots, Entries(0)
        self.first_multiplier = 0

    def set_aside(self, nucleus: Entries) -> cython.Py_ssize_t:
        """Take them out of a nucleus that is listed column by column. Returns their entries."""
        self.entries.count, self.first_multiplier = 0, self.pivots.lower.count
        longest_squared = LONG_COLUMN_RATIO * (nucleus.count + self.pivots.rows)
        first: cython.Py_ssize_t = 0
        kept: cython.Py_ssize_t = 0
        while first < nucleus.count:
            end = _end_of_column(nucleus, first)
            if (end - first) * (end - first) > longest_squared:
                self.entries.make_room(end - first)
                for k in range(first, end):
                    self.entries.append(nucleus.row[k], nucleus.column[k], nucleus.value[k])
            else:
                for k in range(first, end):
                    nucleus.row[kept], nucleus.column[kept] = nucleus.row[k], nucleus.column[k]
                    nucleus.value[kept] = nucleus.value[k]
                    kept += 1
            first = end
        nucleus.count = kept
        return self.entries.count

    def bring_back(self, markowitz: Markowitz, nucleus: Entries) -> cython.Py_ssize_t:
        """Make a new nucleus of them and of what `markowitz` has left. Returns the work."""
        self._list_active(markowitz.columns, nucleus)
        work: cython.Py_ssize_t = 0
        first: cython.Py_ssize_t = 0
        while first < self.entries.count:
            end = _end_of_column(self.entries, first)
            for k in range(first, end):  # the multipliers are all zero between two pivots
                markowitz.multiplier[self.entries.row[k]] = self.entries.value[k]
            self._eliminate(markowitz.multiplier)
            self._share_out(self.entries.column[first], markowitz.multiplier, nucleus)
            work += self.pivots.lower.count - self.first_multiplier + self.pivots.rows // 4
            first = end
        return work

    def _list_active(self, active: Lines, nucleus: Entries) -> cython.Py_ssize_t:
        nucleus.count = 0
        for j in range(self.pivots.columns):
            nucleus.make_room(active.end[j] - active.start[j])
            for entry in range(active.start[j], active.end[j]):
                nucleus.append(active.index[entry], j, active.value[entry])
        return nucleus.count

    def _eliminate(self, column: Floats) -> None:
        """Apply the missed steps to a dense column. L lists its entries in the order of pivots."""
        for k in range(self.first_multiplier, self.pivots.lower.count):
            place = self.pivots.place_of_column[self.pivots.lower.column[k]]
            change = self.pivots.lower.value[k] * column[self.pivots.row_at[place]]
            value = column[self.pivots.lower.row[k]] - change
            column[self.pivots.lower.row[k]] = value * (abs(value) > CANCELLATION * abs(change))

    def _share_out(self, j: cython.int, column: Floats, nucleus: Entries) -> cython.Py_ssize_t:
        """Empty the dense column j: into U where a row has its pivot, and else into the nucleus."""
        for i in range(self.pivots.rows):
            if column[i] != 0:
                if self.pivots.place_of_row[i] >= 0:
                    self.pivots.upper.make_room(1)
                    self.pivots.upper.append(i, j, column[i])
                else:
                    nucleus.make_room(1)
                    nucleus.append(i, j, column[i])
                column[i] = 0.0
        return nucleus.count


def _end_of_column(entries: Entries, first: cython.Py_ssize_t) -> cython.Py_ssize_t:
    end = first
    while end < entries.count and entries.column[end] == entries.column[first]:
        end += 1
    return end
