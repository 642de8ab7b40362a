"""An unfinished run on disk: its plan, and one file for each shard that has ended."""

import json
import re
from contextlib import suppress
from pathlib import Path

from certify._core.files import write_whole
from certify._report import saved
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_OURS = re.compile(r"shard-(\d+)\.json|\.certify-\w+\.part")
_PLAN = {"run": saved.RUN, "paths": [str], "reading": dict}
_SHARD = {"counts": [list], "failures": [saved.FAILURE], "witnesses": list, "restarts": int}


class Journal:
    """The folder `certify-shards` of an output folder."""

    def __init__(self, out: Path) -> None:
        self._folder = out / "certify-shards"
        self._plan = self._folder / "plan.json"

    def plan(self) -> Json | None:
        """The run as it began, with the `paths` and `reading` options of its files; or None."""
        return saved.read(self._plan, _PLAN) if self._plan.exists() else None

    def begin(self, plan: Json, keep_shards: bool) -> None:
        """Save a plan, in place of the one that was there."""
        if not self._plan.exists() and any(self._folder.glob("shard-*.json")):
            raise InputError(f"{self._folder} has shards but no plan.json; remove it")
        if not keep_shards:
            self.clear()
        self._folder.mkdir(exist_ok=True)
        write_whole(self._plan, json.dumps(saved.STAMP | plan))

    def save(self, number: int, findings: Json) -> None:
        """Save one shard's findings."""
        write_whole(self._folder / f"shard-{number}.json", json.dumps(saved.STAMP | findings))

    def finished(self) -> dict[int, Json]:
        """The findings of each saved shard. A damaged one counts as unfinished."""
        found = {}
        for file in self._folder.iterdir():
            if (match := _OURS.fullmatch(file.name)) and match[1]:
                with suppress(InputError):
                    found[int(match[1])] = saved.read(file, _SHARD)
        return found

    def clear(self) -> None:
        """Delete the journal's own files, and its folder if that leaves it empty."""
        if not self._plan.exists():
            return
        for file in list(self._folder.iterdir()):
            if _OURS.fullmatch(file.name):
                file.unlink(missing_ok=True)
        self._plan.unlink()
        with suppress(OSError):
            self._folder.rmdir()
