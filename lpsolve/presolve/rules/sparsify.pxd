from lpsolve.runtime.arrays cimport Longs
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.tolerances cimport TIE
