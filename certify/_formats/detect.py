"""Tell the format of a file from its first lines."""

import re

from certify._formats.options import Options
from certify._formats.source import Source


def detect(source: Source, options: Options) -> str:
    """The name of the format. Whatever is nothing else is a table."""
    if re.match(r"\s*<", source.start):
        return "graphml"
    if re.match(r"\s*[{\[]", source.start):
        return "json"
    return "edge-list"
