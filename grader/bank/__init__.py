"""The problems that come with Epura, in folders by topic."""

from pathlib import Path


def bank_files() -> dict[str, Path]:
    """Return the path of each problem by its name, such as "temperature/heated-portal".

    Sites store that name, so it must not change.
    """
    root = Path(__file__).parent
    return {path.relative_to(root).with_suffix("").as_posix(): path for path in sorted(root.glob("*/*.yaml"))}
