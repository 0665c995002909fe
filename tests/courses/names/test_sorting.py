import pytest

from courses.names.sorting import sorted_by_surname, sorted_labels
from courses.names.surnames import guess_surname, surname_of
from grader.i18n import language


@pytest.mark.parametrize(
    ("name", "surname"),
    [
        ("Ada Sample", "Sample"),
        ("ada", "ada"),
        ("Dr. Ada M. Sample-Case, Jr.", "Sample-Case"),
        ("Sample, Ada", "Sample"),
        ("Ada van der Sample (she/her)", "van der Sample"),
        ("Van Sample", "Sample"),
        ("Bo Daniel", "Daniel"),
        ("Sample A.", "Sample"),
        ("Demo Student 07", "Student"),
        ("Іван Петрович Вигаданко", "Вигаданко"),
        ("Уявна Ія Іванівна", "Уявна"),
        ("Шульц Мар’яна", "Шульц"),
        ("Мирослава Шульц", "Шульц"),
        ("Вигаданко Зореслав", "Вигаданко"),
        ("Марко Вигаданко", "Вигаданко"),
        ("І.П.Вигаданко", "Вигаданко"),
        ("ВИГАДАНКО І. П.", "ВИГАДАНКО"),
        ("Зразкевич Іван Петрович", "Зразкевич"),
        ("Іван Іванович Зразкевич", "Зразкевич"),
        ("Zmyślona Łucja", "Zmyślona"),
        ("Udawański Xawery", "Udawański"),
        ("Anna Maria Zmyślona", "Zmyślona"),
        ("007", "007"),
    ],
)
def test_the_surname_is_guessed(name, surname):
    assert guess_surname(name) == surname


def test_a_stated_surname_holds_while_the_name_has_it():
    assert surname_of("Ana Teste Lima", "Teste Lima") == "Teste Lima"
    assert surname_of("Ana Nova", "Teste Lima") == "Nova"


def in_order(surnames):
    return sorted_by_surname(reversed(surnames), lambda surname: (f"X {surname}", surname))


# Each is in the order of ICU's collation for the language.
UKRAINIAN = "Авдій Гуща Ґава Дуб Ель Євтух Жук Зуб Ирій Івко Їжак Йосип Кіт Юрко Яр"
POLISH = "Bazyl Bąk Cyran Ćma Dzik Gorzki Góra Lwow Łada Sznur Śliwa Zyga Źrebak Żak"
ENGLISH = "Abbott Álvarez Amis Ångström deWitt Dunn Émond Evans Lee Łoś Lynch Ørsted Owen Quinn Zed"


@pytest.mark.parametrize("code", ["en", "uk", "pl"])
@pytest.mark.parametrize("surnames", [UKRAINIAN, POLISH])
def test_a_class_is_in_its_own_alphabets_order_whoever_looks(surnames, code):
    with language(code):
        assert in_order(surnames.split()) == surnames.split()


def test_accents_and_case_do_not_count_in_english():
    assert in_order(ENGLISH.split()) == ENGLISH.split()
    assert in_order(["Gómez", "Gordon", "López", "Lowe"]) == ["Gómez", "Gordon", "López", "Lowe"]


def test_the_readers_script_comes_first():
    assert in_order(["Zed", "Авдій"]) == ["Zed", "Авдій"]
    with language("uk"):
        assert in_order(["Авдій", "Zed"]) == ["Авдій", "Zed"]


def test_apostrophes_and_a_latin_i_do_not_move_a_ukrainian_name():
    surnames = ["Дуб", "Д’яченко", "Зуб", "Iвко", "Їжак", "Кит", "Кiт", "Кот"]
    assert in_order(surnames) == surnames


def test_the_given_name_decides_between_equal_surnames():
    names = ["Уявна Євгенія", "Ірина Уявна", "Уявна Яна", "Ада Уявна-Друга"]
    assert sorted_by_surname(reversed(names), lambda name: (name, "")) == names


def test_groups_are_sorted_by_their_numbers():
    assert sorted_labels(["Ї-1", "Б-10", "Б-2", "І-1"]) == ["Б-2", "Б-10", "І-1", "Ї-1"]
