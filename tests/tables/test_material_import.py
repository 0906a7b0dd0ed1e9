import pytest

import tribocheck
from tests.samples import case

HEADER = "id;name;kind;source;allowable_pressure [kgf/cm^2];allowable_pv, МПа·м/с\n"
ROWS = "БрХ-1;Бронза: особая;bearing;СТП 12;100;9,5\nwb-3;=Bronze;bearing;СТП 12;180..200;-\n"


@pytest.fixture
def import_rows(run, tmp_path):
    def command(rows, *options):
        (tmp_path / "list.csv").write_text(HEADER + rows, encoding="cp1251")
        return run("materials", "import", "list.csv", "--into", "pack", *options)

    return command


def limit(material, pack):
    data = tribocheck.check(case("thrust-pivot", material=material, allowable_pressure=None), rules=pack).to_dict()
    return data["inputs"]["allowable_pressure"]["value"]


def test_each_row_becomes_a_material(import_rows, tmp_path):
    assert import_rows(ROWS).returncode == 0
    assert [limit(name, tmp_path / "pack") for name in ("брх-1", "wb-3")] == pytest.approx([9.80665e6, 17.65197e6])


@pytest.mark.parametrize(
    "row",
    ["x;X;bearing;;1;1", "x;X;bearing;S;much;1", "x;X;bearing;S;-5;1", "wb-3;X;bearing;S;1;1", "nylon;X;bearing;S;1;1"],
)
def test_one_faulty_row_imports_nothing(row, import_rows, tmp_path):
    done = import_rows(f"{ROWS}{row}\n")
    assert (done.returncode, "list.csv:4" in done.stderr, (tmp_path / "pack").exists()) == (2, True, False)


def test_nothing_is_overwritten_unasked(import_rows, tmp_path):
    assert [import_rows(ROWS).returncode for _ in range(2)] == [0, 0]
    changed = ROWS.replace(";100;", ";50;")
    assert (import_rows(changed).returncode, limit("БрХ-1", tmp_path / "pack")) == (2, pytest.approx(9.80665e6))
    assert import_rows(changed, "--replace").returncode == 0
    assert limit("БрХ-1", tmp_path / "pack") == pytest.approx(4.903325e6)
