from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.tolerances cimport ROUNDING
