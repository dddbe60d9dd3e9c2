from lpsolve.presolve.moves cimport row_to_bounds
from lpsolve.presolve.rule cimport RowRule
