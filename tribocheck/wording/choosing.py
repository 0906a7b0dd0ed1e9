"""The choices that pass, as a table and the lines below it."""

from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.studies.choosing import Choosing
from tribocheck.wording.summary import NOTHING, omissions_line, utilisation_text


def choice_rows(found: Choosing, language: Language) -> list[list[object]]:
    rows: list[list[object]] = []
    for option in found.passing:
        check, rule = option.outcome.governing.governing_check, option.outcome.case.rule
        if not rows:
            labels = [rule.quantities[name].label for name in option.measures]
            rows.append([found.key, *labels, Message("note.utilisation"), Message("note.governing_check")])
        judged = [utilisation_text(check, language), check.spec.label] if check else [NOTHING, NOTHING]
        rows.append([option.word, *option.measures.values(), *judged])
    return rows


def choice_lines(found: Choosing) -> list[Words]:
    lines: list[Words] = [] if found.passing else [Message("tables.no_choice", name=found.key)]
    lines += [Message(f"tables.choices_{key}", names=Joined(words)) for key, words in sorted(found.others.items())]
    omissions = {each.id: each for option in found.passing for each in option.outcome.omissions}
    return [*lines, omissions_line(list(omissions.values()))] if omissions else lines


def choice_warnings(found: Choosing) -> list[Words]:
    """Each once, naming the choices that carry it unless all do."""
    carriers: dict[str, tuple[Words, list[str]]] = {}
    for option in found.passing:
        said = {omission.id for omission in option.outcome.omissions}
        for notice in (each for each in option.outcome.notices if each.about not in said):
            carriers.setdefault(notice.message.render("en"), (notice.message, []))[1].append(option.word)
    own = [
        message if len(words) == len(found.passing) else Joined([Joined(words), message], ": ")
        for message, words in carriers.values()
    ]
    return [*found.warnings, *own]
