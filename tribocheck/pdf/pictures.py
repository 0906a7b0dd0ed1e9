"""A template's pictures, as PDF/A can hold them. The renderer would drop an unreadable one without a word."""

import io
from xml.etree import ElementTree

from PIL import Image, ImageCms, ImageFile

from tribocheck.messages import Message, Refusal

SVG = "image/svg+xml"


def _in_rgb(image: Image.Image) -> Image.Image:
    if profile := image.info.get("icc_profile"):
        try:
            srgb = ImageCms.createProfile("sRGB")
            return ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode="RGB") or image.convert("RGB")
        except ImageCms.PyCMSError:
            pass
    return image.convert("RGB")


def _load_whole(image: Image.Image) -> None:
    """Importing WeasyPrint tells Pillow to accept a file that is cut off."""
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        image.load()
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def archival_picture(content: bytes, media: str) -> tuple[bytes, str]:
    """The picture and its media type. CMYK becomes RGB, which is what the note's output intent describes."""
    try:
        if media == SVG:
            if ElementTree.fromstring(content).tag.rpartition("}")[2] != "svg":
                raise ValueError("no <svg>")
            return content, media
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")) as image:
            _load_whole(image)
            if image.mode != "CMYK":
                return content, media
            stream = io.BytesIO()
            _in_rgb(image).save(stream, "JPEG", quality=95, exif=image.getexif())
            return stream.getvalue(), "image/jpeg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise Refusal(Message("note.bad_picture")) from error
