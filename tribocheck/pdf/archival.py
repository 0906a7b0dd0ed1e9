"""Finishes a rendered PDF as PDF/A-3b with its files inside, and seals it."""

import datetime
import hashlib
import io
import re
from collections.abc import Mapping
from pathlib import PurePosixPath

import pikepdf

_MEDIA = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".toml": "application/toml",
    ".csv": "text/csv",
}
# The seal is the PDF's permanent identifier: a mark, the file's length, and its SHA-256 with that field blank.
_MARK = b"seal".hex()
_SEAL = re.compile(rf"/ID \[<{_MARK}(\d{{10}})[0-9a-f]{{64}}>".encode())
_BLANK = "0" * 64


def finish(rendered: bytes, attachments: Mapping[str, bytes], date: datetime.date) -> bytes:
    stamp = date.strftime("D:%Y%m%d000000Z")
    with pikepdf.open(io.BytesIO(rendered)) as pdf:
        _drop_what_validators_refuse(pdf)
        for name, content in attachments.items():
            pdf.attachments[name] = pikepdf.AttachedFileSpec(
                pdf,
                content,
                description=name,
                filename=name,
                mime_type=_MEDIA[PurePosixPath(name).suffix.lower()],
                creation_date=stamp,
                mod_date=stamp,
                relationship=pikepdf.Name.Data if name.endswith(".json") else pikepdf.Name.Source,
            )
        pdf.Root.AF = pikepdf.Array([pdf.attachments[name].obj for name in attachments])
        pdf.trailer.ID = [pikepdf.String(bytes.fromhex(f"{_MARK}{0:010}{_BLANK}"))] * 2
        stream = io.BytesIO()
        # With a plain trailer, the seal can be filled in where it lies.
        pdf.save(stream, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.disable)
    return sealed(stream.getvalue())


def _drop_what_validators_refuse(pdf: pikepdf.Pdf) -> None:
    """WeasyPrint asks for pictures to be smoothed, and leaves empty dictionaries that pass for the features."""
    for item in pdf.objects:
        if isinstance(item, pikepdf.Stream) and "/Interpolate" in item:
            del item["/Interpolate"]
        if isinstance(item, pikepdf.Dictionary | pikepdf.Stream):
            for holder in (item, item.get("/Resources")):
                for key in ("/Pattern", "/Shading"):
                    if isinstance(holder, pikepdf.Dictionary) and key in holder and len(holder[key].keys()) == 0:
                        del holder[key]


def _with_seal(content: bytes, digest: str) -> bytes:
    return _SEAL.sub(f"/ID [<{_MARK}{len(content):010}{digest}>".encode(), content, count=1)


def sealed(content: bytes) -> bytes:
    return _with_seal(content, hashlib.sha256(_with_seal(content, _BLANK)).hexdigest())


def has_seal(content: bytes) -> bool:
    return _SEAL.search(content) is not None


def as_made(content: bytes) -> bytes | None:
    """The file as it was made, without whatever was appended since. None if any byte of that has changed."""
    seal = _SEAL.search(content)
    original = content[: int(seal[1])] if seal else b""
    return original if _SEAL.search(original) and sealed(original) == original else None
