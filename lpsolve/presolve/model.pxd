from lpsolve.runtime.arrays cimport Flags, Floats, Ints
from lpsolve.postsolve.trail cimport (
    ADD_ROW, DROP_ROW, FIX_COLUMN, FOLD_COLUMNS, FOLD_ROWS, LOOSEN_COLUMN, MERGE_COLUMNS,
    MERGE_ROWS, PRICE_ROW, REMOVE_SLACK, SHIFT_COLUMN, Trail
)
from lpsolve.presolve.matrix cimport Matrix
from lpsolve.presolve.parameters cimport EFFORT_BETWEEN_CLOCK_CHECKS, INF, cleaned

cdef class Model(Matrix):
    cdef readonly Floats cost
    cdef readonly double offset
    cdef readonly Trail trail
    cdef readonly Py_ssize_t steps
    cdef readonly bint stopped
    cdef readonly dict dual_ray, primal_ray
    cdef readonly object original, clock, observer
    cdef Py_ssize_t next_check
    cdef Ints moved
    cdef Flags has_moved
    cdef int moved_count
    cdef void fire(self, str reason, int row, int column, double number=*, int other=*)
    cdef bint must_stop(self, Py_ssize_t effort) except -1
    cdef void prove_infeasible(self, int i, double weight)
    cdef void prove_improving(self, int j, double step)
    cdef void set_bounds(self, int j, double lower, double upper) noexcept
    cdef void announce_bounds(self) noexcept
    cdef void set_limits(self, int i, double lower, double upper) noexcept
    cdef void fix_column(self, int j, double value)
    cdef void loosen_column(self, int j, double direction)
    cdef void remove_slack(self, int j)
    cdef void merge_columns(self, int j, int k, double ratio)
    cdef void drop_row(self, int i, bint gave_lower=*, bint gave_upper=*)
    cdef void merge_rows(self, int i, int k, double ratio, double lower, double upper)
    cdef void cancel(self, int k, int i, int j)
    cdef void price_row(self, int i, int j)
    cdef void shift_column(self, int j, int i)
    cdef void fold_rows(self, Ints members)
    cdef void fold_columns(self, Ints members)
    cdef void _record_class(self, int kind, Ints members)
    cdef void _subtract_from_costs(self, int i, double price) noexcept
    cdef void _shift_limits(self, int i, double amount) noexcept
    cdef void _push_bounds(self, int j) noexcept
