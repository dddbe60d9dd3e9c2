from lpsolve.presolve.rule cimport PriceRule
from lpsolve.presolve.parameters cimport INF
