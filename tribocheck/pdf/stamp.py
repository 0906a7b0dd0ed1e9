"""What a digital signature looks like on its line. It is set like the note, so any name prints right."""

import datetime

from markupsafe import Markup

from tribocheck.messages import Language, Message
from tribocheck.pdf.rendering import render_pdf
from tribocheck.typesetting.fonts import font_faces, printable

ONE_LINE_BELOW = 24  # points
_PAGE = Markup(
    """<style>{fonts}
@page {{ size: {width}pt {height}pt; margin: 0 }}
body {{ margin: 0; font: {size}pt/1.1 TribocheckText, TribocheckSigns }}
main {{ position: absolute; inset: 0.8pt; padding: 0.3pt 1.5pt; background: white }}
div {{ overflow: hidden; white-space: nowrap; text-overflow: ellipsis }}
</style><main><div><b>{name}</b></div>{lines}</main>"""
)


def stamp_pdf(
    name: str, when: datetime.datetime, waiver: str, width: float, height: float, language: Language
) -> bytes:
    date = when.strftime("%d.%m.%Y" if language == "ru" else "%Y-%m-%d")
    signed = Message("archive.stamp", date=date).render(language)
    if height < ONE_LINE_BELOW:
        size, lines = 5.5, [signed + (Message("archive.stamp_with_waiver").render(language) if waiver else "")]
    else:
        size, lines = 9.0, [signed, Message("archive.waiver", reason=waiver).render(language) if waiver else ""]
    body = Markup("").join(Markup("<div>{}</div>").format(line) for line in lines if line)
    html = _PAGE.format(
        fonts=Markup(font_faces(embedded=False)), width=width, height=height, size=size, name=name, lines=body
    )
    return render_pdf(printable(html)).pdf
