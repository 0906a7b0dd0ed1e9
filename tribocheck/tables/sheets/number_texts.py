"""A number written out as its format shows it, such as K-007 or 20004:00."""

import re
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal

PLACEHOLDERS = ("0", "#", "?", "general", "@")
ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_SECONDS = {"h": 3600, "m": 60, "s": 1}
_ROUNDING = Context(prec=1000, rounding=ROUND_HALF_UP)


def literal(token: str) -> str:
    """What one token of a format writes, apart from the number."""
    if token[0] in '"\\':
        return token[1:].removesuffix('"')
    if token.startswith("[$"):  # a currency and a locale
        return token[2:].rstrip("]").partition("-")[0]
    if token[0] == "*" and token[1:].isalnum():
        return token[1:]
    silent = token[0] in "_*[" or token.lower() in (*PLACEHOLDERS, ".", ",", "%", "e+", "e-")
    return "" if silent else token


def number_text(size: float, tokens: Sequence[str]) -> str:
    """A number without its sign, in one section of a format. Thousands are not grouped."""
    places = [index for index, token in enumerate(tokens) if token.lower() in PLACEHOLDERS]
    texts = [token if token == "%" else literal(token) for token in tokens]
    size *= 100 ** tokens.count("%")
    if any(token.lower() in ("general", "@", "e+", "e-", "/") for token in tokens):
        texts[places[0] : places[-1] + 1] = [f"{size:.12g}"]
        return "".join(texts).strip()
    point = tokens.index(".") if "." in tokens else len(tokens)
    whole_places, decimal_places = [i for i in places if i < point], [i for i in places if i > point]
    rounded = _ROUNDING.quantize(Decimal(f"{size:.15g}"), Decimal(10) ** -len(decimal_places))
    whole, _, decimals = f"{rounded:f}".partition(".")
    whole, decimals = whole.lstrip("0"), decimals.rstrip("0")
    for index in reversed(whole_places):
        # The first place takes all the digits that are left.
        digits, whole = (whole, "") if index == whole_places[0] else (whole[-1:], whole[:-1])
        texts[index] = digits or "0" * (tokens[index] == "0")
    for order, index in enumerate(decimal_places):
        texts[index] = decimals[order : order + 1] or "0" * (tokens[index] == "0")
    if point < len(tokens):
        texts[point] = whole + "." * (not decimal_places or any(texts[index] for index in decimal_places))
    return "".join(texts).strip()


def duration_text(days: float, tokens: Sequence[str]) -> str:
    """In a format of elapsed time, such as [h]:mm."""
    seconds, text = round(abs(days) * 86_400), "-" * (days < 0)
    for token in re.findall(r'"[^"]*"|\\.|\[[^\]]*\]|h+|m+|s+|.', "".join(tokens), re.IGNORECASE):
        letters = token.strip("[]").lower()
        if re.fullmatch(r"h+|m+|s+", letters):
            count = seconds // _SECONDS[letters[0]]
            text += str(count if token[0] == "[" else count % 60).zfill(len(letters))
        else:
            text += literal(token)
    return text.strip()
