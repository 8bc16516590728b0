import json
import random
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter

from pruefstand.courses.roster import MAX_BYTES, MAX_ROWS, RosterError, read_roster
from tests.servers import environment, run

HEADER = ["Vorname", "Nachname", "E-Mail-Adresse", "Matrikelnummer"]
PEOPLE = [
    ("Jörg", "Weiß", "joerg@example.org", "0012345"),
    ("Anna Lena", "Müller", "anna@example.org", "2345678"),
]


def text(rows=(HEADER, *PEOPLE), separator=";", end="\r\n"):
    return "".join(separator.join(row) + end for row in rows)


def read(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return [person[:4] for person in read_roster(content, **options).people]


def problems(content):
    with pytest.raises(RosterError) as refused:
        read(content)
    assert all(problem.de and problem.en for problem in refused.value.problems)
    return str(refused.value).splitlines()


def notes(content):
    return [note.text.en for note in read_roster(content.encode()).notes]


def workbook(fill):
    file = BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        fill(book)
    return file.getvalue()


def sheet_of(book, rows=(HEADER, *PEOPLE), name=None, top=0, left=0):
    sheet = book.add_worksheet(name)
    for number, row in enumerate(rows):
        sheet.write_row(top + number, left, row)
    return sheet


def with_part(content, name, part):
    file = BytesIO()
    with ZipFile(BytesIO(content)) as old, ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as new:
        for entry in old.namelist():
            new.writestr(entry, part if entry == name else old.read(entry))
    return file.getvalue()


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"],
)
def test_every_encoding_separator_and_line_end(encoding):
    for separator in ";,\t|":
        for end in ("\r\n", "\n", "\r"):
            assert read(text(separator=separator, end=end).encode(encoding)) == PEOPLE


@pytest.mark.parametrize(
    ("encodings", "names"),
    [
        (["cp1252", "mac_roman", "cp850"], "Weiß Groß Strauß Müller Jörg Bär Özdemir Ünal MÜLLER René Çelik"),
        (["cp1252"], "Zoë García Muñoz János Søren Åsa Miloš François João Novotný Émile Inès Loïc Nicolò"),
        (["cp1250"], "Łukasz Michał Dvořák Wałęsa"),
        (["cp1254"], "Yılmaz Şahin Doğan Ayşe İpek"),
    ],
)
def test_a_single_name_tells_the_code_page(encodings, names):
    def as_read(name, encoding):
        return read(f"Nachname;E-Mail\n{name};a@example.org".encode(encoding))[0][1]

    for encoding in encodings:
        assert [as_read(name, encoding) for name in names.split()] == names.split(), encoding


def test_a_guessed_encoding_is_told_and_can_be_overruled():
    content = "Nachname;E-Mail;Matrikelnr\nKovač;a@example.org;1".encode("cp1250")
    assert "was read as Windows-1252" in read_roster(content).notes[0].en
    assert read(content, encoding="cp1250")[0][1] == "Kovač"


def test_mixed_and_mangled_encodings():
    assert read(text([HEADER, PEOPLE[0]]).encode() + text([PEOPLE[1]]).encode("cp1252")) == PEOPLE
    assert read(text().encode().decode("cp1252")) == PEOPLE
    stray = text().encode().replace(b"0012345", b"0012345;\xff").replace(b"nummer", b"nummer;Notiz")
    assert read(stray) == PEOPLE


@pytest.mark.parametrize(
    "content",
    [
        "sep=;\r\n" + text(),
        "sep=:\n" + text(separator=":"),
        "Teilnehmer\nMaschinenelemente 1, WS 2026/27, Stand: 1.10.\n;;;\n\n"
        + text(end="\n;;;\n")
        + "Anzahl: 2",
        text([HEADER, PEOPLE[0], HEADER, PEOPLE[1], ["-----"]]),
        text([[f'"{cell}"' for cell in row] for row in (HEADER, *PEOPLE)], ", "),
        text([[f'"{",".join(row)}"'] for row in (HEADER, *PEOPLE)]),
        text([[" MATR.-NR. ", "e_mail", "Name", "vorname(n)"], *(person[::-1] for person in PEOPLE)]),
        text([["First name", "Surname", "Email address", "ID number"], *PEOPLE]),
        text([["", *HEADER, "ID-Nummer"], *(["", *person, "x"] for person in PEOPLE)]),
        text([["Vorname", "Nachname", "E-Mail", "ID-Nummer", "Matrikelnummer"], *PEOPLE]),
        text([["Vorname", "Nachname", "E-Mail dienstlich", "Mtknr"], *PEOPLE]),
        'Name,E-Mail,Matrikelnr\n"Weiß, Jörg",JOERG@Example.org,="0012345"\n'
        "Anna Lena Müller,Anna <anna@example.org>,2345678.0",
        "Name, Vorname;Mail;Matrikel\nWeiß, Jo\u0308rg\u200b;mailto:joerg@example.org;'0012345\n"
        "Müller\xa0Anna  Lena;anna@example.org ;2.345.678",
    ],
)
def test_lists_as_people_save_them(content):
    assert read(content) == PEOPLE


def test_a_particle_belongs_to_the_last_name():
    assert read("Name;Mail\nUte von der Au;u@example.org")[0][:2] == ("Ute", "von der Au")


def test_stud_ip_has_no_student_numbers():
    content = (
        "Anrede;Titel;Vorname;Nachname;Titel2;Nutzernamen;Privatadr;Privatnr;E-Mail;Anmeldedatum;Bemerkung\n"
        '"Herr";"";"Jörg";"Weiß";"";"jw";"Weg 1\nOrt";"0123";"joerg@example.org";"01.10.2026";""\n'
    )
    assert read(content) == [("Jörg", "Weiß", "joerg@example.org", "")]
    assert notes(content) == ["There is no column “Student number”."]


def test_ilias_lists_staff_and_the_waiting_too():
    content = (
        "Rolle/Status,Benutzername,Vorname,Nachname,E-Mail,Matrikelnummer\n"
        "Kursadministrator,a,Ada,Amt,ada@example.org,\n"
        "Kursmitglied,j,Jörg,Weiß,,0012345\n"
        "Auf Warteliste,w,Willi,Wart,willi@example.org,7\n"
    )
    assert read(content) == [("Jörg", "Weiß", "", "0012345")]
    assert [note[:38] for note in notes(content)] == [
        "Line 2: Ada Amt (Kursadministrator) is",
        "Line 3: The e-mail address of Jörg Wei",
        "Line 4: Willi Wart (Auf Warteliste) is",
    ]


def test_every_bad_row_is_named_by_line_and_cause():
    rows = [
        ["Liste"],
        HEADER,
        ['"Jörg\nJosef"', *PEOPLE[0][1:]],
        [],
        ["A", "B", "b(at)example.org", "1"],
        ["C", "D", "", ""],
        ["E", "F", "JOERG@example.org", "2"],
        ["G", "H", "h@example.org", "0012345"],
        ["I", "J", "j@example.org", "1,23457E+11"],
        ["K", "L", "M", "m@example.org", "3"],
        ["N" * 151, "O", "o@example.org", "4"],
    ]
    causes = [
        "not an e-mail",
        "neither",
        "already in line 3",
        "already in line 3",
        "rounded",
        "more cells",
        "150",
    ]
    found = problems(text(rows))
    assert [problem.split(":")[0] for problem in found] == [f"Line {line}" for line in range(6, 13)]
    assert all(cause in problem for cause, problem in zip(causes, found, strict=True))


def test_the_same_person_twice_counts_once():
    content = text([HEADER, *PEOPLE, PEOPLE[0]])
    assert read(content) == PEOPLE
    assert notes(content) == ["Line 4: This person is already in line 2 and counts once."]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" \n", "empty"),
        (text([HEADER]), "no students"),
        (text(PEOPLE), "No header"),
        ("Vorname;Nachname\nA;B", "Line 1: The header has no column"),
        ('Mail;Notiz\na@example.org;"offen\nb@example.org;\n', "Line 2: A quotation mark is never closed"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Save the list as XLSX"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither CSV nor XLSX"),
        (b"PK\x03\x04broken", "damaged"),
    ],
)
def test_a_file_without_a_list_is_refused_with_its_cause(content, cause):
    assert cause in problems(content)[0]


def test_the_limits():
    full = "E-Mail\n" + "".join(f"p{number}@example.org\n" for number in range(MAX_ROWS))
    assert len(read(full)) == MAX_ROWS
    assert "50,000 rows" in problems(full + "one.more@example.org")[0]
    assert "10 MB" in problems(b"x" * (MAX_BYTES + 1))[0]


def test_xlsx_shows_numbers_as_excel_does():
    def fill(book):
        book.add_worksheet("Hinweise").write(0, 0, "Bitte nicht ändern")
        sheet_of(book, [HEADER, ("V", "Versteckt", "v@example.org", "1")]).hide()
        sheet = sheet_of(book, name="Liste", top=3, left=1)
        sheet.merge_range(0, 0, 0, 4, "Teilnehmerliste")
        sheet.write_number(4, 4, 12345, book.add_format({"num_format": "0000000"}))
        sheet.write_number(5, 4, 2345678)
        sheet.write_blank(1_000_000, 9, None, book.add_format({"bold": True}))

    roster = read_roster(workbook(fill))
    assert [(person[:4], person.line) for person in roster.people] == [(PEOPLE[0], 5), (PEOPLE[1], 6)]
    assert [note.en for note in roster.notes] == ["Only the sheet “Liste” was read."]


def test_a_small_workbook_cannot_fill_the_memory():
    plain, sheet = workbook(sheet_of), "xl/worksheets/sheet1.xml"
    assert read(plain) == PEOPLE
    assert "too large once unpacked" in problems(with_part(plain, sheet, b" " * 70_000_000))[0]
    assert "too far" in problems(workbook(lambda book: sheet_of(book).write(1_048_575, 16_383, "x")))[0]
    entities = '<!DOCTYPE a [<!ENTITY b "bbbb">]><worksheet>&b;</worksheet>'
    assert "damaged" in problems(with_part(plain, sheet, entities))[0]
    rows = "<worksheet><sheetData>" + '<row><c t="s"><v>0</v></c></row>' * 50_100 + "</sheetData></worksheet>"
    many = with_part(plain, sheet, rows)
    assert "50,000 rows" in problems(many)[0]
    long_text = with_part(many, "xl/sharedStrings.xml", f"<sst><si><t>{'x' * 1_000_000}</t></si></sst>")
    assert "too large once unpacked" in problems(long_text)[0]


def test_damage_gives_people_or_a_refusal_and_never_a_crash():
    chance, plain = random.Random(1), workbook(sheet_of)
    with ZipFile(BytesIO(plain)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if name.startswith("xl/")}

    def damaged(content):
        at = chance.randrange(len(content))
        return content[:at] + bytes([chance.choice(b'09A"<;\n\0\xff')]) + content[at + 1 :]

    outcomes = set()
    for _ in range(100):
        name = chance.choice(sorted(parts))
        for content in (
            damaged(text().encode()),
            damaged(plain),
            with_part(plain, name, damaged(parts[name])),
        ):
            try:
                outcomes.add(bool(read(content)))
            except RosterError:
                outcomes.add("refused")
    assert outcomes == {True, "refused"}


def test_the_command_needs_no_database(tmp_path):
    file, data = tmp_path / "list.csv", tmp_path / "data"

    def preview(content):
        file.write_bytes(content.encode("cp1252"))
        return run(environment(data, PYTHONIOENCODING="ascii"), "roster", "preview", str(file), "--json")

    fields = ("first_name", "last_name", "email", "student_number")
    assert json.loads(preview(text()).stdout) == [dict(zip(fields, person, strict=True)) for person in PEOPLE]
    refused = preview(text() + "A;B;nothing;1")
    assert (refused.returncode, refused.stdout) == (1, "")
    assert "Line 4" in refused.stderr
    assert not data.exists()
