import jsonschema
import pytest
import yaml

from tests.samples import EXAMPLES, ROOT, case
from tribocheck.packs.json_schemas import json_schema
from tribocheck.packs.library import open_library


def validator(name):
    schema = json_schema(name, open_library(), "en")
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize(("name", "folder"), [("rule", "elements"), ("block", "blocks"), ("material", "materials")])
def test_the_shipped_files_fit_their_schemas(name, folder):
    check = validator(name)
    for path in (ROOT / "rules" / folder).iterdir():
        assert [error.message for error in check.iter_errors(yaml.safe_load(path.read_bytes()))] == [], path
    assert not check.is_valid({"id": "x", "misspelt": 1})


def test_the_case_schema_knows_each_rules_inputs():
    check = validator("case")
    for path in EXAMPLES:
        data = yaml.safe_load(path.read_bytes())
        data["document"] = {key: str(value) for key, value in data.get("document", {}).items()}
        assert [error.message for error in check.iter_errors(data)] == [], path
    assert not check.is_valid(case("thrust-pivot", ball_count=3))
