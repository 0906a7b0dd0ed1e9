"""What the tests in Chromium share."""

import re
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
]
PROGRAMS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)
expect.set_options(timeout=60_000)


@contextmanager
def served(folder, *options):
    """The address that the real command prints, with its secret."""
    line = [sys.executable, "-m", "tribocheck", "serve", "--lang", "en", "--port", "0", "--no-browser", *options]
    with subprocess.Popen(line, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/\?secret=\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def field(page, name):
    return page.locator(f'[id="input.{name}"]')


def verdict(page):
    return page.locator(".verdict b")


def download(page, button, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path
