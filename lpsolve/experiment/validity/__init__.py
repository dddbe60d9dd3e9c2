"""Whether a presolve rule is valid. `solve` cannot tell: it recovers from a wrong reduction.

steps.py runs presolve up to a given step, and loss.py judges what that leaves. checking.py is
`check_rule`, which does so on many LPs. The other files make and shrink those LPs.
"""
