# Compiled not for speed, but so that Ctrl-C cannot land between two steps of `__exit__`.
