"""The folder of counterexamples. What is in it under their names is from the latest run."""

import json
import os
import re
from pathlib import Path

from certify._core.files import write_whole
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_OURS = re.compile(r"(counterexample|unproved)(-\d+)?\.json")


class Folder:
    """Made only when there is something to save."""

    def __init__(self, path: Path) -> None:
        nearest = next(folder for folder in (path, *path.absolute().parents) if folder.exists())
        if not nearest.is_dir():
            raise InputError(f"--out {path}: {nearest} is not a folder")
        if not os.access(nearest, os.W_OK | os.X_OK):
            raise InputError(f"--out {path}: {nearest} cannot be written to")
        self._path = path
        self._saved = 0

    def set_aside_earlier(self) -> bool:
        """Rename an earlier run's files, so that none passes for this run's. Were there any?"""
        earlier = sorted(file for file in self._path.glob("*.json") if _OURS.fullmatch(file.name))
        for file in earlier:
            file.replace(file.with_name(f"previous-{file.name}"))
        return bool(earlier)

    def save(self, instance: Json, certificate: Json | None) -> Path:
        """The certificate; or the bare instance, if none of our own algorithms could give one."""
        self._saved += 1
        stem = "unproved" if certificate is None else "counterexample"
        file = self._path / (f"{stem}.json" if self._saved == 1 else f"{stem}-{self._saved}.json")
        self._path.mkdir(parents=True, exist_ok=True)
        write_whole(file, json.dumps(certificate or instance) + "\n")
        return file
