from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cpdef enum:
    FIX_COLUMN, LOOSEN_COLUMN, REMOVE_SLACK, MERGE_COLUMNS, DROP_ROW, MERGE_ROWS, ADD_ROW, PRICE_ROW
    FOLD_COLUMNS, FOLD_ROWS, SHIFT_COLUMN

cdef class Trail:
    cdef readonly Py_ssize_t count, used
    cdef Ints kind, first, second, index
    cdef Longs start
    cdef Floats value
    cdef void begin(self, int kind, int first, int second, Py_ssize_t numbers)
    cdef void push(self, double value, int index=*) noexcept
