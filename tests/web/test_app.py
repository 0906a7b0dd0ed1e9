import io

import docx
import lxml.html
import pytest

import tribocheck
from tests.samples import EXAMPLES, PIVOT_TEXT, refusal
from tests.web.forms import as_posted
from tribocheck.packs.library import open_library
from tribocheck.web.app import create_app
from tribocheck.web.form import Form
from tribocheck.web.opening import opened_form
from tribocheck.web.pages import Settings
from tribocheck.web.part_form import PartForm

OWN = "http://127.0.0.1:8765"


@pytest.fixture
def client():
    return create_app(Settings()).test_client()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Origin": OWN}, 200),
        ({"Host": "localhost:8765"}, 200),
        ({"Host": "foreign.invalid:8765"}, 400),
        ({"Host": "127.0.0.1.foreign.invalid"}, 400),
        ({"Origin": "http://foreign.invalid"}, 403),
        ({"Origin": "http://127.0.0.1:9999"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(headers, status, client):
    assert client.post("/check", base_url=OWN, headers=headers, data={"rule": "thrust-pivot"}).status_code == status


def test_uploads_are_limited(client):
    answer = client.post("/open", data={"file": (io.BytesIO(b"#" * 20_000_001), "a.yaml")})
    assert (answer.status_code, "larger than 20 MB" in answer.text) == (413, True)


def test_users_text_stays_text(client):
    markup = '"><script>alert(1)</script>'
    fields = {"rule": "thrust-pivot", "title": markup, "input.speed": markup, "override.case": markup}
    fields |= {"override.key": markup, "override.value": markup}
    pages = [
        client.post("/", data=fields).text,
        client.post("/check", data=fields | {"key.speed": markup}).json["html"],
        client.get("/", query_string={"rule": markup}).text,
        client.post("/open", data={"file": (io.BytesIO(b"["), "<script>alert(1)<.yaml")}).text,
    ]
    assert all("&lt;script&gt;" in page and "<script>alert" not in page for page in pages)


def test_without_an_archive_there_is_no_register(client):
    assert client.get("/archive").status_code == 404


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_a_case_goes_through_the_page_unchanged(example, client, tmp_path):
    page = client.post("/open", data={"file": (io.BytesIO(example.read_bytes()), example.name)}).text
    (tmp_path / "again.yaml").write_bytes(client.post("/case", data=as_posted(page)).data)
    assert tribocheck.check(tmp_path / "again.yaml").to_dict() == tribocheck.check(example).to_dict()


def test_what_a_case_requires_survives_the_form():
    library = open_library()
    form = opened_form((PIVOT_TEXT + "require: [temperature, wear_life]\n").encode(), "a.yaml", library, "en")
    assert form.case(library).designs[""].required == {"temperature", "wear_life"}


@pytest.mark.parametrize("rule", ["thrust-pivot", "journal-bearing", "cylindrical-guide"])
def test_the_limit_that_decides_is_not_folded_away(rule):
    form = PartForm(open_library().rule(rule), {})
    assert (form.is_main("allowable_pressure"), form.is_main("allowable_static_pressure")) == (True, False)


def test_the_form_gives_a_word_file(client):
    library = open_library()
    form = Form.starting(library.rule("thrust-pivot"), library, "en")
    answer = client.post("/word", data=form.fields | {"rule": "thrust-pivot", "title": "Crane <step>"})
    paragraphs = [paragraph.text for paragraph in docx.Document(io.BytesIO(answer.data)).paragraphs]
    assert answer.headers["Content-Disposition"].endswith(".docx")
    assert "Crane <step>" in paragraphs


def test_a_long_field_is_not_called_a_large_file(client):
    answer = client.post(
        "/check", data={"rule": "thrust-pivot", "title": "x" * 3_000_000}, content_type="multipart/form-data"
    )
    assert (answer.status_code, "too long" in answer.text) == (413, True)


def test_a_request_from_another_site_may_only_lead_to_the_first_page(client):
    def status(path, site, mode):
        return client.get(path, headers={"Sec-Fetch-Site": site, "Sec-Fetch-Mode": mode}).status_code

    assert [status("/", "cross-site", "navigate"), status("/formulas.css", "same-origin", "no-cors")] == [200, 200]
    assert {status("/formulas.css", "cross-site", "navigate"), status("/", "same-site", "no-cors")} == {403}


def test_the_elements_stand_in_families_with_their_sketches_ready(client):
    page = lxml.html.fromstring(client.get("/").text)
    brakes = page.xpath('//h2[.="Brakes and clutches"]/following-sibling::ul[1]//b/text()')
    assert brakes == ["Band brake", "Disc brake", "Friction clutch", "Shoe brake"]
    pictures = page.xpath("//img/@src")
    assert len(pictures) == len(open_library().rule_ids)
    assert all(source.startswith("/static/") and client.get(source).text.startswith("<svg") for source in pictures)


def test_a_fault_names_no_command_on_the_page_and_still_does_in_the_terminal(client):
    faults = client.post("/check", data={"rule": "thrust-pivot", "material": "unobtainium"}).json["faults"]
    assert "The form lists" in faults["material"][0] and "--" not in faults["material"][0]
    assert "--rules" in refusal("thrust-pivot", material="unobtainium")
