from lpsolve.presolve.rule cimport PriceRule
from lpsolve.presolve.tolerances cimport HUGE
