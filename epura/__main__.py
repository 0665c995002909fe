"""The entry point of `python -m epura`."""

import sys

from epura.cli import main

sys.exit(main())
