from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport INF
