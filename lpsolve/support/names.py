from lpsolve.model.names import Name  # noqa: F401  (old pickles name this module)
