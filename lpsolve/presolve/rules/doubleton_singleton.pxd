from lpsolve.presolve.moves cimport row_to_bounds
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport DOUBLETON_SINGLETON_MIN_PIVOT
