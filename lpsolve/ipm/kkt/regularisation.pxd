cimport cython

cdef double RAISE, STEP, MOST, EQUATION, TOLERABLE_DRAG, EASILY_REFINED, BROKEN, BLAME


@cython.final
cdef class Errors:
    cdef public double unrefined, refined, row_drag, column_drag, primal_drag


@cython.final
cdef class Regularisation:
    cdef readonly double primal, stable, rows, columns, too_little, equations

    cpdef adapt(self, Errors errors)
    cdef bint _adapt_stabilisers(self, Errors errors)
