"""Slips of the hand give a warning, and what only resembles one gives none."""

import pytest
from model_files import parsed


def cplex(objective="3 cake + 2 bread", row="cake + bread <= 400", rest=""):
    return f"Maximize\n {objective}\nSubject To\n oven: {row}\n{rest}\nEnd\n"


def lp_solve(row="cake + bread <= 400", rest=""):
    return f"max: 3 cake + 2 bread;\noven: {row};\n{rest}"


def only_warning(text):
    (warning,) = (each for each in parsed(text)[1] if "relaxation" not in each)
    return warning


@pytest.mark.parametrize("slip", ["Cake", "CAKE", "cakes", "caek", "cke", "cale", "ca_ke"])
def test_a_bound_on_a_misspelt_name(slip):
    for text in (
        cplex(rest=f"Bounds\n {slip} <= 300"),
        cplex(rest=f"Binary\n {slip}"),
        lp_solve(rest=f"{slip} <= 300;"),
    ):
        assert f"'{slip}' stands only in a bound" in only_warning(text)
        assert "is 'cake' meant?" in only_warning(text)


@pytest.mark.parametrize(("slip", "meant"), [("X1", "x1"), ("xl", "x1"), ("x_1", "x1")])
def test_a_slip_in_a_numbered_name(slip, meant):
    unused = "\n".join(f" x{j} <= 1" for j in range(3, 500))
    text = cplex("x1 + x2", "x1 + x2 <= 4", f"Bounds\n{unused}\n {slip} <= 3")
    assert f"is '{meant}' meant?" in only_warning(text)


def test_a_cost_on_a_misspelt_name():
    assert "'Cake' stands only in the objective" in only_warning(cplex("3 Cake + 2 bread"))


@pytest.mark.parametrize(
    ("used", "unused"),
    [
        ("x1 + x2", "x3"),
        ("x + y", "z"),
        ("x_1_11 + y", "x_11_1"),
        ("make_a + make_b", "make_c"),
        ("zonea + zoneb", "zonec"),
        ("cake + Cake", "pie"),
    ],
)
def test_an_unused_column_is_no_slip(used, unused):
    assert parsed(cplex(used, f"{used} <= 4", f"Bounds\n {unused} <= 3"))[1] == []


def test_a_column_that_the_objective_lists_is_no_slip():
    assert parsed(cplex("cake + 0 Cake", rest="Bounds\n Cake <= 3"))[1] == []


@pytest.mark.parametrize(
    ("twin", "code"),
    [
        ("ca\xadke", "U+00AD"),
        ("cake\u200b", "U+200B"),
        ("\u2060cake", "U+2060"),
        ("c\u0430ke", "U+0430"),
        ("\uff43ake", "U+FF43"),
    ],
)
def test_names_that_look_the_same(twin, code):
    mps = f"ROWS\n N gain\n L oven\nCOLUMNS\n cake gain 3\n {twin} oven 1\nENDATA\n"
    texts = [cplex(row=f"{twin} + bread <= 400"), cplex(rest=f"Bounds\n {twin} <= 3"), mps]
    if twin.isalpha():
        texts.append(lp_solve(f"{twin} + bread <= 400"))
    for text in texts:
        assert "look the same" in only_warning(text) and code in only_warning(text)


def test_an_accent_may_be_typed_in_two_ways():
    assert "look the same" in only_warning(cplex("caf\xe9", "cafe\u0301 <= 1"))


@pytest.mark.parametrize(
    "terms", ["2größe + 3é", "\u04451 + \u04452", "col·lecció + area_m²", "2 %a + 3 $b", "a\u200db"]
)
def test_other_scripts_and_signs_are_no_slip(terms):
    assert parsed(cplex(terms, f"{terms} <= 4"))[1] == []


@pytest.mark.parametrize(
    "term",
    [
        *["1.5·cake", "1.5 ·cake", "cake·1.5", "1.5\u22c5cake", "5%cake", "5%", "3€", "1½cake"],
        *["½cake", "1\uff15cake", "\uff15cake", "cake²", "3/cake", "\u200b3"],
    ],
)
def test_typeset_algebra(term):
    assert "is read as" in only_warning(cplex(row=f"{term} + bread <= 400"))


def test_typeset_algebra_in_the_other_dialects():
    assert "numeral" in only_warning(lp_solve("1½cake + bread <= 400"))
    header = "\\ LP format - for model browsing\n"
    assert "meant as algebra" in only_warning(header + cplex(row="1.5·cake + bread <= 400"))


@pytest.mark.parametrize("limit", ["1250.5kg", "1250.5 kg", "1e3kg"])
@pytest.mark.parametrize("rest", ["", "bread <= 30kg;"])
def test_a_unit_after_a_limit(limit, rest):
    warning = only_warning(lp_solve(f"cake + bread <= {limit}", rest))
    assert f"line 2: '{limit}'" in warning and "takes no unit" in warning


@pytest.mark.parametrize(
    ("row", "rest"),
    [
        ("cake <= 2bread", ""),
        ("cake <= 9 ovens", "ovens <= 2;"),
        ("cake <= 9k", "c: k + cake <= 5;"),
    ],
)
def test_a_variable_on_the_right_is_no_unit(row, rest):
    assert parsed(lp_solve(row, rest))[1] == []


@pytest.mark.parametrize("row", ["400kg >= cake + bread", "cake + bread <= 400kg + 5"])
def test_a_unit_elsewhere_in_the_row(row):
    assert "'400kg' is read as a multiple" in only_warning(lp_solve(row))


@pytest.mark.parametrize("word", ["Binarys", "Bins", "Binaires", "Ints"])
def test_a_misspelt_keyword_among_integers(word):
    assert f"'{word}' is no keyword" in only_warning(cplex(rest=f"General\n cake\n{word}\n bread"))
