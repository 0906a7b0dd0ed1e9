"""Makes the Word file. python-docx is loaded only when one is asked for."""

from pathlib import Path

from tribocheck.engine.outcome import Outcome
from tribocheck.files import write_atomically
from tribocheck.messages import InputError, Language, Message
from tribocheck.note.content import NoteContent
from tribocheck.note.making import write_note
from tribocheck.note.templates import TemplateName

SUFFIX = ".docx"


def word_bytes(outcome: Outcome, language: Language) -> bytes:
    try:
        from tribocheck.word.blocks import WordNote
    except ImportError as error:
        raise InputError.of(Message("word.no_library", problem=error)) from error
    content = NoteContent(outcome, language)
    try:
        return WordNote(content).written()
    except InputError:
        raise
    except Exception as error:  # python-docx and lxml have no common class of errors
        raise InputError.of(Message("word.failed", problem=f"{type(error).__name__}: {error}")) from error


def write_note_or_copy(outcome: Outcome, path: Path, language: Language, template: TemplateName) -> None:
    """In the format that the name asks for."""
    if path.suffix.lower() == SUFFIX:
        write_atomically(path, word_bytes(outcome, language))
    else:
        write_note(outcome, path, language, template)
