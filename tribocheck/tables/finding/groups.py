"""Judges the upper tier of a field's header, which may give the column to another part or another role."""

from collections.abc import Sequence

from tribocheck.tables.finding.header_text import is_unit
from tribocheck.tables.finding.headers import Tiers, parted
from tribocheck.tables.finding.vocabulary import Field, words_of
from tribocheck.tables.finding.word_forms import is_form_of

_NEUTRAL = words_of(
    "dimension size geometry geometric input initial given data parameter value load force duty operating operation "
    "working service running condition design actual applied main general basic property characteristic drive motion "
    "kinematics material speed temperature part of the and in for "
    "размер габарит геометрия геометрические исходные входные заданные данные параметр значение величина нагрузка "
    "нагружение сила режим работа рабочие условия эксплуатация расчетные фактические основные общие свойства "
    "характеристика привод кинематика материал скорость температура деталь для и в"
)
_LIMITS = words_of(
    "allowable allowed permissible permitted admissible limit capacity rating catalogue "
    "допускаемая допустимая предельная грузоподъемность каталог"
)
_OTHERS = words_of(
    "old previous former minimum housing casing frame flange motor engine gearbox bolt outer outside "
    "старые прежние минимальная корпус рама фланец двигатель электродвигатель редуктор болт наружный"
)


def upper_tiers(tiers: Tiers) -> str:
    return " ".join(parted(tiers)[0][:-1])


def unexplained_words(group: str, field: Field) -> list[str]:
    """Those that neither name the field nor merely gather columns, as `Dimensions` does."""
    own = [word for name in (field.name, *field.other_keys, *field.labels, *field.synonyms) for word in words_of(name)]
    is_limit = any(_is_among(word, _LIMITS) for word in own)
    known = [*_NEUTRAL, *own, *_LIMITS * is_limit]
    words = (word for piece in group.replace(",", " ").split() if not is_unit(piece) for word in words_of(piece))
    return [word for word in words if word[2:] and word.isalpha() and not _is_among(word, known)]


def is_foreign(word: str) -> bool:
    return _is_among(word, (*_LIMITS, *_OTHERS))


def _is_among(word: str, known: Sequence[str]) -> bool:
    return any(is_form_of(word, each) for each in known)
