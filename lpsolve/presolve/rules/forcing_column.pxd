from lpsolve.presolve.moves cimport make_tight
from lpsolve.presolve.rule cimport PriceRule
from lpsolve.presolve.parameters cimport INF
