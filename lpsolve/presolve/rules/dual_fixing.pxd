from lpsolve.presolve.matrix cimport NO_LOCK
from lpsolve.presolve.rule cimport PriceRule
from lpsolve.presolve.parameters cimport HUGE, INF
