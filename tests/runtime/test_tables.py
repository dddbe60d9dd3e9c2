import io

from rich.console import Console

from lpsolve.runtime.tables import TextTable


def shown(table, width):
    table.show(Console(file=(file := io.StringIO()), width=width))
    return file.getvalue().splitlines()[1:]


def test_words_go_left_and_numbers_right_whatever_the_width_of_a_character():
    table = TextTable([["name", "kind", "n"]], [["中文字", "a", "10"], ["x", "中", "7"]], words=2)
    assert str(table).splitlines() == ["name    kind   n", "中文字  a     10", "x       中     7"]


def test_a_long_name_gets_its_own_line():
    table = TextTable([["name", "value"]], [["a" * 18, "123456"]])
    assert shown(table, 20) == ["name           value", "a" * 18, " " * 14 + "123456"]


def test_a_wide_table_is_divided_between_its_groups():
    table = TextTable([["", *"abcd"]], [["x", *["1234"] * 4]], groups=["", "g", "g", "h", "h"])
    assert shown(table, 20) == [
        *("   ----g-----", "      a     b", "x  1234  1234", ""),
        *("   ----h-----", "      c     d", "x  1234  1234"),
    ]


def test_prose_wraps_under_itself():
    table = TextTable([["LP", "cause"]], [["a", "the solver ran out of time today"]], words=2)
    assert shown(table, 26) == ["LP  cause", "a   the solver ran out of", "    time today"]
