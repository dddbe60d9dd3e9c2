cimport cython

from lpsolve.proof.checker cimport Checker, Gap
from lpsolve.proof.sums cimport Product


@cython.final
cdef class VertexCheck:
    cdef Checker checker

    cdef Checker _checker_of(self, object lp, double tolerance)
