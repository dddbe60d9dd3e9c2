from lpsolve.runtime.arrays cimport Ints
from lpsolve.presolve.partition cimport Colouring, refine
from lpsolve.presolve.rule cimport Rule
