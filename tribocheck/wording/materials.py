"""A material's property in words."""

from tribocheck.messages import Joined, Language, Message
from tribocheck.model.material import Property
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import Amount
from tribocheck.units.typography import UnitSymbol


def property_text(offered: Property, language: Language, system: UnitSystem = "si") -> str:
    if offered.curve:
        points = [
            Message("note.against", value=Amount(value, offered.kind, system), key=UnitSymbol(key.replace("deg", "°")))
            for key, value in offered.curve.points
        ]
        text = Joined(points, "; ").render(language)
    else:
        ends = (Amount(end, offered.kind, system).render(language) for end in (offered.low, offered.high))
        text = "\u00a0…\u00a0".join(dict.fromkeys(ends))
    return Joined([text, Message("note.binding") if offered.binding else ""]).render(language)
