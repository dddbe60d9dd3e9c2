cimport cython

from lpsolve.linalg.cholesky.blocks cimport Blocks
from lpsolve.linalg.cholesky.schedule cimport Schedule
from lpsolve.linalg.cholesky.supernodes cimport Supernodes
from lpsolve.runtime.processor cimport (
    FourFloats, atomic_exchange, atomic_load, prefetch_float, prefetch_int, yield_core,
)
from lpsolve.runtime.team cimport Task
cimport lpsolve.runtime.allocate as allocate
from lpsolve.runtime.arrays cimport Floats, Ints, Longs

cdef double FACTOR_CHECK_WORK, LOST_PIVOT_SHARE
cdef Py_ssize_t BATCH_COPY_WORK, BLOCK_ENTRY_WORK, MIN_BATCHED_UPDATES, MIN_VECTOR_UPDATE_ROWS
cdef Py_ssize_t POLLS_BEFORE_YIELDING, PREFETCH_COLUMNS, PREFETCH_UPDATES, SCATTER_WORK
cdef Py_ssize_t PREFETCH_ENTRIES, MAX_SCALAR_UPDATE_ENTRIES, SHORT_COLUMN, UPDATE_ENTRY_WORK


@cython.final
cdef class Worker:
    cdef Supernodes layout
    cdef Schedule schedule
    cdef Blocks blocks
    cdef Worker following
    cdef Floats values
    cdef Ints place
    cdef Longs finished
    cdef object clock, failures
    cdef Py_ssize_t partial_sums, batch, batch_pivots, batch_depth, batched, task, ready_from, ready_to
    cdef double unchecked

    cdef void run(self, Py_ssize_t task, Py_ssize_t thread) noexcept nogil
    cdef void _carry_out(self, Py_ssize_t task) noexcept nogil
    cdef void _clear(self, Py_ssize_t to, Py_ssize_t size) noexcept nogil
    cdef void _load(self, Py_ssize_t s) noexcept nogil
    cdef void _add_partial_sum(self, Py_ssize_t s, Py_ssize_t task) noexcept nogil
    cdef void _receive(self, Py_ssize_t s, Py_ssize_t begin, Py_ssize_t end, Py_ssize_t to) noexcept nogil
    cdef void _fetch(self, Py_ssize_t update) noexcept nogil
    cdef void _describe_update(self, Py_ssize_t s, Py_ssize_t source, Py_ssize_t skipped) noexcept nogil
    cdef void _update_from_short_column(self, Py_ssize_t source, Py_ssize_t skipped, Py_ssize_t width) noexcept nogil
    cdef bint _is_too_small_for_vectors(self) noexcept nogil
    cdef bint _has_few_entries(self) noexcept nogil
    cdef void _update_by_scalars(self, Py_ssize_t depth) noexcept nogil
    cdef bint _is_nearly_dense(self, Py_ssize_t width) noexcept nogil
    cdef void _add_to_batch(self) noexcept nogil
    cdef void _apply_batch(self, Py_ssize_t width) noexcept nogil
    cdef void _wait_for(self, Py_ssize_t task) noexcept nogil
    cdef bint _must_stop(self) noexcept nogil
    cdef void _check_clock(self) noexcept with gil


cdef class Factorization(Task):
    cdef Worker worker

    cdef void run(self, Py_ssize_t part, Py_ssize_t thread) noexcept nogil
