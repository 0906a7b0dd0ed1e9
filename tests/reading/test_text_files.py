import pytest

from tribocheck.reading.text_files import garbling


def by_powershell(text, page="cp866"):
    return text.encode().decode(page).replace("\n", "\r\n").encode("utf-16")


@pytest.mark.parametrize("page", ["cp866", "cp437", "cp850"])
@pytest.mark.parametrize(("rule", "language"), [("ball-bearing", "en"), ("thrust-pivot", "ru")])
def test_a_case_garbled_by_powershell_is_told_with_its_remedy(rule, language, page, run, tmp_path):
    (tmp_path / "a.yaml").write_bytes(by_powershell(run("new", rule, "--lang", language).stdout, page))
    done = run("check", "a.yaml", "--no-pdf", "--lang", "en")
    assert (done.returncode, "new RULE -o FILE" in done.stderr.splitlines()[0]) == (2, True)


def test_the_place_and_the_meaning_are_named():
    [fault] = garbling(by_powershell("# вал\nload: 50 кН\n"), "a.yaml")
    assert fault.render("en").startswith("a.yaml:2: The text is garbled: “╨║╨Э” stands for “кН”.")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
def test_sound_russian_is_not_garbled(encoding):
    assert garbling("title: тип узла, сад, «ШХ15» при 20 °C".encode(encoding), "") == []


def test_a_case_that_the_garbling_does_not_break_still_loads(run, tmp_path):
    (tmp_path / "a.yaml").write_bytes(
        by_powershell(run("new", "thrust-pivot").stdout.replace("title: ", "title: вал ", 1))
    )
    assert run("check", "a.yaml", "--no-pdf").returncode == 0
