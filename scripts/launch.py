"""What start.cmd and test.cmd run: installs the clone into .venv if need be, then opens the page or runs the tests.

It runs before anything is installed, so it has only the standard library, and says everything in both languages.
"""

import ctypes
import hashlib
import subprocess
import sys
import sysconfig
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).absolute().parents[1]
OLDEST, NEWEST = (3, 11), (3, 14)  # for which constraints.txt has wheels
SOURCES = ("pyproject.toml", "constraints.txt", "tribocheck", "rules", "report_templates")
NOT_DONE = 2
_DOCUMENTS = 5  # CSIDL_PERSONAL

INSTALLING = """Installing tribocheck into {venv}. The first time takes some minutes.
Установка tribocheck в {venv}. В первый раз она занимает несколько минут."""
NOT_INSTALLED = """
tribocheck was not installed; the cause stands above. Check the connection, and that you may write to {root}.
For a proxy, or a computer with no network, see docs\\install.md.
tribocheck не установлен, причина указана выше. Проверьте подключение к сети и право записи в {root}.
О работе через прокси и без сети см. docs\\install.md."""
NO_FOLDER = """The folder {folder} cannot be made ({reason}). Name another: start.cmd --folder DIR
Не удаётся создать папку {folder} ({reason}). Укажите другую: start.cmd --folder ПАПКА"""


def suits(version: tuple[int, int], platform: str, free_threaded: bool) -> bool:
    return OLDEST <= version <= NEWEST and platform == "win-amd64" and not free_threaded


def source_digest(root: Path) -> str:
    """Of all that goes into an installed copy."""
    digest = hashlib.sha256()
    for path in sorted(path for name in SOURCES for path in (root / name, *(root / name).glob("**/*"))):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(root).as_posix().encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def succeeds(*line: object, folder: Path) -> bool:
    try:
        return subprocess.call(list(map(str, line)), cwd=folder) == 0
    except OSError:
        return False


def installed(root: Path, for_tests: bool) -> Path | None:
    """The Python of .venv, with the clone as it is now installed in it. None if that failed."""
    venv = root / ".venv"
    python, stamp = venv / "Scripts" / "python.exe", venv / ("installed-tests.txt" if for_tests else "installed.txt")
    digest = source_digest(root)
    # The Python that made it may be gone, or making it may have been cut short.
    works = succeeds(python, __file__, "suits", folder=root) and (venv / "Scripts" / "pip.exe").is_file()
    with suppress(OSError):
        if works and stamp.read_text(encoding="ascii") == digest:
            return python
    print(INSTALLING.format(venv=venv), flush=True)
    if not works and not succeeds(sys.executable, "-m", "venv", "--clear", venv, folder=root):
        return None
    for earlier in venv.glob("installed*.txt"):
        if earlier.read_text(encoding="ascii") != digest:
            earlier.unlink()
    # Not editable: Python would read the clone's path back in the wrong code page.
    options = ("--disable-pip-version-check", "--only-binary=:all:", "--constraint", "constraints.txt")
    if not succeeds(python, "-m", "pip", "install", *options, ".[dev]" if for_tests else ".", folder=root):
        return None
    for done in (stamp, venv / "installed.txt"):
        done.write_text(digest, encoding="ascii")
    return python


def documents() -> Path:
    """As Windows knows it, since OneDrive or an office's policy may have moved it."""
    if sys.platform == "win32":
        name = ctypes.create_unicode_buffer(32768)
        if ctypes.windll.shell32.SHGetFolderPathW(None, _DOCUMENTS, None, 0, name) == 0:
            return Path(name.value)
    return Path.home() / "Documents"


def run(line: Sequence[object], folder: Path | None = None) -> int:
    """Ctrl-C reaches the program too, which is left to end by itself."""
    process = subprocess.Popen(list(map(str, line)), cwd=folder)
    while True:
        with suppress(KeyboardInterrupt):
            return process.wait()


def serve(python: Path, arguments: Sequence[str]) -> int:
    if not any(argument.partition("=")[0] in ("--folder", "--help", "-h") for argument in arguments):
        folder = documents() / "tribocheck"
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            print(NO_FOLDER.format(folder=folder, reason=error.strerror), file=sys.stderr)
            return NOT_DONE
        arguments = ["--folder", str(folder), *arguments]
    # Any free port, since a second double click would find the usual one taken. A later --port wins.
    return run([python, "-P", "-m", "tribocheck", "serve", "--port=0", *arguments])


def main(task: str, *arguments: str) -> int:
    """The task is `suits`, which asks whether this Python does, `serve` or `test`."""
    if task == "suits":
        free_threaded = bool(sysconfig.get_config_var("Py_GIL_DISABLED"))
        return int(not suits(sys.version_info[:2], sysconfig.get_platform(), free_threaded))
    python = installed(ROOT, for_tests=task == "test")
    if python is None:
        print(NOT_INSTALLED.format(root=ROOT), file=sys.stderr)
        return NOT_DONE
    if task == "test":
        return run([python, "-m", "pytest", *(arguments or ("-n", "auto"))], ROOT)
    return serve(python, arguments)


if __name__ == "__main__":
    # Redirected output may be in a code page with no Russian.
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]
    sys.exit(main(*sys.argv[1:]))
