import json

import pytest

import tribocheck
from tests.samples import PIVOT_TEXT, case
from tribocheck.messages import InputError
from tribocheck.reading.formats import read_document

TOML = PIVOT_TEXT.replace("inputs:", "[inputs]").replace(": ", ' = "').replace("\n", '"\n').replace(']"', "]")
JSON = json.dumps(case("thrust-pivot", title="Пята", allowable_pressure="2 MPa", allowable_pv="9 MPa*m/s"), indent="\t")
FILES = {
    "bom.yaml": PIVOT_TEXT.encode("utf-8-sig"),
    "utf16.yaml": PIVOT_TEXT.encode("utf-16"),
    "utf16 без метки.yaml": PIVOT_TEXT.encode("utf-16-be"),
    "cp1251.yaml": PIVOT_TEXT.replace("50 kN", "50 кН").encode("cp1251"),
    "crlf.YML": PIVOT_TEXT.replace("\n", "\r\n").encode(),
    "cr.yaml": PIVOT_TEXT.replace("\n", "\r").encode(),
    "no-break.yaml": PIVOT_TEXT.replace(" ", "\u00a0").encode(),
    "capitals.yaml": PIVOT_TEXT.replace("rule: thrust", "Rule: Thrust")
    .replace("inputs", "INPUTS")
    .replace("axial_l", "Axial L")
    .encode(),
    "markers.yaml": f"---\n{PIVOT_TEXT}...\n".encode(),
    "case.json": JSON.encode("utf-8-sig"),
    "case.toml": TOML.replace('"0.1"', "0.1").encode("utf-16"),
}


@pytest.mark.parametrize("name", FILES)
def test_an_ordinary_file_gives_the_same_result_as_a_clean_one(name, tmp_path):
    (tmp_path / name).write_bytes(FILES[name])
    (tmp_path / "clean.yaml").write_bytes(PIVOT_TEXT.encode())
    assert tribocheck.check(tmp_path / name).to_dict() == tribocheck.check(tmp_path / "clean.yaml").to_dict()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "a: 007\nb: 1.10\nc: no"),
        ("a.json", '{"a": "007", "b": 1.10, "c": "no"}'),
        ("a.toml", 'a = "007"\nb = 1.10\nc = "no"'),
    ],
)
def test_scalars_stay_as_typed(name, text):
    assert read_document(text.encode(), name).data == {"a": "007", "b": "1.10", "c": "no"}


def test_windows_1251_is_known_with_mixed_alphabets_and_signs():
    text = "Опора №3 «Кран» — 15XФ, 20 °С, 5 кH, 10 cм, Н·м, кгс/cм2, ґрунт, з'єднання, § 5"
    assert read_document(f"a: {text}".encode("cp1251"), "a.yaml").data == {"a": text}


def test_aliases_and_merges_are_read():
    assert read_document(b"a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "a.yaml").data["b"] == {"p": "1", "q": "3"}


@pytest.mark.parametrize(("name", "text"), [("a.yaml", "a: 1\nb: 2\na: 3"), ("a.json", '{"a": 1,\n"b": 2,\n"a": 3}')])
def test_a_repeated_key_is_a_fault_on_its_own_line(name, text):
    assert [f.render("en") for f in read_document(text.encode(), name).faults] == [
        f"{name}:3: a: This key is repeated. Keep one."
    ]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("a.yaml", b"", "empty"),
        ("a.yaml", b"# only a comment\n", "empty"),
        ("a.yaml", b"- a list\n", "key: value"),
        ("a.yaml", b"a:\n\tb: 1\n", ":2: The line is indented with a tab"),
        ("a.yaml", b"a: 1\ntitle: b: c\n", ":2: This is not valid YAML"),
        ("a.yaml", b"a: 1\n---\nb: 2\n", ":3: A second document"),
        ("a.yaml", b"a: !!python/object/apply:os.system [ls]", "tags"),
        ("a.yaml", b"a: &a [*a]", "No anchor"),
        ("a.yaml", b"a: 1\nb: \x00\n" + b"c" * 40, ":2: This is not plain text"),
        ("a.yaml", "a: Пята\n".encode() + "b: Пята".encode("cp1251"), ":2: The text is damaged"),
        ("a.yaml", "title: Pièce tournante".encode("cp1252"), "Save it as UTF-8"),
        ("a.yaml", "title: Кольцевая пята".encode("cp866"), "Save it as UTF-8"),
        ("a.yaml", "title: Пята".encode("gbk"), "Save it as UTF-8"),
        ("a.yaml", BOMB.encode(), "more than 200000 values"),
        ("a.yaml", b"a: &a 1\nb: [" + b"*a, " * 1001 + b"]", "more than 1000 YAML aliases"),
        ("a.yaml", b"a: " + b"[" * 100_000, "nested more than 20"),
        ("a.json", b"[" * 100_000, "nested more than 20"),
        ("a.toml", b"a = " + b"[" * 100_000, "nested more than 20"),
        ("a.toml", b"a" + b".a" * 100_000 + b" = 1", "nested more than 20"),
        ("a.toml", b"[a" + b".a" * 100_000 + b"]", "nested more than 20"),
        ("a.json", b'{\n"a": 1,\n}', ":[23]: This is not valid JSON"),
        ("a.toml", b"a = 1\nb = 50 kN", ":2: This is not valid TOML"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_file_is_refused_with_its_cause(name, content, says):
    with pytest.raises(InputError, match=says):
        read_document(content, name)


def test_a_huge_or_missing_file_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_bytes(b"#" * 2_000_001)
    for name, says in (("big.yaml", "larger than 2 MB"), ("none.yaml", "no such file")):
        with pytest.raises(InputError, match=says):
            tribocheck.check(tmp_path / name)
