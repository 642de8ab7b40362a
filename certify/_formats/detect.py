"""Tell the format of a file from its first lines."""

import re

from certify._formats.files import graph6, metis
from certify._formats.options import Options
from certify._formats.source import Source
from certify._formats.tables import adjacency_list, adjacency_matrix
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
_XML_ROOT = re.compile(r"(?s)(?:\s++|<\?.*?\?>|<!--.*?-->|<![^>\[]*+(?:\[.*?\])?>)*+<([\w.:-]+)")


def unwrapped(source: Source, options: Options) -> Source:
    """The table inside a workbook or a JSON array of records; any other file as it is."""
    if source.archive:
        from certify._formats.tables.workbook import chosen_sheet

        return chosen_sheet(source, options)
    if options.sheet is not None:
        raise InputError(f"--sheet is for workbooks, and {source.name} is not one")
    return source


def detect(source: Source, options: Options) -> str:
    """The name of the format. Whatever is nothing else is a table."""
    if options.describe_a_table:
        return "edge-list"
    if re.match(r"\s*<([?!]|[\w:]+(\s+[\w:]+\s*=|\s*>\s*(<|$)))", source.start):
        return _xml(source)
    if re.match(r"(?i)\s*%%?MatrixMarket", source.start) and not _is_only_a_banner(source):
        return "matrix-market"
    for name, opening in _OPENINGS.items():
        if re.match(opening, source.start, re.IGNORECASE):
            return name
    for name, fits in (
        ("graph6", graph6.fits),
        ("metis", metis.fits),
        ("adjacency-list", adjacency_list.fits),
        ("adjacency-matrix", adjacency_matrix.fits),
    ):
        if fits(source):
            return name
    if re.match(r"\s*\[\s*\[", source.start):
        raise InputError(f"{source.name}: put a JSON list of pairs in an object, as its 'edges'")
    return "edge-list"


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
