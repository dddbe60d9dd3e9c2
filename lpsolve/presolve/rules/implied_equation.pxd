from lpsolve.presolve.moves cimport make_tight
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport HUGE, INF
