import lxml.html
import pytest
import yaml

from tests.samples import BRONZE, PIVOT_TEXT, write_pack
from tests.web.forms import as_posted, client_with_secret
from tribocheck.web.app import create_app
from tribocheck.web.guards import SECRET_HEADER
from tribocheck.web.pages import Settings


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "cases").mkdir()
    for path in (folder / "Пята №1.yaml", tmp_path / "outside.yaml"):
        path.write_text(PIVOT_TEXT + "# by the drawing\n", encoding="utf-8")
    (folder / "tribocheck.toml").write_text("language = 'en'", encoding="utf-8")
    (folder / "other.yaml").write_text("colour: red", encoding="utf-8")
    return folder


@pytest.fixture
def client(folder):
    return client_with_secret(folder)


def listed(client):
    return lxml.html.fromstring(client.post("/folder/list").json["html"]).xpath("//button/@value")


def opened(client, **changes):
    return as_posted(client.post("/folder/open", data={"name": "Пята №1.yaml"}).text, **changes)


@pytest.mark.parametrize("path", ["list", "open", "save"])
def test_nothing_is_read_or_written_without_the_secret(client, path):
    answer = client.post(f"/folder/{path}", data=opened(client, name="Пята №1.yaml"), headers={SECRET_HEADER: "old"})
    assert (answer.status_code, "Пята" in answer.text) == (403, False)


def test_only_cases_are_listed(client):
    assert listed(client) == ["Пята №1.yaml"]


def test_a_case_is_saved_over_itself_and_its_comments_are_kept_aside(client, folder):
    before = (folder / "Пята №1.yaml").read_bytes()
    answer = client.post("/folder/save", data=opened(client, title="#2", **{"input.speed": "7 rpm"})).json
    assert yaml.safe_load((folder / answer["file"]).read_bytes())["inputs"]["speed"] == "7 rpm"
    assert (answer["file"], [path.read_bytes() for path in folder.glob("*.bak")]) == ("Пята №1.yaml", [before])


def test_a_file_that_changed_meanwhile_or_is_another_is_not_overwritten(client, folder):
    fields = opened(client)
    (folder / "Пята №1.yaml").write_text(PIVOT_TEXT, encoding="utf-8")
    for name in ("Пята №1.yaml", "other"):
        fields["file"] = name
        assert "Nothing was saved" in client.post("/folder/save", data=fields).text
    assert (folder / "other.yaml").read_text(encoding="utf-8") == "colour: red"


@pytest.mark.parametrize(
    "name", ["../outside.yaml", "..\\outside.yaml", "{}/outside.yaml", "tribocheck.toml", "con", "..", "a:b"]
)
def test_no_name_leads_out_of_the_folder_or_to_its_settings(client, folder, name):
    name, before = name.format(folder.parent), {path: path.read_bytes() for path in folder.parent.rglob("*.*ml")}
    assert client.post("/folder/open", data={"name": name}).status_code == 422
    written = client.post("/folder/save", data=opened(client, file=name)).json["file"]
    assert set(folder.parent.rglob("*.*ml")) - set(before) == {folder / written}
    assert all(path.read_bytes() == content for path, content in before.items())


def test_a_link_out_of_the_folder_is_not_followed(client, folder):
    try:
        (folder / "link.yaml").symlink_to(folder.parent / "outside.yaml")
    except OSError:
        pytest.skip("This account may make no links")
    assert "link.yaml" not in listed(client)
    assert client.post("/folder/open", data={"name": "link.yaml"}).status_code == 422
    assert client.post("/folder/save", data=opened(client, file="link.yaml")).status_code == 422


def test_what_would_not_open_again_is_not_saved(client, folder):
    before = (folder / "Пята №1.yaml").read_bytes()
    answer = client.post("/folder/save", data=opened(client, **{"document.date": "12/11/2026"}))
    assert ("12/11/2026" in answer.text, (folder / "Пята №1.yaml").read_bytes()) == (True, before)


def test_a_standard_that_is_laid_down_while_the_page_runs_applies_at_once(client, folder):
    fields = opened(client)
    assert "verdict pass" in client.post("/check", data=fields).json["html"]
    amendment = "{id: strict, amends: thrust-pivot, source: Works, checks: {pressure: {max_utilisation: 1 %}}}"
    write_pack(folder.parent / "pack", amendments=amendment)
    (folder.parent / "tribocheck.toml").write_text("rules = ['pack']", encoding="utf-8")
    assert "verdict fail" in client.post("/check", data=fields).json["html"]


def test_a_new_settings_file_that_is_nearer_lies_over_the_older(folder):
    for place, limit in ((folder.parent, "10 MPa"), (folder, "1 MPa")):
        write_pack(place / "pack", materials=BRONZE.replace("12 MPa", limit) + "overrides: true\n" * (place == folder))
        (place / "tribocheck.toml").write_text("rules = ['pack']", encoding="utf-8")
    client = create_app(Settings((folder.parent / "tribocheck.toml",), folder=folder)).test_client()
    hints = client.post("/check", data={"rule": "thrust-pivot", "material": "works-bronze"}).json["hints"]
    assert hints["input.allowable_pressure"].split() == ["1", "MPa"]
