"""A case file put into the form. A bad value opens, to be corrected in its field. What has no field does not open."""

from collections.abc import Iterator, Mapping
from typing import Any

from tribocheck.cases.case_loader import load_case
from tribocheck.cases.cycles import SHARE
from tribocheck.cases.inputs import find_input
from tribocheck.cases.lists import BadList, numbered, rule_for_keys
from tribocheck.messages import InputError, Language, Message, Refusal
from tribocheck.model.case_file import CaseFile, PartFile, QuantityFile
from tribocheck.model.schema import fold_key
from tribocheck.packs.library import Library
from tribocheck.reading.formats import read_document
from tribocheck.web.form import Form, Override, QuantityRow
from tribocheck.web.part_form import PartForm, field_text

_NO_FIELD = Message("web.no_field")


def opened_form(content: bytes, name: str, library: Library, language: Language) -> Form:
    """The form that holds all that the case says. If there is none, the case's own faults are raised."""
    try:
        document = read_document(content, name)
        header = document.validate(CaseFile)
        keys = header.model_fields_set
        if document.faults or ("parts" in keys and keys & {"rule", "inputs", "material", "require"}):
            raise Refusal(_NO_FIELD)
        return _form_of(header, library, language)
    except (Refusal, InputError, BadList):
        faults = load_case(content, name, library).faults
        raise InputError(faults) if faults else InputError.of(_NO_FIELD, name) from None


def _one_line(text: str) -> str:
    """A browser would join the lines of a field with nothing between them."""
    return " ".join(text.splitlines())


def _form_of(header: CaseFile, library: Library, language: Language) -> Form:
    form = Form({f"document.{key}": str(value or "") for key, value in header.document})
    alone = PartFile.model_construct(**{key: getattr(header, key) for key in PartFile.model_fields})
    form.quantities = [_quantity_row(name, spec) for name, spec in header.quantities.items()]
    changed = [fold_key(key) for inputs in header.load_cases.values() for key in inputs]
    for name, spec in (header.parts or {"": alone}).items():
        form.parts.append(_part_form(name, spec, changed, form.fields, library))
    form.fields |= {"title": header.title, "basis": header.basis, "units": header.units}
    form.fields["language"] = header.language or language
    if len(set(map(_one_line, header.load_cases))) < len(header.load_cases):
        raise Refusal(_NO_FIELD)
    for label, inputs in header.load_cases.items():
        form.overrides += list(_overrides(form, _one_line(label), inputs)) or [Override(_one_line(label))]
    form.fields |= {name: _one_line(text) for name, text in form.fields.items()}
    return form


def _quantity_row(name: str, spec: QuantityFile) -> QuantityRow:
    label = spec.label and (spec.label.en if spec.label.en == spec.label.ru else vars(spec.label))
    texts = (field_text(spec.value), field_text(label) if label else "", spec.symbol or "")
    return QuantityRow(name, *texts, spec.kind.name if spec.kind else "")


def _part_form(name: str, spec: PartFile, changed: list[str], fields: dict[str, str], library: Library) -> PartForm:
    """`changed` are the addresses that load cases set, which may call for further entries of a list."""
    rule, prefix = library.rule(spec.rule), fold_key(f"{name}." if name else "")
    inputs = {key: typed for key, (typed, _) in numbered(rule, spec.inputs).items()}
    keys = [*inputs, *(address.removeprefix(prefix) for address in changed if address.startswith(prefix))]
    part = PartForm(rule_for_keys(rule, keys), fields, name)
    part.fill(inputs)
    material = library.material(spec.material, rule).spec if spec.material else None
    required = set(map(fold_key, spec.require))
    if required - {*rule.spec.checks, *part.rule.spec.checks, *part.rule.spec.not_checked}:
        raise Refusal(_NO_FIELD)
    if material and material.kind not in rule.spec.material_kinds:
        raise Refusal(_NO_FIELD)
    fields |= {part.own_field("title"): spec.title, part.own_field("material"): material.id if material else ""}
    fields |= {f"require.{part.prefix}{check}": "on" for check in required}
    return part


def _overrides(form: Form, label: str, inputs: Mapping[str, Any]) -> Iterator[Override]:
    for address, value in inputs.items():
        part, key = form.locate(address)
        is_share = fold_key(address) == SHARE and not (part and SHARE in part.rule.spellings)
        if part is None or is_share:
            yield Override(label, SHARE if is_share else address, field_text(value))
        else:
            text = part.as_text(find_input(part.rule, key)[0], value)
            yield Override(label, (part.prefix if part.name else address.removesuffix(key)) + fold_key(key), text)
