"""The page in headless Chromium, served by the real command."""

import csv
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import tribocheck
from tests.samples import PIN_RULE, PIVOT_TEXT, ROOT, write_pack
from tests.web.browsing import download, field, served, verdict
from tests.web.signers import PASSWORD, trust_all


@pytest.fixture(scope="module")
def printed(tmp_path_factory, signers):
    folder = tmp_path_factory.mktemp("served")
    shutil.copytree(ROOT / "tests/fixtures/archive-format-1", folder / "archive")
    trust_all(folder / "archive", signers)
    options = [
        "--archive",
        "archive",
        "--rules",
        write_pack(folder / "pack", elements=PIN_RULE),
    ]
    with served(folder, *options) as address:
        yield address


@pytest.fixture(scope="module")
def address(printed):
    return printed.partition("?")[0]


@pytest.fixture
def page(browser, address):
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(60_000)
    faults = []
    page.on("pageerror", faults.append)
    page.on(
        "request", lambda request: request.url.startswith((address, "blob:", "chrome")) or faults.append(request.url)
    )
    page.goto(address)
    yield page
    page.close()
    assert faults == []


def reopen(page, path):
    with page.expect_navigation():
        page.set_input_files("#open input", path)


def test_fill_in_fail_correct_download_reopen(page, tmp_path):
    page.get_by_role("link", name="Flat thrust pivot").click()
    expect(verdict(page)).to_have_text("PASS")
    expect(page.locator(".sketch svg")).to_contain_text("50 kN")
    expect(page.locator(".chart svg")).to_be_visible()

    field(page, "axial_load").fill("500")
    expect(page.locator('[id="input.axial_load.fault"]')).to_contain_text("The unit is missing")
    expect(verdict(page)).to_have_count(0)
    expect(page.locator("#download-note")).to_be_disabled()
    field(page, "axial_load").fill("500 kN")
    expect(verdict(page)).to_have_text("FAIL")

    page.get_by_role("button", name="Size: Axial load").click()
    page.get_by_role("button", name="Use 151.67 kN").click()  # 143 K at 2.25 W/K, over 0.1 · 40.514 mm · 5 rpm
    expect(verdict(page)).to_have_text("PASS")

    page.get_by_label("Title").fill("Пята <img src=x>")
    page.get_by_text("Document", exact=True).click()
    page.get_by_label("Date").fill("21.12.2026")
    case, note = (download(page, button, tmp_path) for button in ("Download the case", "Download the PDF"))
    pack = write_pack(tmp_path / "pack", elements=PIN_RULE)  # as the server has, since a note names it
    assert note.read_bytes() == tribocheck.check(case, rules=pack).write_note(tmp_path / "by-check.pdf").read_bytes()

    for path in (case, note):
        page.get_by_role("link", name="Cases and elements").click()
        reopen(page, path)
        expect(field(page, "axial_load")).to_have_value("151.67 kN")
        expect(page.get_by_label("Title")).to_have_value("Пята <img src=x>")
        expect(verdict(page)).to_have_text("PASS")


def test_a_stale_verdict_is_never_shown(page, address):
    page.goto(address + "?rule=thrust-pivot")
    expect(verdict(page)).to_have_text("PASS")
    held = []
    page.route("**/check*", lambda route: held.append(route))
    for load in ("60 kN", "900 kN"):
        with page.expect_request("**/check*"):
            field(page, "axial_load").fill(load)
            assert verdict(page).count() == page.locator("svg").count() == 0
    while len(held) < 2:
        page.wait_for_timeout(20)
    held[1].continue_()
    expect(verdict(page)).to_have_text("FAIL")
    held[0].fulfill(json={"faults": {}, "hints": {}, "html": '<div class="verdict"><b>PASS</b></div>'})
    expect(page.locator(".chart svg")).to_be_visible()
    expect(verdict(page)).to_have_text("FAIL")


def test_a_server_that_stops_answering_leaves_no_verdict(page, address):
    page.goto(address + "?rule=ball-groove")
    expect(verdict(page)).to_have_text("PASS")
    page.route("**/check*", lambda route: route.abort())
    field(page, "load").fill("99 kN")
    expect(page.locator("#result")).to_contain_text("does not answer")


def test_a_users_rule_by_keyboard_and_then_in_russian(page):
    page.get_by_role("link", name="Pin", exact=True).press("Enter")
    field(page, "load").focus()
    for keys in ("Control+a", "3", "Space", "k", "N", "Enter"):
        page.keyboard.press(keys)
    expect(verdict(page)).to_have_text("FAIL")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator('[data-field="input.load"] .sizing')).to_contain_text("up to 2 kN")
    page.get_by_role("button", name="Русский").press("Enter")
    expect(verdict(page)).to_have_text("НЕ СООТВЕТСТВУЕТ")
    expect(field(page, "load")).to_have_value("3 kN")


def test_load_cases_open_and_their_names_stay_text(page):
    reopen(page, ROOT / "examples/load-cases.yaml")
    expect(page.locator(".verdict")).to_contain_text("Load case: test load")
    page.get_by_role("button", name="Add a row").click()
    row = page.locator(".override").last
    row.get_by_label("Load case").fill("<i>wet</i>")
    row.get_by_label("Quantity").select_option("friction_coefficient")
    row.get_by_label("Value").fill("low")
    expect(row.locator(".fault")).to_contain_text("not one finite number")
    row.get_by_label("Value").fill("0,1")
    expect(page.locator(".verdict")).to_contain_text(
        "FAIL Governing check: Braking torque, utilisation 2.520. Load case: <i>wet</i>"
    )


def test_a_file_with_a_key_that_the_form_cannot_hold_is_not_opened_in_part(page, tmp_path):
    (tmp_path / "a.yaml").write_text(PIVOT_TEXT + "  max_torque: 1 N*m\n", encoding="utf-8")
    reopen(page, tmp_path / "a.yaml")
    expect(page.locator(".problems")).to_contain_text("a.yaml:11: max_torque")


def test_the_register_is_browsed_and_a_note_opened(page):
    page.get_by_role("link", name="Archive").click()
    page.get_by_label("Status").select_option("approved")
    page.get_by_role("button", name="Filter").click()
    expect(page.locator("tbody tr")).to_have_count(2)
    page.get_by_role("link", name="TC-008").click()
    expect(page.locator("main")).to_contain_text("Waiver")
    link = page.get_by_role("link", name="Open the PDF").evaluate("link => link.href")
    assert page.request.get(link).body().startswith(b"%PDF")
    page.get_by_role("link", name="Open its inputs").click()
    expect(verdict(page)).to_have_text("FAIL")


def test_a_note_goes_from_the_form_through_three_signatures(page, address, printed, signers):
    page.goto(address + "?rule=cylindrical-guide")
    page.get_by_text("Document", exact=True).click()
    page.get_by_label("Number", exact=True).fill("WEB-1")
    page.get_by_role("button", name="File the note").click()
    expect(page.locator("#download-state")).to_contain_text("with its secret")

    with page.expect_popup() as other:
        page.evaluate("address => void open(address)", printed)
    expect(other.value).to_have_url(address)
    other.value.close()
    page.get_by_role("button", name="File the note").click()
    expect(page.locator("#done")).to_contain_text("Filed WEB-1")
    for role, (key, _) in signers.items():
        page.get_by_role("link", name="Approval").click()
        page.get_by_role("link", name="WEB-1").click()
        expect(page.locator("#conclusion")).to_have_text("The note is intact. Its verdict is PASS.")
        page.set_input_files("#sign-key", key)
        page.fill("#sign-password", PASSWORD)
        page.get_by_role("button", name="Sign", exact=True).click()
        expect(page.locator("#status")).to_have_text(role)
    expect(page.locator("#sign")).to_have_count(0)
    assert page.request.get(page.locator("iframe").evaluate("frame => frame.src")).body().count(b"/ByteRange") == 3


def test_a_spreadsheet_goes_to_the_results_that_batch_writes(page, tmp_path):
    table, base = ROOT / "examples/pivots.csv", ROOT / "examples/thrust-pivot.yaml"
    reopen(page, base)
    page.set_input_files("#table-file", table)
    expect(page.locator(".columns tr", has_text="axial_load [kN]")).to_contain_text("Axial load")
    expect(page.locator(".columns tr", has_text="part")).to_contain_text("passed through")
    expect(page.locator("#result")).to_be_hidden()
    page.get_by_role("button", name="Check the rows").click()
    expect(page.locator("#table .not-covered").first).to_contain_text("Not covered by this verdict")

    line = [sys.executable, "-m", "tribocheck", "batch", table, "--base", base, "-o", tmp_path / "by-batch.csv"]
    subprocess.run(line, capture_output=True, check=False)
    results = download(page, "Download the results as CSV", tmp_path)
    assert results.read_bytes() == (tmp_path / "by-batch.csv").read_bytes()
    with results.open(encoding="utf-8-sig") as stream:
        expect(page.locator(".rows tbody th")).to_have_text([row["verdict"].upper() for row in csv.DictReader(stream)])

    field(page, "speed").fill("500 rpm")
    assert page.locator(".rows").count() == 0


def test_what_is_not_covered_leads_to_its_inputs_and_a_tolerance_is_taken(page):
    expect(page.locator(".elements img").first).to_be_visible()
    page.get_by_role("link", name="Flat thrust pivot").click()
    link = page.locator("[data-needs]").last
    link.click()
    expect(field(page, link.get_attribute("data-needs").split()[0])).to_be_focused()
    field(page, "axial_load").fill("100 ± 80 kN")
    expect(verdict(page)).to_have_text("FAIL")
