from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.postsolve.trail cimport ADD_ROW, Trail
from lpsolve.presolve.combinations cimport Combinations
from lpsolve.presolve.matrix cimport Matrix
from lpsolve.presolve.moves cimport is_violation
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport (
    DEPENDENCY_MIN_PIVOT,
    DEPENDENCY_PASSES,
    SMALL_LP_ALLOWANCE,
    TIE,
)
