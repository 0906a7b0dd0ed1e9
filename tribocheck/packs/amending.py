"""Lays amendments over a rule that is being put together."""

from collections.abc import Sequence
from typing import Any

from tribocheck.messages import Message, Text, did_you_mean
from tribocheck.model.amendment import CHANGEABLE, AmendedCheck, AmendmentFile
from tribocheck.model.parts import Source
from tribocheck.model.rule_file import Check
from tribocheck.packs.blocks import Assembly
from tribocheck.packs.parsed import Parsed

_LEVELS = ("required", "optional", "advisory")  # from the strictest


def _tightened(check: Check, change: AmendedCheck, level_was_amended: bool) -> Check:
    level = change.level if "level" in change.model_fields_set else check.level
    shares = [share for share in (check.max_utilisation, change.max_utilisation) if share]
    return check.model_copy(
        update={
            "level": min(level, check.level, key=_LEVELS.index) if level_was_amended else level,
            "max_utilisation": min(shares, default=None),
            "every_basis": check.every_basis or change.every_basis,
        }
    )


def amend(assembly: Assembly, amendments: Sequence[Parsed[AmendmentFile]]) -> None:
    """Where two change one check, the stricter stands; where two add one, both do."""
    checks: dict[str, Check] = assembly.sections["checks"]
    own, levelled = set(checks), set[str]()
    for parsed in amendments:
        spec, source = parsed.spec, Source.model_construct(note=parsed.spec.source)
        added = {}
        for name, check in spec.checks.items():
            if check.that and name in own:
                assembly.faults.append(parsed.document.fault(Message("rules.check_exists"), "checks", name))
            elif check.that:
                fields: dict[str, Any] = dict(check) | {"label": check.label or Text(name, name)}
                key = name if name not in checks else f"{name}_{spec.id.replace('-', '_')}"
                fields["source"] = check.source or source
                added[key] = Check.model_construct(**fields)
        steps = {name: step.model_copy(update={"source": step.source or source}) for name, step in spec.steps.items()}
        for name in steps.keys() & assembly.sections["steps"].keys():
            assembly.faults.append(parsed.document.fault(Message("rules.defined_twice"), "steps", name))
        tables = {
            name: table.model_copy(update={"source": table.source or source})
            for name, table in spec.tables.items()
            if name not in assembly.sections["tables"]
        }
        assembly.add(spec.model_copy(update={"checks": added, "steps": steps, "tables": tables}), parsed.document)
    for parsed in amendments:
        for name, change in parsed.spec.checks.items():
            if change.that:
                continue
            # One for several rules also takes in a block's check under each of its prefixes.
            prefixed = [key for key in checks if assembly.origins["checks", key][1][-1] == name]
            reached = dict.fromkeys([name] * (name in checks) + prefixed * parsed.spec.is_shared)
            if not reached and not parsed.spec.is_shared:
                unknown = Message("cases.unknown_check", name=name, remedy=did_you_mean(name, checks))
                assembly.faults.append(parsed.document.fault(unknown, "checks", name))
            elif not change.model_fields_set or change.model_fields_set - CHANGEABLE:
                assembly.faults.append(parsed.document.fault(Message("rules.check_changes"), "checks", name))
            else:
                for key in reached:
                    checks[key] = _tightened(checks[key], change, key in levelled)
                    levelled |= {key} if "level" in change.model_fields_set else set()
                    assembly.origins["checks", key, "max_utilisation", ""] = (parsed.document, ("checks", name))
