#!/usr/bin/env python
"""Django's management commands, and the subcommands of `epura`."""

import os
import sys

from django.core.management import execute_from_command_line

from epura import cli

if __name__ == "__main__":
    is_epura_command = len(sys.argv) > 1 and sys.argv[1] in cli.COMMANDS
    # Both have a `check`, and only Django's takes `--deploy`.
    if is_epura_command and "--deploy" not in sys.argv:
        sys.exit(cli.main())
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "epura.settings")
    execute_from_command_line()
