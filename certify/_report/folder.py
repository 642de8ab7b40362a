"""The files of a report. We replace or delete only what we can tell that we wrote."""

import json
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from certify._core.files import write_whole
from certify._report import pages, saved, solver
from certify._report.gaps import gaps
from certify._report.summary import Summary, digest
from certify._report.verdicts import Verdicts
from certify_checkers.errors import InputError

_COUNTEREXAMPLE = re.compile(r"(counterexample|unproved)(-\d+)?\.json")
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


def make_room(out: Path, spare: Sequence[str]) -> bool:
    """Delete an earlier run's report and failures, but for the files that this run reads.

    Its counterexamples are renamed, so that none passes for a new one. Were there any?
    """
    make(out)
    for name in _NAMES:
        (out / name).unlink(missing_ok=True)
    spared = {Path(path).resolve() for path in spare}
    earlier = [file for file in out.glob("failures/*") if _is_unedited_failure(file)]
    for file in earlier:
        if file.resolve() not in spared:
            file.unlink()
    if earlier:
        with suppress(OSError):
            (out / "failures").rmdir()
    return _set_aside(file for file in out.glob("*.json") if file.resolve() not in spared)


def write(summary: Summary | Verdicts, out: Path) -> None:
    """Write the report in each of its forms, and the files that go with it."""
    if isinstance(summary, Verdicts):
        data = summary.to_json()
        texts = solver.render(data)
    else:
        data = summary.to_json(gaps(summary))
        texts = pages.render(summary, data["not_covered"])
    for name, text in summary.files.items():
        make((file := out / name).parent)
        if file.is_file() and file.read_text("utf-8", "replace") != text:
            _set_aside([file])
        if not file.exists():
            write_whole(file, text)
    make(out)
    text = json.dumps(data, indent=1)
    write_whole(out / "report.json", _SHORT_LIST.sub(lambda m: "".join(m[0].split()), text) + "\n")
    for name, page in texts:
        write_whole(out / name, page)


def make(folder: Path) -> list[Path]:
    """Make a folder and its parents. Return those that are new, innermost first."""
    new = [path for path in (folder, *folder.parents) if not path.exists()]
    if new and not new[-1].parent.is_dir():
        raise InputError(f"cannot make the folder {folder}: {new[-1].parent} is not a folder")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder {folder}: {error.strerror}") from None
    return new


def _set_aside(files: Iterable[Path]) -> bool:
    earlier = [file for file in files if _COUNTEREXAMPLE.fullmatch(file.name)]
    for file in earlier:
        file.replace(file.with_name(f"previous-{file.name}"))
    return bool(earlier)


def _is_signed(file: Path) -> bool:
    if not file.is_file():
        return False
    with file.open("rb") as opened:
        return saved.SIGNATURE.encode() in opened.read(200)


def _is_unedited_failure(file: Path) -> bool:
    return file.is_file() and file.stem.endswith(digest(file.read_text("utf-8", "replace")))
