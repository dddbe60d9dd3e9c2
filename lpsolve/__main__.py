"""`python -m lpsolve` is the `lpsolve` command."""

import sys

from lpsolve.cli import main

if __name__ == "__main__":
    sys.exit(main())
