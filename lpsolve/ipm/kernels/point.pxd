cimport cython
from libc.math cimport INFINITY

from lpsolve.ipm.standard_form cimport StandardForm
from lpsolve.ipm.kernels.sweep cimport Blocks, Index, Sweep
from lpsolve.runtime.processor cimport Vectorised
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats


@cython.final
cdef class Direction:
    cdef readonly Floats x, y, s, z, f
    cdef readonly double primal_reach, dual_reach, mu_reached
    cdef public double primal_step, dual_step
    cdef Py_ssize_t primal_blocker, dual_blocker


cdef class Point(Sweep):
    cdef readonly Floats x, y, s, z
    cdef Direction d
    cdef double primal_step, dual_step

    cpdef move(self, Direction d, double primal, double dual)
    cdef (double, double) blocking_products(self, Direction d)
    cdef void visit(self, Py_ssize_t block, Py_ssize_t part) noexcept nogil
    cdef Vectorised _move_sides(self, Py_ssize_t begin, Py_ssize_t end) noexcept nogil
