"""Streaming XML, without a tree and without entities that could expand or fetch anything."""

from collections.abc import Iterator
from xml.parsers import expat

from certify._formats.draft import Draft
from certify._formats.source import MOST_IN_A_TOKEN, MOST_NESTING, Source
from certify_checkers.errors import InputError, show


class XmlReader:
    """Subclasses see each element by its name without a prefix, and fill `finished`."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.finished: list[Draft] = []
        self.parser = expat.ParserCreate("utf-8")
        self.path: list[str] = []  # the open elements
        self.text: list[str] = []  # since the last tag
        self._is_done = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """An element opens. `path` ends with its parent."""
        raise NotImplementedError

    def end(self, tag: str) -> None:
        """An element closes. `path` ends with its parent."""
        raise NotImplementedError

    def error(self, message: str) -> InputError:
        """An error at the current tag."""
        return self.source.error(self.parser.CurrentLineNumber, message)

    def required(self, tag: str, attributes: dict[str, str], name: str) -> str:
        """An attribute that must be there."""
        if name not in attributes:
            raise self.error(f"<{tag}> lacks its {name!r}")
        return attributes[name]

    def drafts(self) -> Iterator[Draft]:
        """Parse the file, giving each graph soon after it closes."""
        parser, fed = self.parser, 0
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self.text.append
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity
        try:
            for chunk in self.source.chunks():
                data = chunk.encode("utf-8", "replace")
                if not fed:  # blank lines before the declaration are forgiven, and still counted
                    blanks = data[: len(data) - len(data.lstrip())]
                    data = data.lstrip().replace(b">", b">" + blanks, 1)
                parser.Parse(data)
                fed += len(data)
                if fed - parser.CurrentByteIndex > MOST_IN_A_TOKEN and parser.CurrentByteIndex >= 0:
                    raise self.error("a tag is never closed, or is over 4 MiB long")
                while self.finished:
                    yield self.finished.pop(0)
            self._is_done = True
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            if self._is_done and self.path:
                raise self.source.cut_off(f"inside <{self.path[-1]}>") from None
            message = f"not well-formed XML: {expat.ErrorString(error.code)}"
            raise self.source.error(error.lineno, message) from None
        yield from self.finished

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if len(self.path) >= MOST_NESTING:
            raise self.source.too_deep(self.parser.CurrentLineNumber)
        self.start(tag, attributes)
        self.path.append(tag)
        self.text.clear()

    def _end(self, _tag: str) -> None:
        self.end(self.path.pop())

    def _refuse_entity(self, name: str, *_details: object) -> None:
        raise self.error(f"the XML entity {show(name)} is not read; write its text in its place")
