from playwright.sync_api import expect


def test_from_a_participant_list_to_a_student_in_the_course(open_page, make_user, serious_violations):
    page = open_page(make_user(can_teach=True))
    page.goto("/courses/new/")
    page.get_by_label("Titel").fill("Maschinenelemente 1")
    page.get_by_role("button", name="Kurs anlegen").click()
    page.get_by_role("link", name="Liste importieren").click()
    content = "Name;E-Mail;Matrikelnummer;Gruppe\nWeiß, Jörg;jw@example.org;0012345;Montag".encode("cp1252")
    file = {"name": "Liste.csv", "mimeType": "text/csv", "buffer": content}
    page.get_by_label("Teilnehmerliste").set_input_files(file)
    page.get_by_role("button", name="Vorschau zeigen").click()
    expect(page.get_by_role("cell", name="0012345")).to_be_visible()
    assert serious_violations(page) == []

    page.get_by_role("button", name="Jetzt importieren").click()
    expect(page.get_by_text("1 neu")).to_be_visible()
    assert serious_violations(page) == []
    page.get_by_role("link", name="Weiß, Jörg").click()

    student = open_page(viewport={"width": 360, "height": 740})
    student.goto(page.locator(".copyable").inner_text())
    student.get_by_label("Passwort").fill("Zahnrad-Modul-4")
    student.keyboard.press("Enter")
    expect(student.get_by_text("Sie sind im Kurs.")).to_be_visible()
    assert student.evaluate("document.documentElement.scrollWidth") == 360
