from lpsolve.model.screening cimport first_not_finite, tidy_limits

cpdef object as_numbers(str label, object values)
cpdef object as_vector(str label, object values, Py_ssize_t size, str unit, str owner)
cpdef object as_costs(object values, Py_ssize_t size, object names, str owner)
cpdef object as_limits(
    str label, object values, Py_ssize_t size, str unit, double no_limit, object names, str owner
)
