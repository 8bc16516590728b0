"""The offices' files are read, and come back with nothing changed but our cells."""

import random
from contextlib import suppress
from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pytest
import xlrd
import xlsxwriter
import xlwt

from pruefstand.courses.roster import RosterError, read_roster
from pruefstand.courses.roster.filling import fill
from tests.reports.office_files import CAMPUSONLINE, HISINONE, LSF, differences, sample


@pytest.mark.parametrize("name", [LSF, HISINONE, CAMPUSONLINE])
def test_each_layout_is_a_participant_list(name):
    assert [(p.name, int(p.student_number)) for p in read_roster(sample(name)).people] == [
        ("Jörg Weiß", 412345),
        ("Ayse Öztürk", 4123456),
        ("Eva von der Heide", 4123460),
    ]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_csv_file_keeps_every_other_byte(encoding, end):
    text = 'Name;Mtknr;GRADE;REMARK\n\n"Weiß; ""J""\nx";1;{};\n"Öz";"2";"{}";""\nEva;3{}'.replace("\n", end)
    filled = fill(text.format("", "", "").encode(encoding), {(3, 2): "1,0", (5, 2): "genügend", (6, 3): "X"})
    assert filled == text.format("1,0", "genügend", ";;X").encode(encoding)


def test_an_xls_file_that_grows_keeps_its_formats_formulas_and_other_sheets():
    book, file, yellow = xlwt.Workbook(), BytesIO(), xlwt.easyxf("pattern: pattern solid, fore_colour yellow")
    book.add_sheet("Vorn").write(0, 0, "Hinweise")
    sheet = book.add_sheet("Prüfung €")
    book.add_sheet("Hinten").write(3, 3, xlwt.Formula("1+2"))
    for column, title in enumerate(["nachname", "mtknr", "bewertung", "a", "b"]):
        sheet.write(0, column, title)
    # Not written out, among blanks, among numbers, a text, and before a formula.
    kinds = [{}, {2: "", 3: "", 4: ""}, {2: 500, 3: 7}, {2: "alt"}, {4: xlwt.Formula("B2")}]
    for row in range(1, 1500):
        sheet.write(row, 0, f"Name {row}")
        sheet.write(row, 1, row, xlwt.easyxf(num_format_str="0000000") if row == 1 else yellow)
        for column, value in kinds[row % 5].items():
            sheet.write(row, column, value, yellow)
    book.save(file)
    before, texts = (
        file.getvalue(),
        {line: "130" if line % 2 else "nicht genügend" for line in range(2, 1501)},
    )
    after = fill(before, {(line, 2): text for line, text in texts.items()})
    assert read_roster(after).people[0].student_number == "0000001"
    assert differences(before, after) == {(1, n, 2): 130 if n % 2 else text for n, text in texts.items()}
    old, new = (
        xlrd.open_workbook(file_contents=c, formatting_info=True).sheet_by_index(1) for c in (before, after)
    )
    assert all(old.cell_xf_index(r, c) == new.cell_xf_index(r, c) for r in range(1500) for c in range(5))
    with pytest.raises(RosterError, match="Line 5: The grade's cell holds a formula"):
        fill(before, {(5, 4): "130"})


def test_an_xlsx_file_keeps_its_formats_and_all_other_parts():
    file = BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.add_worksheet().write(0, 0, "Hinweise")
        sheet, bold = book.add_worksheet(), book.add_format({"bold": True})
        sheet.set_column(2, 2, 20, bold)
        for row, values in enumerate(
            [["Name", "Mtknr", "Leistung"], ["A", 1], ["B", 2, "", "=1+1"], ["C", 3, "x"]]
        ):
            sheet.write_row(row, 0, values, bold)
        sheet.protect()
    before = file.getvalue()
    after = fill(before, {(2, 2): "130", (3, 2): "1,3", (4, 2): "ä<", (4, 4): "070"})
    assert differences(before, after) == {(1, 2, 2): 130, (1, 3, 2): "1,3", (1, 4, 2): "ä<", (1, 4, 4): "070"}
    assert all(cell.font.b for cell in openpyxl.load_workbook(BytesIO(after)).worksheets[1]["C"])
    with ZipFile(BytesIO(before)) as old, ZipFile(BytesIO(after)) as new:
        assert old.namelist() == new.namelist()
        assert [n for n in old.namelist() if old.read(n) != new.read(n)] == ["xl/worksheets/sheet2.xml"]
    with pytest.raises(RosterError, match="holds a formula"):
        fill(before, {(3, 3): "130"})


def test_a_damaged_xls_file_is_filled_or_refused():
    chance, filled = random.Random(1), 0
    for _ in range(150):
        content = bytearray(sample(LSF))
        content[chance.randrange(len(content))] = chance.randrange(256)
        with suppress(RosterError):
            filled += bool(fill(bytes(content), {(5, 3): "130"}))
    assert 0 < filled < 150
