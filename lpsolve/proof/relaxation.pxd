cimport cython

from lpsolve.proof.sums cimport rounding_error
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints


@cython.final
cdef class Relaxation:
    cdef Ints start, row, row_start, column, sum_signs, entry_signs, queue, waiting, visits
    cdef Floats value, row_value, c, v, z, terms, share
    cdef readonly Py_ssize_t first, last
    cdef double work
    cdef public double negligible

    cdef void _copy_by_rows(self, Py_ssize_t rows)
    cdef void _mend(self, Py_ssize_t j)
    cdef bint _may_be_noise(self, Py_ssize_t j)
    cdef double _room(self, Py_ssize_t i, double step, Py_ssize_t j)
    cdef void _move(self, Py_ssize_t i, double step)
    cdef void _add_up(self, Py_ssize_t j)
    cdef bint _is_wrong(self, Py_ssize_t j)
    cdef void _enqueue_if_wrong(self, Py_ssize_t j)
