from lpsolve.presolve.moves cimport isolate, row_to_bounds
from lpsolve.presolve.rule cimport RowRule
