from lpsolve.presolve.matrix cimport NO_LOCK
from lpsolve.presolve.rule cimport PriceRule
from lpsolve.presolve.tolerances cimport HUGE, INF
