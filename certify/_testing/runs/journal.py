"""An unfinished run on disk: its plan, and one file for each shard that has ended."""

import json
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from certify._core.files import write_whole
from certify._report import saved
from certify._report.summary import digest
from certify_checkers.errors import InputError
from certify_checkers.model import Json

_OURS = re.compile(r"shard-(\d+)\.json|\.certify-\w+\.part")
_PLAN = {"run": (saved.RUN, saved.SOLVER_PLAN), "paths": [str], "reading": dict}
_SHARD = {"counts": [list], "failures": [saved.FAILURE], "witnesses": list, "restarts": int}


class Journal:
    """The folder `certify-shards` of an output folder."""

    def __init__(self, out: Path) -> None:
        self._folder = out / "certify-shards"
        self._plan = self._folder / "plan.json"
        self._name: str | None = None  # of the plan, in each shard; release 1.0.0 gave none

    def plan(self) -> Json | None:
        """The run as it began, with the `paths` and `reading` options of its files; or None."""
        if not self._plan.exists():
            return None
        plan = saved.read(self._plan, _PLAN)
        self._name = plan.get("name")
        return plan

    def begin(self, plan: Json, keep_shards: bool) -> None:
        """Save a plan, in place of the one that was there."""
        if not self._plan.exists() and any(self._folder.glob("shard-*.json")):
            raise InputError(f"{self._folder} has shards but no plan.json; remove it")
        if not keep_shards:
            self.clear()
        self._folder.mkdir(exist_ok=True)
        self._name = digest(json.dumps(identity(plan["run"]), sort_keys=True))
        write_whole(self._plan, json.dumps(saved.STAMP | plan | {"name": self._name}))

    def save(self, number: int, findings: Json) -> None:
        """Save one shard's findings."""
        stamped = saved.STAMP | findings | {"plan": self._name}
        write_whole(self._folder / f"shard-{number}.json", json.dumps(stamped))

    def finished(self) -> dict[int, Json]:
        """The findings of each saved shard. One that is damaged, or of another plan, is not."""
        found = {}
        for file in self._folder.iterdir():
            if (match := _OURS.fullmatch(file.name)) and match[1]:
                with suppress(InputError):
                    if (findings := saved.read(file, _SHARD)).get("plan") == self._name:
                        found[int(match[1])] = findings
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


def identity(run: Json) -> Json:
    """All that decides what the shards of a run find."""
    keys = "settings", "code", "versions", "topohub", "proved_checker", "source", "shards"
    same: Json = json.loads(json.dumps({key: run.get(key) for key in keys}))
    return same


@contextmanager
def locked(out: Path) -> Iterator[None]:
    """Keep other runs out of a folder. Where there are no locks, the shards' stamps must do."""
    if sys.platform == "win32":
        yield
        return
    import fcntl

    folder = os.open(out, os.O_RDONLY)
    try:
        try:
            fcntl.flock(folder, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"another run is using {out}; wait, or name another --out") from None
        except OSError:
            pass
        yield
    finally:
        os.close(folder)
