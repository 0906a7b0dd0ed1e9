"""The digests of the rule files that releases have shipped. They tell an earlier limit from a doctored one.

`python -m tribocheck.packs.releases` adds those of today's files. It never removes one.
"""

from collections.abc import Iterable
from functools import cache

from tribocheck.files import packaged, write_atomically
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.pack_files import read_pack
from tribocheck.version import __version__

LIST = "released.txt"
_HEADING = "# Each file as a release first shipped it. Written by `make digests`; no line is ever removed.\n"


@cache
def released() -> tuple[tuple[str, ...], ...]:
    """Version, digest and name, oldest first."""
    lines = (packaged("rules") / LIST).read_text(encoding="utf-8").splitlines()
    return tuple(tuple(line.split(maxsplit=2)) for line in lines if line and not line.startswith("#"))


def release_of(file: SourceFile) -> str | None:
    return next((version for version, digest, name in released() if (digest, name) == (file.digest, file.name)), None)


def came_later(file: SourceFile) -> bool:
    """True for a built-in file that the first release did not have."""
    first = released()[0][0]
    return not file.pack and not any((version, name) == (first, file.name) for version, _, name in released())


def is_earlier_release(version: str) -> bool:
    return version != __version__ and any(version == each[0] for each in released())


def unrecorded(files: Iterable[SourceFile]) -> list[SourceFile]:
    return [file for file in files if release_of(file) is None]


def record() -> None:
    files = read_pack(packaged("rules"), "")
    new = unrecorded(files)
    # A release that changes no file must still be known as a release.
    new = new or ([] if any(each[0] == __version__ for each in released()) else files[:1])
    lines = [*released(), *((__version__, file.digest, file.name) for file in new)]
    write_atomically(packaged("rules") / LIST, (_HEADING + "".join(" ".join(line) + "\n" for line in lines)).encode())


if __name__ == "__main__":
    record()
