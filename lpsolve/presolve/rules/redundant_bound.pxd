from lpsolve.presolve.rule cimport Rule
from lpsolve.presolve.parameters cimport INF
