from lpsolve.runtime.arrays cimport Ints
from lpsolve.presolve.partition cimport Colouring, refine
from lpsolve.presolve.rule cimport Rule
from lpsolve.presolve.signatures cimport Signatures, may_be_symmetric
from lpsolve.presolve.parameters cimport SYMMETRY_MAX_KEPT_SHARE
