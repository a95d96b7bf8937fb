"""`python -m marcsmith`, for where pip's scripts are not on the PATH."""

import sys

from marcsmith.cli import main

if __name__ == "__main__":
    sys.exit(main())
