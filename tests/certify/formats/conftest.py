"""Reading a file that a test spells out."""

import warnings

import pytest

import certify
from certify._formats import ReadingWarning


@pytest.fixture
def read(tmp_path):
    """``read(text or bytes, **options)`` is the graph in a file called "g", or `name`."""

    def read_content(content, name="g", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        with warnings.catch_warnings(action="ignore", category=ReadingWarning):
            return certify.read_graph(path, **options)

    return read_content


@pytest.fixture
def links(read):
    """Like `read`, but the edges by name, as in "a-b b-c" or "a>b"."""

    def read_links(content, **options):
        g = read(content, **options)
        names, link = g.labels, ">" if g.directed else "-"
        return " ".join(f"{names[u]}{link}{names[v]}" for u, v in g.edges)

    return read_links


@pytest.fixture
def refusal(read, tmp_path):
    """Like `read`, but the message with which the file is refused, without its folder."""

    def message(content, **options):
        with pytest.raises(certify.InputError) as caught:
            read(content, **options)
        return str(caught.value).replace(str(tmp_path / "g"), "g")

    return message
