"""The files of a report. We replace or delete only what we can tell that we wrote."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from certify._core.files import write_whole
from certify._report import pages, saved
from certify._report.gaps import gaps
from certify._report.summary import Summary, case_file, digest
from certify_checkers.errors import InputError

_NAMES = (*pages.NAMES, "report.json")
_SHORT_LIST = re.compile(r"\[\n[-\d\s,]*\]")  # of numbers; JSON strings hold no line breaks


def refuse_foreign_files(out: Path) -> None:
    """Stop, before any work, if a report would overwrite somebody else's file."""
    for file in (out / name for name in _NAMES):
        if (file.exists() or file.is_symlink()) and not _is_signed(file):
            raise InputError(
                f"{file} was not written by certify verify; move it, or name another --out"
            )
    for name in ("failures", "certify-shards"):
        if (out / name).exists() and not (out / name).is_dir():
            raise InputError(f"{out / name} is not a folder; move it, or name another --out")


def make_room(out: Path, spare: Sequence[str]) -> None:
    """Delete an earlier run's report and failures, but for the files that this run reads."""
    _make(out)
    for name in _NAMES:
        (out / name).unlink(missing_ok=True)
    spared = {Path(path).resolve() for path in spare}
    earlier = [file for file in out.glob("failures/*.json") if _is_unedited_failure(file)]
    for file in earlier:
        if file.resolve() not in spared:
            file.unlink()
    if earlier:
        with suppress(OSError):
            (out / "failures").rmdir()


def write(summary: Summary, out: Path) -> None:
    """Write the report in each of its forms, and the file that replays each failure."""
    not_covered = gaps(summary)
    _make(out)
    for failure in summary.failures:
        if failure["file"] and not (out / failure["file"]).exists():
            _make(out / "failures")
            write_whole(out / failure["file"], case_file(failure))
    text = json.dumps(summary.to_json(not_covered), indent=1)
    write_whole(out / "report.json", _SHORT_LIST.sub(lambda m: "".join(m[0].split()), text) + "\n")
    for name, page in pages.render(summary, not_covered):
        write_whole(out / name, page)


def _make(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder {folder}: {error.strerror}") from None


def _is_signed(file: Path) -> bool:
    if not file.is_file():
        return False
    with file.open("rb") as opened:
        return saved.SIGNATURE.encode() in opened.read(200)


def _is_unedited_failure(file: Path) -> bool:
    return file.is_file() and file.stem.endswith(f"-{digest(file.read_text('utf-8', 'replace'))}")
