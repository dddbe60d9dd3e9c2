from lpsolve.arrays cimport Floats
from lpsolve.vertex.ratios cimport RatioTest
from lpsolve.vertex.tableau cimport Tableau

cdef double ENDLESS
