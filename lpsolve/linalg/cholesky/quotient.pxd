cimport cython

from lpsolve.linalg.cholesky.graph cimport Graph
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Ints, Longs

cdef Py_ssize_t ELEMENT_NODE_WORK, FAR_DEGREE_RATIO, LONG_LIST, MAX_THIN_DEGREE, MIN_SEARCH
cdef Py_ssize_t SEARCH_RATIO


@cython.final
cdef class QuotientGraph:
    cdef Py_ssize_t size, placed, remaining
    cdef readonly Ints order
    cdef Ints pool  # every list: a node's elements and then its neighbours, or an element's nodes
    cdef Py_ssize_t used
    cdef Longs start
    cdef Ints length
    cdef Ints elements  # how many of a node's list are elements
    cdef Ints weight  # nodes merged in this one; 0 once gone; negated while in the newest element
    cdef Ints degree  # of a node, its neighbours' weight; of an element, its nodes' weight
    cdef Longs stamp  # of an element, `now` + its weight outside the newest one; 0 once absorbed
    cdef long long now
    cdef Ints absorber  # of an element, the one that absorbed it, or else itself
    cdef Ints missed  # of a stale node, the weight of the pivots that its list has missed
    cdef Ints waiting  # of a stale node in the newest element, its weight; otherwise 0
    cdef Ints checksum, first_twin, next_twin  # the nodes whose lists have one checksum
    cdef Ints member  # a ring through the nodes merged in one
    cdef Longs seen  # the last of the `visits` that came by
    cdef long long visits
    cdef long long work  # entries of lists that were read

    cdef void _place_dense_last(self, Ints start, Ints neighbour, Py_ssize_t dense) noexcept nogil
    cdef void _place_trees_first(self, Ints start, Ints neighbour) noexcept nogil
    cdef void _place_thin_first(self, Ints start, Ints neighbour) noexcept nogil
    cdef void _list_neighbours(self, Ints start, Ints neighbour) noexcept nogil
    cdef void _list_once(self, Py_ssize_t u) noexcept nogil
    cdef bint has_room(self) noexcept nogil
    cdef void compact(self)
    cdef void eliminate(self, Py_ssize_t pivot) noexcept nogil
    cdef bint _can_wait(self, Py_ssize_t v, Py_ssize_t pivot) noexcept nogil
    cdef int recount(self, Py_ssize_t v) noexcept nogil
    cdef void _count_unseen(self, Py_ssize_t v, Py_ssize_t begin, Py_ssize_t end) noexcept nogil
    cdef void _refresh(self, Py_ssize_t v, Py_ssize_t pivot) noexcept nogil
    cdef void _place(self, Py_ssize_t v) noexcept nogil
    cdef void _form_element(self, Py_ssize_t pivot) noexcept nogil
    cdef void _gather(self, Py_ssize_t pivot, Py_ssize_t begin, Py_ssize_t end) noexcept nogil
    cdef void _discount_elements(self, Py_ssize_t v, Py_ssize_t reach) noexcept nogil
    cdef int _stale_weight(self, Py_ssize_t e) noexcept nogil
    cdef void _update_node(self, Py_ssize_t v, Py_ssize_t pivot) noexcept nogil
    cdef void _merge_twins(self, Py_ssize_t node) noexcept nogil
    cdef bint _same_list(self, Py_ssize_t v, Py_ssize_t u) noexcept nogil
    cdef void _finish_element(self, Py_ssize_t pivot) noexcept nogil
