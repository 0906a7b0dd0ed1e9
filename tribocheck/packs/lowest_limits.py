"""The lowest limits of temperature among the shipped materials, below which a design needs no limit of its own."""

from functools import cache

from tribocheck.files import packaged
from tribocheck.model.material import MaterialFile
from tribocheck.packs.pack_files import read_pack
from tribocheck.reading.formats import read_document
from tribocheck.units.kinds import KINDS
from tribocheck.units.reading import read_quantity

GENERAL_LIMIT = "allowable_temperature"


@cache
def _shipped_materials() -> list[MaterialFile]:
    files = [file for file in read_pack(packaged("rules"), "") if file.name.startswith("materials/")]
    return [MaterialFile.model_validate(read_document(file.content, file.name).data) for file in files]


@cache
def lowest_temperature_limit(name: str, material_kinds: tuple[str, ...]) -> float:
    """The lowest such limit of any shipped material of these kinds; if none has it, of any shipped material at all."""
    materials = _shipped_materials()
    limits = [m.properties[name] for m in materials if m.kind in material_kinds and name in m.properties]
    limits = limits or [m.properties[GENERAL_LIMIT] for m in materials if GENERAL_LIMIT in m.properties]
    return min(read_quantity(str(limit.value or limit.min), KINDS["temperature"]) for limit in limits)
