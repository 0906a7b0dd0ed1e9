"""tribocheck archive: signing, rejecting, and the keys and certificates for it."""

import os
import sys
from collections.abc import Iterable
from contextlib import nullcontext, redirect_stdout
from pathlib import Path

import click

from tribocheck.archive import catalogue, decisions
from tribocheck.archive.audit import waiting_files
from tribocheck.archive.store import Record, Store, open_store
from tribocheck.archive.wording import designation
from tribocheck.cli import common
from tribocheck.cli.common import PATH, default_language, say, say_json, say_table
from tribocheck.cli.rules import sound_library
from tribocheck.cli.verify import say_findings, say_recomputed
from tribocheck.messages import InputError, Language, Message
from tribocheck.model.manifest import ROLES, Role
from tribocheck.verification import keys
from tribocheck.verification.conclusion import conclusion

PASSWORD_VARIABLE = "TRIBOCHECK_PASSWORD"

archive_option = click.option(
    "--archive",
    "folder",
    type=PATH,
    default="archive",
    envvar="TRIBOCHECK_ARCHIVE",
    metavar="DIR",
    help="The archive's folder.",
)
revision_option = click.option("--revision", help="A revision other than the current one.")


def _password(language: Language, twice: bool = False) -> str:
    """Never from an argument, which other users and the shell's history can see."""
    if PASSWORD_VARIABLE in os.environ:
        return os.environ[PASSWORD_VARIABLE]
    if not sys.stdin.isatty():
        raise InputError.of(Message("archive.no_password", variable=PASSWORD_VARIABLE))
    again = Message("archive.password_again").render(language) if twice else False
    return str(
        click.prompt(Message("archive.password").render(language), hide_input=True, confirmation_prompt=again, err=True)
    )


def warn(warnings: Iterable[object], language: Language) -> None:
    """On standard error, so that they are seen with --json too."""
    for warning in warnings:
        common.complain(Message("terminal.warning", text=warning), language)


def say_record(key: str, store: Store, record: Record, language: Language, as_json: bool = False) -> None:
    warn(waiting_files(store, [record]), language)
    if as_json:
        say_json(catalogue.public(store, record))
    else:
        status, verdict = Message(f"archive.status_{record['status']}"), Message(f"results.{record['verdict']}")
        say(
            Message(key, name=designation(record), verdict=verdict, status=status, path=store.path_of(record)),
            language,
        )


@click.command()
@click.argument("number", metavar="NUMBER|PDF")
@click.option("--role", required=True, type=click.Choice(ROLES, case_sensitive=False))
@click.option("--key", "key_file", required=True, type=PATH, envvar="TRIBOCHECK_KEY", help="The signer's PKCS#12 key.")
@click.option("--waiver", default="", metavar="REASON", help="Why a note that does not plainly pass is approved.")
@revision_option
@archive_option
@common.template_option
@common.json_option
@common.rules_option
@common.speaks
def sign(
    number: str,
    role: Role,
    key_file: Path,
    waiver: str,
    revision: str | None,
    folder: Path,
    template: str,
    as_json: bool,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> None:
    """Signs the note NUMBER. Roles go in order, and the author can neither check nor approve.

    It first shows the inputs and the verdict, recomputed from the files inside. Then the key's password is asked for,
    or taken from TRIBOCHECK_PASSWORD. Name the PDF that you have read, to be sure that you sign that very note. These
    are PAdES signatures, not qualified GOST ones.
    """
    language = chosen or default_language()
    with sound_library(packs) as library, open_store(folder) as store:
        record = catalogue.find_named(store, number, revision)
        found = decisions.examine(store, record, library, template)
        with redirect_stdout(sys.stderr) if as_json else nullcontext():
            say(designation(record), language)
            say_findings(
                [f for f in found.findings if f.status != "ok" and (found.signatures or f.id != "signature")], language
            )
            say_recomputed(found, language)
            for line in conclusion(found, language):
                say(line, language)
        key = keys.read_key(key_file, _password(language))
        record, doubts = decisions.sign_note(store, record, found, key, role, waiver, library)
        warn(doubts, language)
        say_record("archive.changed", store, record, language, as_json)


@click.command()
@click.argument("number", metavar="NUMBER|PDF")
@click.option("--reason", required=True)
@click.option("--by", "name", metavar="NAME", help="Who rejects it, if not the user logged in.")
@click.option("--key", "key_file", type=PATH, help="A trusted PKCS#12 key, needed to reject an approved note.")
@revision_option
@archive_option
@common.json_option
@common.speaks
def reject(
    number: str,
    reason: str,
    name: str | None,
    key_file: Path | None,
    revision: str | None,
    folder: Path,
    as_json: bool,
    chosen: Language | None,
) -> None:
    """Rejects the note NUMBER, with a reason. It can be signed no further, and supersedes no other revision."""
    language = chosen or default_language()
    with open_store(folder) as store:
        record = catalogue.find_named(store, number, revision, exact=False)
        key = keys.read_key(key_file, _password(language)) if key_file else None
        rejected = decisions.reject_note(store, record, reason, name, key)
        say_record("archive.changed", store, rejected, language, as_json)
        current = catalogue.revisions_of(store, record["number"])[0]
        if not as_json and not record["superseded"] and current["status"] != "rejected":
            say_record("archive.current_again", store, current, language)


def _say_certificates(store: Store, as_json: bool, language: Language) -> None:
    listed: list[Record] = [each | {"withdrawn": bool(each["withdrawn"])} for each in catalogue.certificates(store)]
    if as_json:
        say_json(listed)
        return
    states = {True: "archive.withdrawn", False: "archive.valid_until"}
    say_table(
        [[c["fingerprint"][:16], c["name"], Message(states[bool(c["withdrawn"])], date=c["expires"])] for c in listed],
        language,
    )


@click.command()
@click.argument("certificates", nargs=-1, type=PATH, metavar="[CERT]...")
@archive_option
@common.json_option
@common.speaks
def trust(certificates: tuple[Path, ...], folder: Path, as_json: bool, chosen: Language | None) -> None:
    """Trusts each signer's certificate, and lists those that the archive knows.

    A CERT is a .pem, .cer, .p7b or .p12 file. Of a chain, only the signer's own is taken. One that was withdrawn is
    trusted again only if it is named alone.
    """
    language = chosen or default_language()
    paths = common.expanded(certificates)
    read = [each for path in paths for each in keys.read_certificates(path, lambda: _password(language))]
    with open_store(folder, create=bool(read)) as store:
        warn(filter(None, [decisions.trust(store, each, reinstate=len(read) == 1) for each in read]), language)
        _say_certificates(store, as_json, language)


@click.command()
@click.argument("fingerprint")
@archive_option
@common.json_option
@common.speaks
def distrust(fingerprint: str, folder: Path, as_json: bool, chosen: Language | None) -> None:
    """Withdraws a certificate. What it signed before stands; it can sign no more."""
    with open_store(folder) as store:
        decisions.distrust(store, fingerprint)
        _say_certificates(store, as_json, chosen or default_language())


@click.command()
@click.option("--name", required=True, help="The signer's name, as it will stand on the notes.")
@click.option("-o", "--output", required=True, type=PATH, metavar="KEY.p12", help="Keep it outside the archive.")
@click.option("--years", default=5, type=click.IntRange(1, 50), show_default=True)
@click.option("--trust", "trusted", is_flag=True, help="Also add its certificate to the archive's list.")
@archive_option
@common.speaks
def keygen(name: str, output: Path, years: int, trusted: bool, folder: Path, chosen: Language | None) -> None:
    """Makes a signer's key, and its certificate beside it as .pem."""
    language = chosen or default_language()
    certificate = keys.make_key(name, output, _password(language, twice=True), years)
    paths = {"key": output, "certificate": output.with_suffix(".pem")}
    say(Message("archive.key_made", **paths, fingerprint=keys.fingerprint(certificate)[:16]), language)
    if trusted:
        with open_store(folder, create=True) as store:
            decisions.trust(store, certificate)
        say(Message("archive.now_trusted", path=folder), language)


COMMANDS = [sign, reject, trust, distrust, keygen]
