from lpsolve.presolve.rule cimport ColumnRule
