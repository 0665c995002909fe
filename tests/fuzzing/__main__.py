"""Fuzz one target with atheris: `python -m tests.fuzzing TARGET [libFuzzer's options]`.

The corpus grows in build/fuzzing/TARGET. An input that fails is saved beside that folder; to run it again, give its
path after the target.
"""

import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["courses", "grader", "solver", "ruamel"]):
    from tests.fuzzing.seeds import SEEDS
    from tests.fuzzing.targets import TARGETS

OUTPUT = Path(__file__).parents[2] / "build" / "fuzzing"


def main(arguments):
    if not arguments or arguments[0] not in TARGETS:
        sys.exit(f"Name a target: {', '.join(TARGETS)}.")
    name, *options = arguments
    corpus = OUTPUT / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS[name]()):
        (corpus / f"seed-{number}").write_bytes(seed)
    if all(option.startswith("-") for option in options):
        options.append(str(corpus))

    def run_target(data):
        TARGETS[name](data)

    atheris.Setup([sys.argv[0], f"-artifact_prefix={corpus}-", *options], run_target)
    atheris.Fuzz()


if __name__ == "__main__":
    main(sys.argv[1:])
