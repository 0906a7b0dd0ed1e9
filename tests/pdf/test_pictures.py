import base64
import io

import pikepdf
import pytest
from PIL import Image, ImageFile

import tribocheck
from tests.samples import case


def picture(mode, form):
    stream = io.BytesIO()
    Image.new("RGB", (60, 20), (0, 51, 153)).convert(mode).save(stream, form)
    return stream.getvalue()


def wrapped(content, media):
    address = f"data:image/{media};base64,{base64.b64encode(content).decode()}"
    size = 'width="60" height="20"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{address}"/></svg>'.encode()


LOGOS = {
    "transparent.png": picture("RGBA", "PNG"),
    "palette.png": picture("P", "PNG"),
    "rgb.jpg": picture("RGB", "JPEG"),
    "cmyk.jpg": picture("CMYK", "JPEG"),
    "png-inside.svg": wrapped(picture("RGB", "PNG"), "png"),
    "cmyk-inside.svg": wrapped(picture("CMYK", "JPEG"), "jpeg"),
}


def note_with(folder, name, content):
    (folder / f"logo.{name.rpartition('.')[2]}").write_bytes(content)
    return tribocheck.check(case("cylindrical-guide")).write_note(folder / "note.pdf", template=folder)


@pytest.mark.parametrize("name", LOGOS)
def test_a_logo_is_drawn_unsmoothed_and_never_in_cmyk(name, tmp_path):
    with pikepdf.open(note_with(tmp_path, name, LOGOS[name])) as pdf:
        images = [item for item in pdf.objects if isinstance(item, pikepdf.Stream) and item.get("/Subtype") == "/Image"]
        assert {("/Interpolate" in image, image.ColorSpace == "/DeviceCMYK") for image in images} == {(False, False)}
        colour = next(image for image in images if image.ColorSpace != "/DeviceGray")
        assert pikepdf.PdfImage(colour).as_pil_image().convert("RGB").getpixel((5, 5)) == pytest.approx(
            (0, 51, 153), abs=4
        )


@pytest.mark.parametrize(
    ("name", "content"),
    [
        (".png", b"not a picture"),
        (".png", LOGOS["palette.png"][:-45]),
        (".svg", b"<svg"),
        (".svg", b"<html/>"),
        (".svg", wrapped(b"no", "png")),
    ],
    ids=range(5),
)
def test_an_unreadable_logo_is_an_error(name, content, tmp_path):
    with pytest.raises(tribocheck.InputError, match="cannot be read"):
        note_with(tmp_path, name, content)
    assert not (tmp_path / "note.pdf").exists()


def test_a_logo_cut_off_within_its_pixels_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    stream = io.BytesIO()
    Image.linear_gradient("L").rotate(30).save(stream, "PNG")
    with pytest.raises(tribocheck.InputError, match="cannot be read"):
        note_with(tmp_path, "logo.png", stream.getvalue()[: stream.tell() // 2])
