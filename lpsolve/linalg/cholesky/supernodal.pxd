from lpsolve.linalg.cholesky.blocks cimport Blocks
from lpsolve.linalg.cholesky.engine cimport Engine
from lpsolve.linalg.cholesky.schedule cimport Schedule
from lpsolve.linalg.cholesky.substitution cimport Substitution
from lpsolve.linalg.cholesky.supernodes cimport Supernodes
from lpsolve.linalg.cholesky.worker cimport Worker
from lpsolve.runtime.avx512 cimport has_avx512
from lpsolve.runtime.team cimport Task, Team
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Longs


cdef class Supernodal(Engine):
    cdef Team _team
    cdef Task _factorization
    cdef Substitution _substitution
    cdef Py_ssize_t _tasks
    cdef bint _may_call_blas
    cdef Floats _L
    cdef Longs _finished
    cdef list _failures, _workers

    cpdef factorize(self, Floats values)
    cpdef solve(self, Floats v)
