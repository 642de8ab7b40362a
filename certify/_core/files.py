"""Output files are written whole or not at all."""

import os
import shutil
from pathlib import Path

from certify_checkers.errors import InputError


def write_whole(path: str | os.PathLike[str], text: str) -> None:
    """Write UTF-8 text beside `path`, then move it into place. Failure is an `InputError`."""
    data = text.encode("utf-8", "backslashreplace")
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # such as /dev/stdout
            Path(path).write_bytes(data)
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".certify-{os.urandom(6).hex()}.part")
        try:
            draft.write_bytes(data)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
