"""A checker with a calculator: reads a Word file's equations from their OMML alone, with none of the program's code."""

import itertools
import math
import re
import zipfile

from lxml import etree

from tests.typesetting.calculator import FUNCTIONS, RUSSIAN, UNITS

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_NAMES = FUNCTIONS | {"floor": math.floor, "ceil": math.ceil, "π": math.pi}
_FENCES = {"(": "(", "|": "abs(", "⌊": "floor(", "⌈": "ceil(", "[": "allowable("}
_UNIT = r"(?:[^\W\d]+|%)(?:\^\(-?\d+\))?"
_UNITS = rf"(?:1/)?{_UNIT}(?:[·/](?:{_UNIT}|\({_UNIT}(?:·{_UNIT})*\)))*"
_AMOUNT = re.compile(rf"(?<![\w.])(\d+(?: \d{{3}})*(?:\.\d+)?)(?:·10\^\((-?\d+)\))?(?: ({_UNITS}))?")


def part(path, name="word/document.xml"):
    with zipfile.ZipFile(path) as archive:
        return etree.fromstring(archive.read(name))


def text_of(element):
    return "".join(each.text or "" for each in element.iter(f"{W}t", f"{M}t")).replace("\u00a0", " ")


def linear(element):
    """On one line, with brackets where the layout groups."""
    inner = {etree.QName(child).localname: linear(child) for child in element}
    match etree.QName(element).localname:
        case "r":
            return text_of(element).translate(str.maketrans("−,", "-."))
        case "f":
            return f"(({inner['num']})÷({inner['den']}))"
        case "sSup":
            return f"{inner['e']}^({inner['sup']})"
        case "sSub":
            return f"{inner['e']}_{inner['sub']}"
        case "rad":
            return f"{ {'': 'sqrt', '3': 'cbrt'}[inner['deg']] }({inner['e']})"
        case "d":
            return f"{_FENCES[element.find(f'{M}dPr/{M}begChr').get(f'{M}val')]}{inner['e']})"
    return "".join(map(linear, element))


def _scale(amount, bare=False):
    unit = re.sub("[А-я]+", lambda word: RUSSIAN[word[0]], "" if bare else amount[3] or "").replace("·", "*")
    return 10.0 ** int(amount[2] or 0) * UNITS.Quantity(1.0, unit).to_base_units().magnitude


def calculate(text, **variables):
    # A number with a unit is left as a product, so that it binds as a reader would take it.
    text = _AMOUNT.sub(lambda n: n[1].replace(" ", "") + (f"*{_scale(n)!r}" if n[2] or n[3] else ""), text)
    text = text.replace("^", "**").translate(str.maketrans("⋅÷;", "*/,"))
    return eval(text, {"__builtins__": {}}, _NAMES | variables)


def chains(document):
    """The terms of the equation in each cell, and the cell's words."""
    for cell in document.iter(f"{W}tc"):
        words = "".join(each.text or "" for each in cell.iter(f"{W}t"))
        # An equation may run over several paragraphs, and words part it from the next.
        lines = [each.findall(f"{M}oMathPara/{M}oMath") for each in cell.findall(f"{W}p")]
        equations = [list(itertools.chain(*group)) for is_one, group in itertools.groupby(lines, bool) if is_one]
        if ";" not in words:  # or it is a list of values
            equations += [inline for each in cell.findall(f"{W}p") if (inline := each.findall(f"{M}oMath"))]
        for equation in () if re.search("numerically|численно", words) else equations:
            yield [term.strip() for term in "".join(map(linear, equation)).split("=")], words


def recompute(document):
    """Holds every substitution against its printed result, and counts them."""
    count = 0
    for terms, words in chains(document):
        for numbers, result in itertools.pairwise(terms):
            printed = _AMOUNT.fullmatch(result.removeprefix("-"))
            rest = re.sub("|".join(sorted(_NAMES, key=len, reverse=True)), "", _AMOUNT.sub("", numbers))
            if not printed or re.search(r"[^\W\d]", rest) or _AMOUNT.fullmatch(numbers.removeprefix("-")):
                continue
            # A handbook's formula takes plain numbers, and its units are named after it.
            scale = _scale(printed, bare=bool(re.search(r"\(\S+ (in|в) [^()]+\)$", words)))
            digits = printed[1].replace(" ", "")
            last = 10.0 ** -len(digits.partition(".")[2])
            if terms[0][0] in "LZ" and "." not in digits:  # a life has two digits or three, and then zeros
                last = 10.0 ** (len(digits) - max(len(digits.rstrip("0")), 2))
            value = float(digits) * (-1 if result.startswith("-") else 1)
            assert abs(calculate(numbers) / scale - value) <= 0.501 * last, terms
            count += 1
    return count
