from lpsolve.presolve.moves cimport absorb_row
from lpsolve.presolve.rule cimport RowRule
