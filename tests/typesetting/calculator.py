"""A checker with a calculator: reads a typeset formula from its HTML alone, with none of the program's code."""

import functools
import math
import re
from html.parser import HTMLParser

import pint

UNITS = pint.UnitRegistry()
RUSSIAN = {"мм": "mm", "м": "m", "см": "cm", "кН": "kN", "Н": "N", "МПа": "MPa", "ГПа": "GPa", "кгс": "kgf", "Вт": "W"}
RUSSIAN |= {"кВт": "kW", "ч": "hour", "кг": "kg", "кДж": "kJ", "МДж": "MJ", "мкм": "um"}
RUSSIAN |= {"Дж": "J", "дюйм": "in", "фут": "ft", "мин": "min", "фунт": "lb", "с": "s", "рад": "rad", "К": "K"}
RUSSIAN |= {"Гц": "Hz"}
FUNCTIONS = {"sin": math.sin, "cos": math.cos, "arcsin": math.asin, "ln": math.log, "min": min, "max": max, "abs": abs}
FUNCTIONS |= {"sqrt": math.sqrt, "cbrt": math.cbrt, "pow": math.pow, "exp": math.exp, "lg": math.log10}
FUNCTIONS |= {"tan": math.tan, "tg": math.tan, "arccos": math.acos, "arctan": math.atan, "arctg": math.atan}
CONTINUED = "…"  # stands where a long exponent goes on in a further element


class Element:
    def __init__(self, tag="", classes=""):
        self.tag, self.classes, self.children = tag, classes.split(), []

    def find(self, name):
        for child in self.children:
            if isinstance(child, Element):
                yield from [child] if name in child.classes else child.find(name)

    def text(self):
        inner = "".join(child if isinstance(child, str) else child.text() for child in self.children)
        return f"^{inner}" if self.tag == "sup" else inner


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element()]

    def handle_starttag(self, tag, attrs):
        if tag not in ("meta", "br", "img"):
            element = Element(tag, dict(attrs).get("class", ""))
            self.open[-1].children.append(element)
            self.open.append(element)

    def handle_endtag(self, tag):
        self.open.pop()

    def handle_data(self, data):
        self.open[-1].children.append(data)


def read(html):
    reader = _Reader()
    reader.feed(html)
    return reader.open[0]


@functools.cache
def _size(unit):
    unit = re.sub("[А-я]+", lambda word: RUSSIAN[word[0]], unit).replace("·", "*")
    return UNITS.Quantity(1.0, unit).to_base_units().magnitude


def number(element, bare=False):
    """The SI value of a printed number, and the SI size of its last digit. `bare` leaves its unit aside."""
    text = element.text().replace("−", "-").replace(",", ".").replace("\u00a0", " ")
    if text == "π":
        return math.pi, 0
    digits, power, unit = re.fullmatch(r"(-?\d+(?: \d{3})*(?:\.\d+)?)(?:·10\^(-?\d+))? ?(.*)", text).groups()
    scale = 10.0 ** int(power or 0) * (1 if bare else _size(unit))
    return float(digits.replace(" ", "")) * scale, 10.0 ** -len(digits.partition(".")[2]) * scale


def expression(element):
    if isinstance(element, str):
        return element.translate(str.maketrans({"·": "*", "−": "-", ";": ",", "\u00a0": " "}))
    parts = [child for child in element.children if getattr(child, "tag", "") != "svg"]
    if "n" in element.classes:
        # Left without brackets, as it is printed: a sign or a unit then binds as a reader would take it.
        value, bare = number(element)[0], re.fullmatch(r"[−\d.,π\u00a0]+", element.text())
        return repr(value) if bare else f"{value!r}*1"
    if "frac" in element.classes:
        return f"1*(({expression(parts[0])})/({expression(parts[1])}))"
    if "root" in element.classes:
        return f"{'cbrt' if len(parts) == 2 else 'sqrt'}({expression(parts[-1])})"
    inner = "".join(map(expression, parts))
    if "continued" in element.classes:
        return f"{CONTINUED}{inner})"
    return f"**({inner})" if element.tag == "sup" else inner


def calculate(element, **variables):
    text = re.sub(rf"\) *{CONTINUED}", " ", expression(element))
    while "|" in text:
        # A bar opens where an operand is due, and closes elsewhere.
        at = text.index("|")
        opens = not text[:at].strip() or text[:at].strip()[-1] in "+-*/(,"
        text = text[:at] + ("abs(" if opens else ")") + text[at + 1 :]
    return eval(text, {"__builtins__": {}}, FUNCTIONS | variables)


def recompute(note):
    """Holds every substitution of a note against its printed result, and counts them."""
    count = 0
    for formula in read(note).find("chain"):
        for numbers in formula.find("numbers"):
            printed, last_digit = number(next(next(formula.find("result")).find("n")), "bare" in numbers.classes)
            whole = re.match(r"\d[\d\u00a0]*(?![\d.,·])", next(formula.find("result")).text())
            if whole and whole[0].strip().endswith("0"):  # a life has two digits or three, and then zeros
                digits = whole[0].replace("\u00a0", "")
                last_digit *= (
                    10 ** (len(digits) - max(len(digits.rstrip("0")), 2)) if formula.text().strip()[0] in "LZ" else 1
                )
            assert abs(calculate(numbers) - printed) <= 0.501 * last_digit, formula.text()
            count += 1
    return count
