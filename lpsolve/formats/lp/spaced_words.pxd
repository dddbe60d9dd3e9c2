from lpsolve.formats.scanner cimport Scanner

cdef Py_ssize_t word_start(Scanner scanner, Py_ssize_t at) noexcept
cdef Py_ssize_t word_end(Scanner scanner, Py_ssize_t at) noexcept
cdef Py_ssize_t indent(Scanner scanner, Py_ssize_t start) noexcept
cdef bint is_operator(Scanner scanner, Py_ssize_t at) noexcept
cdef bint operand_follows(Scanner scanner, Py_ssize_t end) noexcept
cdef bint starts_with_limit(Scanner scanner, Py_ssize_t at) except -1
cdef Py_ssize_t label_colon(Scanner scanner, Py_ssize_t at) noexcept
cdef Py_ssize_t name_end(Scanner scanner, Py_ssize_t start, Py_ssize_t end) except -1
