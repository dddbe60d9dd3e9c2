"""Kept so that stored pickles, which name `lpsolve.support.names`, still load."""
