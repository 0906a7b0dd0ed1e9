from pathlib import Path
from urllib.request import url2pathname

from tribocheck.cli import serve


def test_the_secret_reaches_the_browser_in_a_file_that_is_then_removed(monkeypatch):
    opened = {}

    def browser(uri):
        path = Path(url2pathname(uri.removeprefix("file://")))
        opened.update(uri=uri, path=path, text=path.read_text(encoding="utf-8"))

    monkeypatch.setattr(serve.webbrowser, "open", browser)
    monkeypatch.setattr(serve, "BROWSER_START", 0)
    serve.open_in_browser("http://127.0.0.1:1/?secret=s3cret")
    assert ("s3cret" in opened["uri"], "s3cret" in opened["text"], opened["path"].exists()) == (False, True, False)
