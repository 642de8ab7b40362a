"""Excel workbooks."""

import io
from fractions import Fraction

import openpyxl

LINKS = [["Backbone"], [], ["Site A", "Site B", "Gbps"], ["Lyon", 7.0, 0.1 + 0.2], [7, "Ulm", 40]]
SITES = [["Site", "Staff"], ["Lyon", 4]]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def test_cells_are_read_as_excel_shows_them(read):
    g = read(workbook(Links=LINKS, Empty=[]), capacity="gbps", format="xlsx")
    assert (g.labels, g.capacities) == (["Lyon", "7", "Ulm"], [Fraction(3, 10), 40])


def test_a_sheet_is_chosen_by_its_header_its_name_or_its_number(read, links, refusal):
    assert "sheets not read: 'Sites'" in read(workbook(Sites=SITES, Links=LINKS))._origin.note
    both = workbook(Today=LINKS, Planned=[["from", "to"], ["a", "b"]])
    assert "choose one with --sheet: 'Today', 'Planned'" in refusal(both)
    assert links(both, sheet="planned") == links(both, sheet=2) == "a-b"
    assert "has no sheet 'Later'; its sheets are" in refusal(both, sheet="Later")
    assert "is no workbook" in refusal("a b\n", sheet=1)


def test_a_sheet_may_hold_a_matrix(links):
    assert links(workbook(M=[[None, "a", "b"], ["a", 0, 2], ["b", None, 0]])) == "a>b"


def test_a_fault_names_its_sheet_and_row(refusal):
    assert "sheet 'L', row 6: '#N/A' stands for" in refusal(workbook(L=[*LINKS, ["a", "#N/A", 1]]))
    assert "damaged or cut off" in refusal(workbook(L=LINKS)[:-40])


def test_a_formula_without_its_value_is_never_a_gap(refusal):
    book = workbook(L=[*LINKS, ["a", "b", "=C5*2"]])
    assert "row 6: 'Gbps': '=C5*2'" in refusal(book, capacity="Gbps", default_capacity=1)
    assert "row 6: the formula '=B5'" in refusal(workbook(L=[*LINKS, ["a", "=B5", 1]]))
