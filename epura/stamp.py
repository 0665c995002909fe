"""A short hash of the files that pages are made from. Whatever is cached under it is dropped by an upgrade."""

import hashlib
from importlib.util import find_spec
from pathlib import Path

# Each is a package and a glob pattern inside it.
_HASHED_FILES = (
    ("courses", "static/**/*.*"),
    ("courses", "**/*.py"),
    ("grader", "**/*.py"),
    ("grader", "locale/**/*.mo"),
)


def release_stamp() -> str:
    digest = hashlib.sha256()
    for package, pattern in _HASHED_FILES:
        spec = find_spec(package)
        assert spec is not None
        assert spec.origin is not None
        for path in sorted(Path(spec.origin).parent.glob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()[:12]
