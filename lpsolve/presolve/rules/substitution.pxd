from lpsolve.runtime.arrays cimport Ints
from lpsolve.presolve.moves cimport make_tight, substitute
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport (
    HUGE,
    SUBSTITUTION_MAX_FILL,
    SUBSTITUTION_MAX_ROW_LENGTH,
    SUBSTITUTION_MIN_PIVOT,
)
