import pytest

from exercises.models import StoredExercise
from exercises.notation.search import fold, matches, search_terms
from pruefstand.practice.formula_sheet import find_formulas

TORQUE, FIT, LIFE = "bolt-tightening-torque", "hub-press-fit-axial-force", "bearing-life-interpolation"
SPRING = "spring-pump-valve"
WANTED = {
    "Anzugsmoment": TORQUE,
    "Anzugsdrehmomente berechnen": TORQUE,
    "Schraubenanzugsmoment": TORQUE,
    "Presssitz": FIT,
    "Preßpassungen": FIT,
    "Schrumpfsitz": FIT,
    "interference fit": FIT,
    "Wälzlager Lebensdauer": LIFE,
    "Lebensdauer von Waelzlagern": LIFE,
    "Lagerlebensdauer": LIFE,
    "Kugellager-Lebensdauer": LIFE,
    "Federkonstante": SPRING,
    "Federauslegung": SPRING,
    "Auslegung von Federn": SPRING,
    "Wälzlagerauswahl": LIFE,
    "Pressverbandsberechnung": FIT,
    "WNV": FIT,
}


def test_search_finds_the_words_of_the_trade_and_only_their_exercises(client, db, store):
    for slug in (TORQUE, FIT, LIFE, SPRING):
        store(slug)
    for query, slug in WANTED.items():
        found = client.get("/search/", {"q": query}).context["standings"]
        assert [standing.exercise.slug for standing in found] == [slug], query
    for query in ("Kupplung", "Presssitz Lebensdauer", "Passfeder", "lager" * 40):
        assert not client.get("/search/", {"q": query}).context["standings"], query


def test_a_stored_text_needs_no_synonyms_of_its_own(client, db, store):
    store(FIT)
    StoredExercise.objects.update(search_text="pressverband unter axialkraft")
    assert len(client.get("/search/", {"q": "Presssitz Längskraft"}).context["standings"]) == 1


def test_a_wider_word_does_not_stand_for_a_narrower_one():
    assert matches(search_terms("shrink"), fold("press fit"))
    assert not matches(search_terms("press"), fold("shrink fit"))


@pytest.mark.parametrize(
    ("query", "title"),
    [("Anzugsmoment", "Anziehmoment"), ("Wälzlager Lebensdauer", "Nominelle Lebensdauer als Betriebszeit")],
)
def test_formulas_are_found_by_the_same_words(query, title):
    titles = [entry.title.de for _, entry in find_formulas(search_terms(query), "de")]
    assert title in titles
    assert len(titles) < 8
