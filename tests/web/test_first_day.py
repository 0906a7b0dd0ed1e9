"""From an empty folder to an approved note of a mechanism, in Chromium and with no command but `serve`."""

import math
import os
from pathlib import Path

import pytest
from playwright.sync_api import expect

import tribocheck
from tests.web.browsing import download, field, served, verdict
from tests.web.signers import PASSWORD, SIGNERS


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "Мои расчёты").mkdir()
    return folder


@pytest.fixture
def address(folder):
    with served(folder.parent, "--folder", folder) as address:
        yield address


@pytest.fixture
def page(browser, address):
    page, faults = browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.set_default_timeout(120_000)
    page.on("pageerror", faults.append)
    page.goto(address)
    yield page
    page.close()
    assert faults == []


def look(page, name):
    if folder := os.environ.get("TRIBOCHECK_SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"))


def add_part(page, element, title):
    page.get_by_label("Element to add").select_option(label=element)
    with page.expect_navigation():
        page.get_by_role("button", name="Add a part").click()
    part = page.locator(".part").last
    part.get_by_label("Name of the part").fill(title)
    return part


def build_a_shaft_on_two_bearings(page):
    page.get_by_role("link", name="A mechanism of several parts").click()
    shaft = add_part(page, "Loads on a shaft's supports", "Shaft")
    with page.expect_navigation():
        shaft.get_by_role("button", name="Add force").click()
    for name, text in {"span": "400 mm", "force_1_position": "100 mm", "force_1_y": "-8 kN"}.items():
        field(page, f"shaft_supports.{name}").fill(text)
    for side in "AB":
        bearing = add_part(page, "Deep-groove ball bearing", f"Bearing {side}")
        for name, text in {"designation": "6208", "speed": "900 rpm", "required_life": "10000 h"}.items():
            bearing.locator(f'input[name$=".{name}"]').fill(text)
        bearing.get_by_role("button", name="Link: Radial load").click()
        expect(bearing.locator(".links")).to_be_visible()
        look(page, f"2-link-{side}")
        bearing.get_by_role("button", name=f"Radial load on {side}").click()
    expect(verdict(page)).to_have_text("FAIL")
    page.locator(".part").nth(1).get_by_role("button", name="Size: Designation").click()
    expect(page.locator(".sizing table")).to_be_visible()
    look(page, "3-size")
    page.locator(".sizing").get_by_role("button", name="6312").click()
    expect(verdict(page)).to_have_text("PASS")


def test_from_an_empty_folder_to_an_approved_note(page, folder, tmp_path):
    expect(page.locator("#cases")).to_contain_text("None is saved yet")
    look(page, "1-start")
    build_a_shaft_on_two_bearings(page)
    page.get_by_text("Document", exact=True).click()
    page.get_by_label("Number", exact=True).fill("ВЛ-1")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#save-state")).to_have_text("Saved as ВЛ-1.yaml.")
    expect(verdict(page)).to_have_text("PASS")
    look(page, "4-saved")
    parts = tribocheck.check(folder / "ВЛ-1.yaml").to_dict()["parts"]
    loads = [part["inputs"]["radial_load"]["value"] for part in list(parts.values())[1:]]
    assert all(map(math.isclose, loads, (6000, 2000)))

    page.get_by_role("link", name="Start an archive").click()
    page.get_by_role("button", name="Start an archive").click()
    expect(page.locator("#done")).to_contain_text("The archive is started")
    key_files = {}
    for role, name in SIGNERS.items():
        for place, text in (("#signer-name", name), ("#new-password", PASSWORD), ("#new-password-again", PASSWORD)):
            page.fill(place, text)
        key_files[role] = download(page, "Make a key", tmp_path)
        expect(page.locator("#signers")).to_contain_text(name)
    look(page, "5-signers")

    page.get_by_role("link", name="Cases and elements").click()
    expect(page.get_by_role("button", name="ВЛ-1.yaml")).to_be_visible()
    look(page, "6-cases")
    page.get_by_role("button", name="ВЛ-1.yaml").click()
    page.get_by_role("button", name="File the note").click()
    expect(page.locator("#done")).to_contain_text("Filed ВЛ-1")
    for role, key in key_files.items():
        page.set_input_files("#sign-key", key)
        page.fill("#sign-password", PASSWORD)
        page.get_by_role("button", name="Sign", exact=True).click()
        expect(page.locator("#status")).to_have_text(role)
    expect(page.locator("#conclusion")).to_have_text("The note is intact. Its verdict is PASS.")
    look(page, "7-approved")


def test_an_old_secret_does_not_replace_the_good_one(page, address):
    page.goto(address.partition("=")[0] + "=old")
    expect(page.locator("#cases")).to_contain_text("None is saved yet")


def test_a_file_that_is_far_too_large_is_called_so(page, tmp_path):
    (tmp_path / "a.csv").write_bytes(b"1\n" * 22_500_000)
    page.get_by_role("link", name="Flat thrust pivot").click()
    page.set_input_files("#table-file", tmp_path / "a.csv")
    expect(page.locator("#too-large")).to_contain_text("larger than 20 MB")


def test_a_quantity_is_added_linked_and_changed_by_a_load_case(page):
    page.get_by_role("link", name="Flat thrust pivot").click()
    page.get_by_text("Quantities and formulas").click()
    page.get_by_role("button", name="Add a quantity").click()
    page.get_by_label("Name in formulas").fill("вес")
    page.locator(".quantity").get_by_label("Value").fill("40 kN")
    page.get_by_role("button", name="Link: Axial load").click()
    page.locator(".links").get_by_role("button", name="вес").click()
    page.get_by_role("button", name="Size: Quantity").click()
    expect(page.locator(".quantity .sizing")).to_contain_text("151.67 kN")
    page.get_by_text("Load cases and duty cycle").click()
    page.get_by_role("button", name="Add a row").click()
    row = page.locator(".override")
    row.get_by_label("Load case").fill("test")
    row.get_by_label("Quantity").focus()
    row.get_by_label("Quantity").select_option("вес")
    row.get_by_label("Value").fill("160 kN")
    expect(verdict(page)).to_have_text("FAIL")
    look(page, "8-quantity")


def test_leaving_a_changed_form_asks_first(page):
    page.get_by_role("link", name="Flat thrust pivot").click()
    expect(verdict(page)).to_have_text("PASS")
    field(page, "axial_load").click()
    field(page, "axial_load").fill("51 kN")
    page.once("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Start an archive").click(no_wait_after=True)
    expect(field(page, "axial_load")).to_have_value("51 kN")
