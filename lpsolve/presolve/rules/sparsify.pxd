from lpsolve.runtime.arrays cimport Longs
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport (
    SPARSIFY_MAX_COLUMN_LENGTH,
    SPARSIFY_MAX_MULTIPLE,
    SPARSIFY_MAX_UNCANCELLED,
    SPARSIFY_MIN_REMAINDER,
    TIE,
)
