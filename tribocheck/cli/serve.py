"""tribocheck serve"""

import logging
import socket
import threading
import time
import webbrowser
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from waitress.server import create_server

from tribocheck.archive.store import open_store
from tribocheck.cli import common
from tribocheck.cli.common import PATH, default_language, say
from tribocheck.messages import InputError, Language, Message
from tribocheck.note.templates import Template
from tribocheck.packs.library import open_library
from tribocheck.web.app import create_app
from tribocheck.web.guards import LOOPBACK
from tribocheck.web.pages import LARGEST_UPLOAD, Settings

BROWSER_START = 60  # seconds


@click.command()
@click.option("--port", default=8765, type=click.IntRange(0, 65535), show_default=True, help="0 takes any free one.")
@click.option("--archive", type=PATH, metavar="DIR", help="The archive, if it is not `archive` in the folder.")
@click.option("--folder", "workplace", type=PATH, metavar="DIR", help="The folder of cases, if not the current one.")
@click.option(
    "--strict",
    "--require-proven-pages",
    is_flag=True,
    envvar="TRIBOCHECK_REQUIRE_PROVEN_PAGES",
    help="Refuse to file a new note whose pages cannot be proven.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@common.template_option
@common.rules_option
@common.speaks
def serve(
    port: int,
    archive: Path | None,
    workplace: Path | None,
    strict: bool,
    no_browser: bool,
    template: str,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> None:
    """Opens the page for cases, tables and signing. It is reachable from this computer only. Ctrl-C stops it."""
    language = chosen or default_language()
    # Whatever is wrong with the options is told here, not later on the page.
    open_library(packs).require_sound()
    Template(template)
    if archive:
        with open_store(archive):
            pass
    if workplace and not workplace.is_dir():
        raise InputError.of(Message("web.no_folder"), workplace)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue is normal while one types
    office = click.get_current_context().meta["office"]  # its archive may be still to start
    settings = Settings(
        packs, archive or office.archive, template, language, strict, folder=(workplace or Path()).resolve()
    )
    app = create_app(settings)
    try:
        # Bound here: waitress's own socket would, on Windows, share a port with a server that already has it.
        listening = socket.create_server((LOOPBACK, port))
        # A request may hold a key and its password, so none is large enough to overflow into a temporary file.
        largest = 2 * LARGEST_UPLOAD
        server = create_server(app, sockets=[listening], max_request_body_size=largest, inbuf_overflow=2 * largest)
    except OSError as error:
        raise InputError.of(Message("web.port_taken", port=port, reason=error.strerror)) from error
    plain = f"http://{LOOPBACK}:{listening.getsockname()[1]}/"
    address = f"{plain}?secret={settings.secret}"
    if archive or workplace:
        say(Message("web.serving", address=address), language)
    else:
        say(Message("web.serving", address=plain), language)
        say(Message("web.with_secret", address=address), language)
    if not no_browser:
        # A text browser would hold the server up until it is closed.
        threading.Thread(target=open_in_browser, args=(address,), daemon=True).start()
    server.run()


def open_in_browser(address: str) -> None:
    """Through a private file that leads there, since other users can read a browser's command line."""
    with TemporaryDirectory(prefix="tribocheck-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, "open.html")
        path.write_text(
            f'<meta http-equiv="refresh" content="0;url={address}"><a href="{address}">tribocheck</a>', encoding="utf-8"
        )
        webbrowser.open(path.as_uri())
        time.sleep(BROWSER_START)
