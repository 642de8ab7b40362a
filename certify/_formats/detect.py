"""Tell the format of a file from its first lines."""

import re
from importlib import import_module

from certify._formats import FORMATS
from certify._formats.options import Options
from certify._formats.source import Source
from certify_checkers.errors import InputError, show

_DOT_GAP = r"(?:\s++|(?://|#).*+|/\*(?s:.*?)\*/)*+"
_DOT_NAME = r'(?:"(?:[^"\\]|\\.)*+"|[^\s{]++)'
_PROBLEM_LINE = r"p[ \t]+([a-z]+([ \t]+\S+){2,3}[ \t]*(\n|$)|(edge|col|sp|max|tw)[ \t\d]*\Z)"

_OPENINGS = {  # what a file of each format begins with, in any letter case
    "stp": r"(?:\s++|#.*+)*+(33D32945|SECTION\s+(Comments?|Graph)\s*\n)",
    "pajek": r"(?:\s++|%.*+)*+\*(vertices|nodes|network|partition|vector|permutation|cluster)\b",
    "sndlib": r"(?:\s++|#.*+)*+(\?SNDlib native|(META|NODES)[ \t]*\([ \t]*\n)",
    "leda": r"(?:\s++|#.*+)*+LEDA\.GRAPH",
    "dimacs": rf"(?:\s++|[c#%].*+)*+({_PROBLEM_LINE}|(e \d+ \d+\n){{3}})",
    "dot": rf"{_DOT_GAP}(strict\s+)?(di)?graph\b{_DOT_GAP}{_DOT_NAME}?{_DOT_GAP}\{{(?![']|}}\n.)",
    "gml": r'(?:\s++|#.*+|(?!graph\b)\w++\s+(?:"[^"]*+"|[\d.]++))*+graph\s*\[',
    "json": r'(?:\s++|//.*+|```.*+)*+(\[\s*+)?(\{\s*+("|}\s*+$|$)|]|$)',
}
_LEAD = r"(?:\s++|[#%;~].*+|//.*+)*+"
_NOT_READ = {  # the same, for formats that we only name
    "LEMON's LGF": rf"{_LEAD}@(nodes|red_nodes|blue_nodes|arcs|edges|attributes)\b",
    "UCINET's DL": r"\s*dl[\s,]+((n[rcm]?|format)\s*=|n[rcm]?[\s,]+\d+[\s,]+[a-z]{2}|n \d+\s*\n)",
    "TNTP": rf"{_LEAD}<(NUMBER OF|FIRST THRU|TOTAL OD|END OF METADATA)",
    "Netdraw's VNA": r"\s*\*\s*(node|tie)\s+(data|properties)",
    "GUESS's GDF": rf'{_LEAD}"?(node|edge)def>',
    "TSPLIB": r"\s*(NAME|TYPE|COMMENT)\s*:.*\n(.*\n){0,9}?\s*DIMENSION\s*:",
    "Tulip's TLP": rf"{_LEAD}\(tlp\b",
    "Mermaid": rf"{_LEAD}(```mermaid|(graph|flowchart) (TD|TB|BT|LR|RL);?\s*\n(?!\s*\{{))",
    "PlantUML": r"\s*@startuml",
    "RDF": rf"{_LEAD}(@prefix\s|@base\s|<\w+://\S*> <\w+://\S*> .* \.\n)",
    "YAML": rf"%YAML|{_LEAD}(---\s*\n)?(\w+:.*\n)*?(nodes|edges|links):\s*\n\s*- ",
    "SQL": r"(?:\s++|--.*+)*+(CREATE TABLE|INSERT INTO)\s.*\(",
}
_A_ROW = r"\d+[ \t]\d|(?!(?i:c|dl)\b)\w+[,;]"
_BY_SHAPE = ("graph6", "metis", "adjacency-list", "adjacency-matrix")
_XML_ROOT = re.compile(r"(?s)(?:\s++|<\?.*?\?>|<!--.*?-->|<![^>\[]*+(?:\[.*?\])?>)*+<([\w.:-]+)")


def unwrapped(source: Source, options: Options) -> tuple[Source, Options]:
    """The table inside a workbook or among JSON records; any other file as it is."""
    is_named = (options.format or "").lower() in ("xlsx", "json")  # which says nothing of the table
    inner = options._replace(format=None) if is_named else options
    if source.archive:
        from certify._formats.tables.workbook import chosen_sheet

        return chosen_sheet(source, options), inner
    if options.sheet is not None or (options.format or "").lower() == "xlsx":
        raise InputError(f"{source.name} is no workbook, so it has no sheets")
    if re.match(r"\s*[\[{]", source.start) and source.title is None:
        from certify._formats.tables import records

        if records.fits(source):
            return records.as_sheet(source, options), inner
    return source, options


def detect(source: Source, options: Options) -> str:
    """The name of the format. What is nothing else must yet pass as a table: see `signs`."""
    if options.describe_a_table:
        return "edge-list"
    is_a_row = source.title or re.match(_A_ROW, source.start)  # which spares compiling the rest
    if not is_a_row and (name := _by_its_opening(source)):
        return name
    if not source.title and (source.suffix == ".tgf" or _is_tgf(source)):
        raise _not_read(source, "TGF")
    for name in _BY_SHAPE:
        is_possible = not source.title or name == "adjacency-matrix"
        if is_possible and import_module(f"certify._formats.{FORMATS[name]}").fits(source):
            return name
    if not source.title and re.match(r"\s*\[\s*\[", source.start):
        raise InputError(f"{source.name}: put a JSON list of pairs in an object, as its 'edges'")
    return "edge-list"


def _by_its_opening(source: Source) -> str | None:
    if re.match(r"\s*<([?!]|[\w:]+(\s+[\w:]+\s*=|\s*>\s*(<|$)))", source.start):
        return _xml(source)
    if re.match(r"(?i)\s*%%?MatrixMarket", source.start) and not _is_only_a_banner(source):
        return "matrix-market"
    for name, opening in _OPENINGS.items():
        if re.match(opening, source.start, re.IGNORECASE):
            return name
    for title, opening in _NOT_READ.items():
        if re.match(opening, source.start[:10_000], re.IGNORECASE):
            raise _not_read(source, title)
    return None


def _not_read(source: Source, title: str) -> InputError:
    advice = "save its edges as CSV, or convert it to GraphML"
    return InputError(f"{source.name} is in the format {title}, which is not read; {advice}")


def _is_tgf(source: Source) -> bool:
    """Vertices with their labels, a line with "#" alone, and edges between those vertices."""
    if not (mark := re.search(r"\n#[ \t]*\n", source.start)):
        return False
    vertices = [row for text in source.start[: mark.start()].split("\n") if (row := text.split())]
    edges = [row for text in source.start[mark.end() :].split("\n")[:-1] if (row := text.split())]
    ids = {row[0] for row in vertices}
    if len(ids) < len(vertices) or "#" in ids or not edges:
        return False
    are_edges = all(len(row) == 2 and row[1] in ids and row[0] != row[1] for row in vertices)
    return not are_edges and all(row[1:] and ids.issuperset(row[:2]) for row in edges)


def _xml(source: Source) -> str:
    found = _XML_ROOT.match(source.start)
    root = found[1].rpartition(":")[2] if found else "graphml"
    for name in ("graphml", "gexf"):
        if name.startswith(root):  # if only in part, the reader will say where it is cut off
            return name
    raise InputError(f"{source.name} is neither GraphML nor GEXF: it holds {show(root)}")


def _is_only_a_banner(source: Source) -> bool:
    """An edge list made from Matrix Market keeps the banner, and has no line for the size."""
    lines = source.first_lines()
    first = next((text for text in lines if text.strip()[:1] not in "%"), "")
    if any(re.fullmatch(r"%\s*(\d+) \1 \d+\s*", text) for text in lines[1:3]):
        return not re.fullmatch(r"\s*(\d+)\s+\1\s+\d+\s*", first)
    return len(first.split()) == 2 and "array" not in lines[0].lower() and source.suffix != ".mtx"
