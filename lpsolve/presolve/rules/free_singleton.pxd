from lpsolve.presolve.moves cimport absorb_row
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport INF
