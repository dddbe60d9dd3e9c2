from lpsolve.presolve.moves cimport make_tight
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.tolerances cimport HUGE, INF
