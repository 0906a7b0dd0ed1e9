"""How a symbol of a rule file is printed: `mu_1` as μ₁, `q_allow` as [q], `f_prime` as f′."""

import re
from dataclasses import dataclass

from markupsafe import Markup, escape

_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_NAMES += " sigma tau upsilon phi chi psi omega"
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
_MARKS = {"prime": "′", "star": "*"}
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


@dataclass(frozen=True)
class Symbol:
    letter: str
    mark: str
    subscript: str
    allowable: bool

    @classmethod
    def of(cls, symbol: str) -> "Symbol":
        letter, *parts = symbol.split("_")
        if letter in ("Delta", "Δ") and parts and re.fullmatch("[A-Z]", parts[0]):  # a difference, as ΔT
            letter = "Δ" + parts.pop(0)
        mark = "".join(_MARKS.get(part, "") for part in parts)
        below = [_GREEK.get(part, part) for part in parts if part and part not in (*_MARKS, "allow")]
        return cls(_GREEK.get(letter, letter), mark, ",".join(below), "allow" in parts)

    @property
    def text(self) -> str:
        core = self.letter + self.mark + (f"_{self.subscript}" if self.subscript else "")
        return f"[{core}]" if self.allowable else core

    @property
    def html(self) -> Markup:
        core = Markup("<i>{}</i>").format(self.letter)
        core += Markup('<span class="mark">{}</span>').format(self.mark) if self.mark else ""
        core += Markup("<sub>{}</sub>").format(self.subscript) if self.subscript else ""
        return Markup("[{}]").format(core) if self.allowable else core

    def __html__(self) -> Markup:
        return self.html


def with_scripts(text: str) -> Markup:
    """Escaped text with real subscripts and powers, which the fonts lack as characters."""
    html = re.sub("[₀-₉]+", lambda run: f"<sub>{run[0].translate(_LOWERED)}</sub>", escape(text))
    html = re.sub("[⁰¹²³⁴-⁹⁻]+", lambda run: f"<sup>{run[0].translate(_RAISED)}</sup>", html)
    return Markup(re.sub(r"(?<!\w)([A-Za-zα-ω])_([A-Za-z0-9]{1,3})(?!\w)", r"\1<sub>\2</sub>", html))
