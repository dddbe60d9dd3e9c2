cimport cython

cdef double BLAMED_ERROR_SHARE, EASILY_REFINED_ERROR, EQUATION_WEIGHT, HOPELESS_ERROR
cdef double MAX_PRIMAL_REGULARISATION, PRIMAL_REGULARISATION_RISE, REGULARISATION_FACTOR
cdef double TOLERABLE_PRIMAL_ERROR


@cython.final
cdef class Errors:
    cdef public double unrefined, refined, from_rows, from_columns, from_primal


@cython.final
cdef class Regularisation:
    cdef readonly double primal, safe, rows, columns, too_little, equations

    cpdef adapt(self, Errors errors)
    cdef _raise_primal(self)
    cdef bint _adapt_quasi_definite(self, Errors errors)
