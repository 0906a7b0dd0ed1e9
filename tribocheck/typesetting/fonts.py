"""The note's fonts, which come with matplotlib, so that no note depends on the machine's own."""

import base64
import importlib.util
import re
import unicodedata
from functools import cache
from pathlib import Path

FONT_SCHEME = "font:"
# Under names of their own, since an installed font of the same name would win over the file.
TEXT, SIGNS = "TribocheckText", "TribocheckSigns"
FAMILIES = f"{TEXT}, {SIGNS}, serif"
# Family, style, weight.
FACES = {
    "STIXGeneral.ttf": (TEXT, "normal", "normal"),
    "STIXGeneralItalic.ttf": (TEXT, "italic", "normal"),
    "STIXGeneralBol.ttf": (TEXT, "normal", "bold"),
    "STIXGeneralBolIta.ttf": (TEXT, "italic", "bold"),
    "DejaVuSans.ttf": (SIGNS, "normal", "normal"),
}
FALLBACK = "DejaVuSans.ttf"


def font_path(name: str) -> Path:
    package = importlib.util.find_spec("matplotlib")
    return Path(str(package and package.origin)).parent / "mpl-data" / "fonts" / "ttf" / name


def font_faces(embedded: bool, base: str = FONT_SCHEME) -> str:
    """CSS. A page for a browser carries the text fonts inside it, and leaves rare signs to the browser."""
    rules = []
    for name, (family, style, weight) in FACES.items():
        if embedded and name == FALLBACK:
            continue
        content = base64.b64encode(font_path(name).read_bytes()).decode() if embedded else ""
        url = f"data:font/ttf;base64,{content}" if embedded else base + name
        rules.append(f'@font-face{{font-family:"{family}";font-style:{style};font-weight:{weight};src:url({url})}}')
    return "\n".join(rules)


@cache
def _fallback_characters() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(font_path(FALLBACK), lazy=True) as font:
        # Emoji are left out: Pango hands them to whatever colour font the machine has.
        return frozenset(code for code in font.getBestCmap() if code < 0x2600 or 0x27C0 <= code < 0xE000)


def printable(text: str) -> str:
    """A character that the fonts lack is printed as its code. A blank box would lose it, and is not valid PDF/A."""

    def checked(found: re.Match[str]) -> str:
        code = ord(found[0])
        known = code in _fallback_characters() and unicodedata.category(found[0]) not in ("Cc", "Cf")
        return found[0] if known else f"[U+{code:04X}]"

    return re.sub("[^\t\n -~\u00a0-\u00ac\u00ae-\u00ffЀ-џΑ-Ρα-ω–—“”…−≤≥′]", checked, unicodedata.normalize("NFC", text))
