"""The Python interface."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pint
from numpy.typing import ArrayLike, NDArray

from tribocheck.cases.case_loader import load_case_file, load_case_mapping
from tribocheck.cases.inputs import read_inputs
from tribocheck.cases.lists import rule_for_keys
from tribocheck.engine.checking import check_case
from tribocheck.engine.export import omissions_data, result_data, warnings_data
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.verdicts import PASS, ROW_VERDICTS
from tribocheck.formula.values import only
from tribocheck.messages import LANGUAGES, Fault, InputError, Language, Message, Place, Refusal, did_you_mean
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.parts import BASES, METHODS, Basis, Method, Verdict
from tribocheck.packs.library import Library, PackPaths, office_packs, open_library
from tribocheck.reading.settings import Office, find_office

PathName = str | os.PathLike[str]


def _one_of(word: Any, choices: tuple[Any, ...], key: str) -> Any:
    if not isinstance(word, str) or word.lower() not in choices:
        message = Message("reading.unknown_choice", word=word, choices=", ".join(choices))
        raise InputError([Fault(message, Place(key=key))])
    return word.lower()


def _library(office: Office, rules: PathName | PackPaths) -> Library:
    return open_library(office_packs(office, [rules] if isinstance(rules, str | os.PathLike) else rules))


class Result:
    """The result of one case."""

    def __init__(self, outcome: Outcome, language: Language, office: Office) -> None:
        self._office = office
        self._outcome = outcome
        self._language = language

    @property
    def verdict(self) -> Verdict:
        return self._outcome.verdict

    @property
    def warnings(self) -> list[dict[str, str]]:
        return warnings_data(self._outcome.warnings, self._language)

    @property
    def not_checked(self) -> list[dict[str, Any]]:
        """The ways of failing that the verdict does not cover."""
        return omissions_data(self._outcome.not_checked, self._language)

    def to_dict(self) -> dict[str, Any]:
        """What `tribocheck check --json` prints."""
        return result_data(self._outcome, self._language)

    def write_note(self, path: PathName, *, template: PathName | None = None) -> Path:
        """Writes the note as `.pdf`, `.html` or `.docx` (a working copy, with no template), and returns its path."""
        from tribocheck.word.document import write_note_or_copy

        write_note_or_copy(self._outcome, Path(path), self._language, template or self._office.template or "default")
        return Path(path)

    def __bool__(self) -> bool:
        # Otherwise `if check(case):` would pass every design.
        return self.verdict == "pass"

    def __repr__(self) -> str:
        return f"<Result {self._outcome.case.rule.id}: {self.verdict}>"


def check(
    case: PathName | Mapping[str, Any], *, rules: PathName | PackPaths = (), language: Language | None = None
) -> Result:
    """Checks a case file, or a mapping with the same keys. Bad input raises InputError."""
    language = language and _one_of(language, LANGUAGES, "language")
    try:
        office = find_office(Path() if isinstance(case, Mapping) else Path(case))
        library = _library(office, rules)
        loaded = load_case_mapping(case, library) if isinstance(case, Mapping) else load_case_file(Path(case), library)
        return Result(check_case(loaded), language or loaded.header.language or office.language or "en", office)
    except InputError as error:
        raise InputError(error.faults, language or error.language) from None


class Evaluation:
    """The results of many designs. Every array has the broadcast shape of the inputs."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    def _whole(self, values: ArrayLike) -> NDArray[Any]:
        return np.array(np.broadcast_to(values, self._outcome.shape))

    @property
    def passed(self) -> NDArray[np.bool_]:
        return self._whole(self._outcome.codes == PASS)

    @property
    def verdict(self) -> NDArray[np.str_]:
        """`pass`, `fail` or `incomplete`; `error` where the inputs are impossible."""
        return self._whole(np.array(ROW_VERDICTS)[self._outcome.codes])

    @property
    def utilisation(self) -> NDArray[np.float64]:
        """That of the governing check; NaN where there is none."""
        return self._whole(self._outcome.utilisation)

    @property
    def warnings(self) -> list[dict[str, Any]]:
        """Each has `id`, `message`, and `where`, a boolean array."""
        warnings = self._outcome.warnings
        return [
            data | {"where": self._whole(notice.where)}
            for data, notice in zip(warnings_data(warnings, "en"), warnings, strict=True)
        ]

    @property
    def not_checked(self) -> list[dict[str, Any]]:
        """Each has `id`, `message`, `needs` and `where`."""
        omissions = self._outcome.not_checked
        return [
            data | {"where": self._whole(omission.where)}
            for data, omission in zip(omissions_data(omissions, "en"), omissions, strict=True)
        ]

    @property
    def errors(self) -> list[dict[str, Any]]:
        """Why designs are impossible: each has `message` and `where`."""
        return [
            {"message": bad.fault.render("en"), "where": self._whole(bad.where)} for bad in self._outcome.bad_inputs
        ]

    def value(self, method: Method, name: str) -> "pint.Quantity[Any]":
        """A step's values by one method; NaN where they do not exist."""
        point = self._outcome.parts[""].assessments[""].point
        steps = {name: step for name, step in point.design.rule.steps.items() if step.kind.numeric}
        if name not in steps:
            raise InputError.of(Message("formula.unknown_symbol", name=name, remedy=did_you_mean(name, steps)))
        values = only(point.value(_one_of(method, METHODS, "method"), name), ~self._outcome.invalid)
        return pint.Quantity(self._whole(values), steps[name].kind.coherent)

    def __bool__(self) -> bool:
        raise TypeError("An evaluation holds many verdicts. Use .passed.all() or .passed.any().")


def evaluate(
    rule: str,
    /,
    *,
    material: str | None = None,
    basis: Basis = "conservative",
    rules: PathName | PackPaths = (),
    **inputs: Any,
) -> Evaluation:
    """Checks many designs at once. An input is text with a unit, a Quantity, or plain numbers where it has no unit.

    A fault that all the designs share raises InputError. A design that alone is impossible gets the verdict `error`.
    """
    library = _library(find_office(Path()), rules)
    library.require_sound()
    try:
        compiled = rule_for_keys(library.rule(rule), inputs)
        supplier = library.material(material, compiled) if material is not None else None
    except Refusal as refusal:
        raise InputError.of(refusal.message) from None
    read = read_inputs(compiled, inputs, lambda key: Place(key=key))
    shapes = {name: np.shape(entry.value) for name, entry in read.entries.items()}
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise InputError.of(Message("cases.shapes_differ", shapes=listed)) from None
    design = Design(
        compiled, read.entries, supplier, _one_of(basis, BASES, "basis"), unreadable=frozenset(read.unreadable)
    )
    return Evaluation(check_case(Case.unwritten(design, {"": design}, read.faults)))
