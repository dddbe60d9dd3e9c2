"""The solution files of other solvers. Each function copies one layout onto a `Sheet`."""

import re
from itertools import pairwise
from typing import Any
from xml.parsers import expat

from lpsolve.formats.doubts import NUMBER_WORD
from lpsolve.formats.errors import Refusal, quoted
from lpsolve.formats.solution.sheet import Sheet

_OBJECTIVE = re.compile(
    r"(?:#.*objective value *(?:=|:? (?=[-+\d]))|objective value:|=obj=)\s*(\S+)", re.IGNORECASE
)
_HIGHS_WORD = re.compile(r"BS|LB|UB|FX|FR|NB|Continuous|Integer|Semi-\w*|Impl\w*")
_CBC_LINE = re.compile(r"(?:\*\*)?\s*([0-9]{1,10})\s+(\S.*?)\s+(\S+)\s+(\S+)")
_GLPK_LINE = re.compile(r" {0,5}([0-9]{1,10}) (?:.{12} |\S+\n {20})(.*)")
_GUROBI_CLAIMS = {"3": "infeasible", "5": "unbounded"}


def read_pairs(sheet: Sheet, text: str) -> None:
    """A name and a value on each line, as Gurobi, COPT, SCIP and MIPLIB write them."""
    for line in sheet.lines(text):
        if objective := _OBJECTIVE.match(line):
            sheet.set_objective(objective[1])
        elif line.startswith("solution status:"):
            sheet.set_claim(line)
        elif not line.startswith("#"):
            name, value = _pair(sheet, line.partition("\t(obj:")[0])
            if not (sheet.has("column", name) or NUMBER_WORD.fullmatch(value)):
                raise _no_pair(sheet, line)
            sheet.add("column", name, {"value": value})


def read_highs(sheet: Sheet, text: str) -> None:
    """HiGHS's own layout: values, then duals, each for the columns and then the rows."""
    figure = kind = ""
    sparse, place = False, 0
    for line in sheet.lines(text):
        if line == "# Basis":
            break
        if line.startswith(("# Primal solution", "# Dual solution")):
            figure, kind = "value" if "Primal" in line else "dual", ""
        elif line.startswith(("# Columns ", "# Rows ")):
            kind, sparse, place = "column" if "Columns" in line else "row", "-" in line, 0
        elif kind:
            name, value = _pair(sheet, _pair(sheet, line)[0] if sparse else line)
            sheet.add(kind, sheet.name_at(kind, place, name), {figure: value})
            place += 1
        elif line.startswith("Objective "):
            sheet.set_objective(line.split()[1])
        elif not figure:
            sheet.set_claim(line)


def read_highs_table(sheet: Sheet, text: str) -> None:
    """HiGHS's table: index, status, lower, upper, primal, dual, type and name, or blanks."""
    kind, has_names = "", True
    for line in sheet.lines(text):
        words = line.split()
        if line in ("Columns", "Rows"):
            kind = line.lower()[:-1]
        elif words[0] == "Index":
            has_names = "Name" in words
        elif line.startswith("Model status"):
            sheet.set_claim(line)
        elif re.fullmatch("[0-9]{1,10}", words[0]):
            name = sheet.name_at(kind, int(words[0]), words.pop() if has_names else None)
            numbers = [word for word in words[1:] if not _HIGHS_WORD.fullmatch(word)]
            if not 2 <= len(numbers) <= 4:
                raise sheet.refusal("the line needs limits, a primal value, a dual and a name")
            sheet.add(kind, name, dict(zip(("value", "dual"), numbers[2:], strict=False)))


def read_cbc(sheet: Sheet, text: str) -> None:
    """CBC's and CLP's: index, name, value and dual. Any rows come first, with nothing between."""
    lines = sheet.lines(text)
    status, _, objective = next(lines).partition("objective value")
    sheet.set_claim(status)
    sheet.set_objective(objective.strip())
    entries = []
    for line in lines:
        if not (found := _CBC_LINE.fullmatch(line)):
            raise sheet.refusal(f"expected an index, a name, a value and a dual: {quoted(line)}")
        entries.append((int(found[1]), found[2], found[3], found[4], sheet.line))
    restarts = (k for k, (a, b) in enumerate(pairwise(entries), 1) if b[0] <= a[0])
    columns = (k for k, entry in enumerate(entries) if sheet.has("column", entry[1]))
    rows = next(restarts, None) or next(columns, len(entries))
    for k, (place, name, value, dual, line_number) in enumerate(entries):
        kind, sheet.line = "row" if k < rows else "column", line_number
        sheet.add(kind, sheet.name_at(kind, place, name), {"value": value, "dual": dual})
    sheet.may_be_negated = True


def read_glpk(sheet: Sheet, text: str) -> None:
    """What `glpsol -w` writes. It has no names, and counts from 1."""
    skipped = 0
    for line in sheet.lines(text):
        mark, *words = line.split()
        if mark == "s" and len(words) >= 5:
            rows, columns = sheet.lp.A.shape
            if words[1:3] != [str(rows), str(columns)]:
                size = f"{words[1]} rows and {words[2]} columns"
                raise sheet.refusal(f"the file is for {size}, not {rows} and {columns}")
            sheet.set_claim({"n": "infeasible"}.get(words[3], "optimal"))
            sheet.set_objective(words[-1])
            skipped = words[0] == "bas"  # the place in the basis
        elif mark in ("i", "j") and len(words) > 1 + skipped and words[0].isdecimal():
            kind = "row" if mark == "i" else "column"
            figures = zip(("value", "dual"), words[1 + skipped :], strict=False)
            sheet.add(kind, sheet.name_at(kind, int(words[0][:12]) - 1), dict(figures))
        elif mark == "e":
            return
        elif mark != "c":
            raise sheet.refusal(f"this is no line of GLPK's solution format: {quoted(line)}")
    raise sheet.refusal("there is no line 'e o f', so the file is probably truncated")


def read_glpk_report(sheet: Sheet, text: str) -> None:
    """What `glpsol -o` prints, in fixed columns. A long name has a line to itself."""
    kind, has_duals, lines = "", False, text.split("\n")
    for number, (line, following) in enumerate(pairwise(lines), 1):
        sheet.line = number
        if line.startswith("Status:"):
            sheet.set_claim(line)
        elif line.lstrip().startswith("No. "):
            kind, has_duals = "row" if "Row name" in line else "column", "Marginal" in line
        elif kind and (found := _GLPK_LINE.match(f"{line}\n{following}")):
            name = sheet.name_at(kind, int(found[1]) - 1, line.split()[1])
            dual = found[2][45:].replace("< eps", "").strip() or "0"
            value = found[2][3:16].strip()
            sheet.add(kind, name, {"value": value, "dual": dual if has_duals else None})


def read_lp_solve(sheet: Sheet, text: str) -> None:
    """What the program lp_solve prints: values with -S3, and duals too with -S4."""
    part, place, rows = "", 0, sheet.lp.A.shape[0]
    for line in sheet.lines(text):
        words = line.split()
        if line.startswith("Value of objective function:"):
            sheet.set_objective(words[-1])
        elif line.endswith(":"):
            part = line
        elif part == "Actual values of the variables:":
            name, value = _pair(sheet, line)
            sheet.add("column", name, {"value": value})
        elif part.startswith("Dual value") and len(words) == 4 and words[1] != "value":
            if place < rows:
                sheet.add("row", sheet.name_at("row", place), {"dual": words[1]})
            place += 1


def read_cplex(sheet: Sheet, text: str) -> None:
    """CPLEX's XML. Of a pool of solutions, the first is read. No entity is expanded."""
    parser, solutions = expat.ParserCreate(), 0

    def refuse_doctype(*unused: object) -> None:
        raise Refusal(parser.CurrentLineNumber, "a solution in XML may not have a DOCTYPE")

    def read_element(tag: str, attributes: dict[str, str]) -> None:
        nonlocal solutions
        solutions += tag == "CPLEXSolution"
        if solutions == 1:
            sheet.line = parser.CurrentLineNumber
            _add_cplex_element(sheet, tag, attributes)

    parser.StartDoctypeDeclHandler, parser.StartElementHandler = refuse_doctype, read_element
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        cause = f"this is not valid XML: {expat.ErrorString(error.code)}"
        raise Refusal(error.lineno, cause) from None
    if solutions == 0:
        raise Refusal(1, "this XML file holds no CPLEXSolution")
    if solutions > 1:
        sheet.warnings.append(f"only the first of {solutions} solutions is read")


def _add_cplex_element(sheet: Sheet, tag: str, attributes: dict[str, str]) -> None:
    get = attributes.get
    if tag == "header":
        sheet.set_claim(get("solutionStatusString", ""))
        sheet.set_objective(get("objectiveValue"))
    elif tag in ("variable", "constraint"):
        kind, name = "row" if tag == "constraint" else "column", get("name", "")
        if re.fullmatch("[0-9]{1,10}", get("index", "")):
            name = sheet.name_at(kind, int(attributes["index"]), get("name"))
        sheet.add(kind, name, {"value": get("value"), "dual": get("dual", get("reducedCost"))})


def read_gurobi(sheet: Sheet, document: dict[str, Any]) -> None:
    """Gurobi's JSON. It has duals only if JSONSolDetail was set."""
    if isinstance(info := document.get("SolutionInfo"), dict):
        sheet.set_claim(_GUROBI_CLAIMS.get(str(info.get("Status")), "optimal"))
        sheet.set_objective(info.get("ObjVal"))
    for kind, key, label in ("column", "Vars", "VarName"), ("row", "Constrs", "ConstrName"):
        entries = document.get(key, [])
        if not (isinstance(entries, list) and all(isinstance(each, dict) for each in entries)):
            raise sheet.refusal(f"{key} must be a list of objects")
        for place, entry in enumerate(entries):
            name = entry.get(label)
            if len(entries) == len(sheet.names[kind]):
                name = sheet.name_at(kind, place, name and str(name))
            elif name is None:
                raise sheet.refusal(f"an entry of {key} has no {label}")
            dual = entry.get("Pi", entry.get("RC"))
            sheet.add(kind, str(name), {"value": entry.get("X"), "dual": dual})


def _pair(sheet: Sheet, line: str) -> tuple[str, str]:
    words = line.rsplit(None, 1)
    if len(words) < 2:
        raise _no_pair(sheet, line)
    return words[0], words[1]


def _no_pair(sheet: Sheet, line: str) -> Refusal:
    cause = f"expected a name and a value, not {quoted(line)}"
    return sheet.refusal(f"{cause}: the file may be in a layout that lpsolve does not read")
