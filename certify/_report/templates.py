"""The templates, and the filters that keep a user's text as text in each."""

import json
import re
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from certify._core.words import printable
from certify._report import figures, plots, saved
from certify._report.summary import counted


class JUnitCase(NamedTuple):
    """One test case of ``junit.xml``."""

    group: str
    name: str
    status: str = ""  # failure, error or skipped; empty if it passed
    message: str = ""
    kind: str = ""
    lines: Sequence[str] = ()


def fill(name: str, **context: Any) -> str:
    """The text of the template `name`.jinja."""
    return _environment().get_template(f"{name}.jinja").render(context)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("certify._report", ""),
        autoescape=lambda name: not str(name).endswith(".md.jinja"),
        finalize=lambda value: printable(value) if type(value) is str else value,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(
        n="{:,}".format,
        counted=counted,
        duration=plots.duration,
        md=_markdown,
        json=json.dumps,
        sentence=_sentence,
    )
    environment.globals.update(signature=saved.SIGNATURE, figures=figures, frame=plots)
    return environment


def _markdown(text: object) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$#@!]", r"\\\g<0>", printable(text))


def _sentence(text: str) -> str:
    """With a capital and a full stop, unless it starts with a piece of code."""
    first = text.partition(" ")[0]
    text = text[0].upper() + text[1:] if first.isalpha() else text
    return text if text.endswith((".", "?")) else f"{text}."
