import re
from string import Formatter

import pytest
import yaml

from tests.samples import ROOT
from tribocheck.messages import Fault, InputError, Message, Place
from tribocheck.messages.words import CATALOGUE, YAML_LOADER, catalogue

AREAS = sorted(path.stem for path in CATALOGUE.glob("*.yaml"))
SOURCES = [path for path in (ROOT / "tribocheck").rglob("*") if path.suffix in (".py", ".j2")]


def blanks(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("area", AREAS)
def test_every_entry_has_both_languages_with_the_same_blanks(area):
    for key, entry in catalogue(area).items():
        assert set(entry) == {"en", "ru"}, key
        assert blanks(entry["en"]) == blanks(entry["ru"]), key


def test_the_shipped_yaml_also_reads_where_pyyaml_lacks_its_c_parser():
    for path in [*CATALOGUE.glob("*.yaml"), *(ROOT / "rules").rglob("*.yaml")]:
        assert yaml.load(path.read_bytes(), yaml.BaseLoader) == yaml.load(path.read_bytes(), YAML_LOADER), path


def test_every_key_that_the_code_names_exists():
    pattern = re.compile(rf'"({"|".join(AREAS)})\.([a-z_]*[a-z])"')
    named = {found for path in SOURCES for found in pattern.findall(path.read_text(encoding="utf-8"))}
    assert len(named) > 100
    assert [key for key in named if key[1] not in (*catalogue(key[0]), "json", "pdf", "sqlite", "lock")] == []


def test_users_braces_are_not_blanks():
    assert "“{0.__class__}”" in Message("units.no_number", text="{0.__class__}").render("en")


def test_a_flood_of_faults_is_cut_short():
    error = InputError(Fault(Message("reading.missing_key"), Place("a.yaml", line)) for line in range(1, 61))
    assert str(error).splitlines()[49:] == ["a.yaml:50: This key is missing. Add it.", "…and 10 more."]


# These are said only by a command, or stand in a file.
NEVER_ON_THE_PAGE = re.compile(
    r"terminal\.|materials\.|web\.port_taken|note\.(signed_in|pango_)|archive\.(some_pages_unproven|key_made|stray|audit_clean)"
)


def test_no_message_on_the_page_names_a_command_or_an_option():
    on_page = catalogue("on_page")
    entries = {f"{area}.{key}": entry for area in AREAS if area != "on_page" for key, entry in catalogue(area).items()}
    assert all(blanks(entry["en"]) <= blanks(entries[key]["en"]) for key, entry in on_page.items())
    command = re.compile(r"(?<![\w-])--?[a-z]|`(tribocheck|archive|verify) ")
    shown = {key: entry for key, entry in (entries | on_page).items() if not NEVER_ON_THE_PAGE.match(key)}
    assert [key for key, entry in shown.items() if command.search(entry["en"] + " " + entry["ru"])] == []
