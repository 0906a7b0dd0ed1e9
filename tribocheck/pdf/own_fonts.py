"""Gives WeasyPrint the note's fonts, and proves that Pango took them. Left alone, it would use any other in silence."""

from pathlib import Path
from typing import Any

from tribocheck.messages import InputError
from tribocheck.typesetting.fonts import FACES, font_faces, font_path

_WEIGHTS = {"normal": 400, "bold": 700}


class FontsUnusable(InputError):
    """A fault of this computer, which says nothing of the case or of a note under verification."""


def _font_taken(fonts: Any, family: str, style: str, weight: str) -> bytes | None:
    """The file in which Pango would set such text."""
    from weasyprint.text.ffi import ffi, gobject, pango
    from weasyprint.text.fonts import get_font_description, get_hb_object_data, get_pango_font_hb_face

    wanted = {"font_family": [family], "font_style": style, "font_weight": _WEIGHTS[weight], "font_size": 10}
    plain = dict.fromkeys(("font_stretch", "font_variant_caps", "font_variation_settings"), "normal")
    context = ffi.gc(pango.pango_font_map_create_context(fonts.font_map), gobject.g_object_unref)
    font = pango.pango_font_map_load_font(fonts.font_map, context, get_font_description(wanted | plain))
    if font == ffi.NULL:
        return None
    font = ffi.gc(font, gobject.g_object_unref)
    content: bytes | None = get_hb_object_data(get_pango_font_hb_face(font))
    return content


def own_fonts(folder: Path, fetcher: Any) -> Any:
    """A font configuration whose copies lie in `folder`. OSError if a face is not the one that Pango takes."""
    import weasyprint

    fonts = weasyprint.text.fonts.FontConfiguration()
    fonts._folder = folder  # which it would otherwise make in TEMP, whatever that is named
    weasyprint.CSS(string=font_faces(embedded=False), font_config=fonts, url_fetcher=fetcher)
    for name, face in FACES.items():
        if _font_taken(fonts, *face) != font_path(name).read_bytes():
            raise OSError(name)
    return fonts
