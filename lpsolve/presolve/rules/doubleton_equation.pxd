from lpsolve.presolve.moves cimport isolate, row_to_bounds
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport (
    DOUBLETON_EQUATION_MAX_EXTRA_ENTRIES,
    DOUBLETON_EQUATION_MIN_PIVOT,
)
