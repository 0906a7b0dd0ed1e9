"""The manual's commands are run, as a reader would run them, and its generated pages and links are current."""

import re
import runpy
import shlex
import shutil

import pytest

from tests.samples import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (?P<file>.+?) -->\n)?```(?P<language>\w+)\n(?P<text>.*?)```", re.DOTALL)


def blocks(page):
    found = BLOCK.finditer(page.read_text(encoding="utf-8"))
    return [block for block in found if block["file"] or block["language"] in ("sh", "python")]


@pytest.mark.parametrize("page", list(filter(blocks, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page_run(page, run, tmp_path, monkeypatch):
    monkeypatch.setenv("TRIBOCHECK_PASSWORD", "long enough")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for block in blocks(page):
        if block["file"]:
            (tmp_path / block["file"]).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / block["file"]).write_text(block["text"], encoding="utf-8")
        elif block["language"] == "python":
            exec(block["text"], {})
        for line in block["text"].splitlines() if block["language"] == "sh" else ():
            if words := shlex.split(line, comments=True):
                command, target = (words[:-2], words[-1]) if ">" in words else (words, None)
                done = run(*command[1:])
                assert (command[0], done.returncode) == ("tribocheck", int("exits with 1" in line)), (line, done.stderr)
                if target:
                    (tmp_path / target).write_text(done.stdout, encoding="utf-8")


def test_the_tutorials_build_the_example_pack():
    shown = {block["file"]: block["text"] for page in PAGES for block in blocks(page)}
    files = sorted((ROOT / "examples").glob("works-pack/*/*"))
    assert len(files) == 3
    for path in files:
        assert shown[path.relative_to(ROOT / "examples").as_posix()] == path.read_text(encoding="utf-8")


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]()
    assert [path.name for path, text in pages.items() if path.read_text(encoding="utf-8") != text] == [], (
        "run `make docs`"
    )


def test_every_link_leads_to_a_file():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r'(?:\]\(|src=")([^)"#]+)', page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 20
    assert [link for page, link in links if not (page.parent / link).is_file()] == []
