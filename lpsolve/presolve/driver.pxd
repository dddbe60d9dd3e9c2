from lpsolve.runtime.processor cimport seconds
from lpsolve.presolve.activity cimport Activity
from lpsolve.presolve.model cimport Model
from lpsolve.presolve.prices cimport Prices
from lpsolve.presolve.rule cimport Rule
from lpsolve.presolve.parameters cimport SMALL_LP_ALLOWANCE

cdef class Driver:
    cdef Model model
    cdef readonly list rules
    cdef list trivial, folding, local, costly, final, last
    cdef Py_ssize_t budget
    cdef double time
    cdef void _repeat_trivial(self)
    cdef void _repeat_local(self)
    cdef void _repeat_costly(self)
    cdef void _once(self, list[Rule] rules)
    cdef void _apply(self, Rule rule)
    cdef Py_ssize_t _size(self) noexcept
