"""The folder that holds a site's SQLite database and its generated secret key."""

import os
import secrets
import tempfile
from pathlib import Path

DEFAULT_FOLDER = "epura-data"


def data_folder() -> Path:
    """Return the data folder, which is created if it is missing."""
    folder = Path(os.environ.get("EPURA_DATA") or DEFAULT_FOLDER).expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def secret_key() -> str:
    """Return the key that is stored in the data folder. The first call generates it."""
    path = data_folder() / "secret-key"
    if not path.exists() or not path.read_text().strip():
        # Written whole and then moved into place, so that no process ever reads half a key.
        handle, draft = tempfile.mkstemp(dir=path.parent)
        with os.fdopen(handle, "w") as file:
            file.write(secrets.token_urlsafe(50))
        Path(draft).replace(path)
    return path.read_text().strip()
