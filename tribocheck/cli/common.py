"""What the subcommands share: options, exit codes, and printing to any console."""

import ctypes
import functools
import json
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

import click

from tribocheck.files import refuse_forbidden_name
from tribocheck.messages import LANGUAGES, InputError, Joined, Language, Message, render

OK, FAILED, BAD_INPUT, INCOMPLETE = range(4)
EXIT_CODES = {"pass": OK, "fail": FAILED, "error": BAD_INPUT, "incomplete": INCOMPLETE}
LANGUAGE_VARIABLE = "TRIBOCHECK_LANG"
_RUSSIAN = 0x19  # the low ten bits of a Windows language identifier
_READ_FILES = ("base", "case", "note", "table")
_STAND_INS = {"≤": "<=", "≥": ">=", "·": "*", "−": "-", "—": "-", "–": "-", "…": "...", "→": "->", "′": "'", "°": "deg"}
_STAND_INS |= dict.fromkeys("“”«»", '"') | {"⁻": "^-", "²": "^2", "³": "^3"}

Command = Callable[..., int | None]
PATH = click.Path(path_type=Path)

rules_option = click.option(
    "--rules", "packs", multiple=True, type=PATH, metavar="DIR", help="Add a rule pack. May be repeated."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, and nothing else, on standard output.")
template_option = click.option(
    "--template",
    default="default",
    envvar="TRIBOCHECK_TEMPLATE",
    metavar="NAME|DIR",
    help="The note's layout: default, gost, or a folder.",
)


def expanded(paths: Iterable[Path]) -> list[Path]:
    """With * and ? matched, which the shells of Windows leave to the program."""

    def matches(path: Path) -> list[Path]:
        if not re.search(r"[*?]", str(path).removeprefix(path.anchor)) or path.exists():
            return []
        pattern = str(path.relative_to(path.anchor)).replace("[", "[[]")
        return sorted(Path(path.anchor).glob(re.sub(r"\*+", "*", pattern)))

    return [found for path in paths for found in matches(path) or [path]]


def _with_paths_settled(options: dict[str, Any]) -> dict[str, Any]:
    """A pattern that stands for one file is matched, and a name that cannot be written is refused before any work."""
    for key in ("output", "copy"):
        refuse_forbidden_name(options.get(key) or "")
    matched = {key: expanded([options[key]]) for key in _READ_FILES if isinstance(options.get(key), Path)}
    for key, found in matched.items():
        if len(found) > 1:
            raise InputError.of(Message("terminal.many_match", count=len(found), names=Joined(found[:5])), options[key])
    return options | {key: found[0] for key, found in matched.items()}


def windows_language() -> Language:
    """That of the user's menus. English on other systems."""
    language: Language = "en"
    if sys.platform == "win32" and ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _RUSSIAN:
        language = "ru"
    return language


def default_language() -> Language:
    context = click.get_current_context(silent=True)
    office = context and context.meta.get("office")
    asked = os.environ.get(LANGUAGE_VARIABLE, "").lower() or (office and office.language)
    # Only the page follows the system, since scripts read what the other commands print.
    if not asked and context and context.command.name == "serve":
        return windows_language()
    return "ru" if asked == "ru" else "en"


def with_settings(starts: Sequence[Path], options: dict[str, Any], chosen: Language | None) -> dict[str, Any]:
    """The options, with the settings of these files behind whatever was not given. Packs add up."""
    # Imported here, so that --help does not wait for numpy and pint.
    from tribocheck.packs.library import office_packs
    from tribocheck.reading.settings import find_office

    context, office = click.get_current_context(), find_office(*starts)
    earlier, context.meta["office"] = context.meta.get("office"), office
    if office.files:
        complain(Message("terminal.settings_used", path=Joined(office.files[::-1])), chosen or default_language())
    elif earlier and earlier.files:  # or those of the case before would seem to cover this one
        complain(Message("terminal.no_settings", path=starts[0]), chosen or default_language())
    if not office.files:
        return options
    settings: dict[str, object] = {"template": office.template, "archive": office.archive}
    if context.command.name != "verify":  # for which an archive is a further demand
        settings |= {"folder": office.archive, "strict": office.require_proven_pages}
    if context.command.name == "serve" and office.archive and not office.archive.is_dir():
        del settings["archive"]
    unset = {key for key in options if context.get_parameter_source(key) == click.core.ParameterSource.DEFAULT}
    packs = {"packs": office_packs(office, options["packs"])} if "packs" in options else {}
    return options | {key: value for key, value in settings.items() if value and key in unset} | packs


def speaks(command: Command) -> Callable[..., int]:
    """Adds --lang, passed on as `chosen`, and the office's settings. Tells bad input with exit code 2."""

    @click.option(
        "--lang", "chosen", type=click.Choice(LANGUAGES, case_sensitive=False), help="The language of the output."
    )
    @functools.wraps(command)
    def spoken(chosen: Language | None, **options: Any) -> int:
        try:
            options = _with_paths_settled(options)
            if "cases" not in options:  # each of several cases has its own settings
                starts = [options[key] for key in (*_READ_FILES, "workplace") if options.get(key)]
                options = with_settings(starts, options, chosen)
            return command(chosen=chosen, **options) or OK
        except InputError as error:
            complain(error, chosen or error.language or default_language())
            return BAD_INPUT

    return spoken


@contextmanager
def faults_in(language: Language) -> Iterator[None]:
    """Bad input inside the block is told in this language."""
    try:
        yield
    except InputError as error:
        raise InputError(error.faults, language) from None


def refuse_overwriting(output: Path, *inputs: Path) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise InputError.of(Message("terminal.overwrites_input"), output)


def worst_exit(codes: Iterable[int]) -> int:
    seen = set(codes)
    return next((code for code in (BAD_INPUT, FAILED, INCOMPLETE) if code in seen), OK)


def _for_console(text: str, stream: TextIO) -> str:
    """Without control characters, and with stand-ins for the signs that this console lacks."""
    encoding = stream.encoding or "utf-8"

    def shown(found: re.Match[str]) -> str:
        sign = found[0]
        if unicodedata.category(sign) == "Cc":
            return " "
        if sign.encode(encoding, "ignore"):
            return sign
        if sign in "⁰¹⁴⁵⁶⁷⁸⁹":
            return "^" + unicodedata.normalize("NFKC", sign)
        name = unicodedata.name(sign, "")
        return _STAND_INS.get(sign) or (
            name.split()[-1].lower() if "GREEK" in name else unicodedata.normalize("NFKC", sign)
        )

    return re.sub(r"[^\n -~]", shown, text.replace("\u00a0", " ")).replace("^-^", "^-")


def say(words: object, language: Language = "en") -> None:
    print(_for_console(render(words, language), sys.stdout), flush=True)


def complain(words: object, language: Language) -> None:
    print(_for_console(render(words, language), sys.stderr), file=sys.stderr, flush=True)


def say_warnings(warnings: Iterable[object], language: Language) -> None:
    for warning in warnings:
        say(Message("terminal.warning", text=warning), language)


def say_if_any(words: object, language: Language) -> None:
    if render(words, language):
        say(words, language)


def say_json(data: Any, indent: int | None = None) -> None:
    """Escaped to ASCII, which survives any console and any pipe."""
    print(json.dumps(data, allow_nan=False, indent=indent), flush=True)


def say_file(text: str) -> None:
    """Text that will be redirected into a file is UTF-8, whatever the console's code page."""
    if sys.stdout.isatty():
        say(text.rstrip("\n"))
    else:
        sys.stdout.buffer.write(text.encode())
        sys.stdout.flush()


def say_table(rows: Sequence[Sequence[object]], language: Language, indent: str = "") -> None:
    cells = [[_for_console(render(cell, language), sys.stdout).replace("\n", " ") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        say(indent + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())
