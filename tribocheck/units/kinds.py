"""The kinds of quantity that a rule can name, and the units in which each is shown."""

from dataclasses import dataclass
from typing import Literal

from tribocheck.messages import Message

UnitSystem = Literal["si", "inch", "kgf"]


@dataclass(frozen=True)
class Kind:
    name: str
    coherent: str = ""  # the SI unit of every stored value
    si: str = ""
    inch: str = ""
    kgf: str = ""
    # Degrees, rpm and °C do not take part in arithmetic, so formulas show the coherent unit.
    coherent_in_formulas: bool = False
    # The least and largest size, in the coherent unit, of an input whose rule names no range. They are our own
    # judgement, wider than any machine.
    usual: tuple[float, float] | None = None

    @property
    def numeric(self) -> bool:
        return self.name not in ("choice", "outline", "material")

    @property
    def label(self) -> Message:
        return Message(f"kinds.{self.name}", unit=self.si)

    def display_unit(self, system: UnitSystem = "si") -> str:
        return {"si": self.si, "inch": self.inch, "kgf": self.kgf}[system] or self.si or self.coherent


KINDS = {
    kind.name: kind
    for kind in (
        Kind("number", usual=(1e-9, 1e6)),
        Kind("count", usual=(1, 1e9)),
        Kind("choice"),
        Kind("outline"),
        Kind("material"),
        Kind("length", "m", "mm", "in", usual=(1e-8, 20)),
        Kind("area", "m^2", "mm^2", "in^2", usual=(1e-9, 100)),
        Kind("volume", "m^3", "mm^3", "in^3", usual=(1e-12, 100)),
        Kind("per_length", "1/m", "mm^-1", "in^-1", usual=(1e-4, 1e6)),
        Kind("angle", "rad", "°", coherent_in_formulas=True, usual=(1e-6, 100)),
        Kind("time", "s", usual=(1e-6, 3.6e9)),
        Kind("mass", "kg", inch="lb", usual=(1e-6, 1e7)),
        Kind("force", "N", "kN", "lbf", "kgf", usual=(1e-3, 1e8)),
        Kind("force_per_length", "N/m", "N/mm", "lbf/in", "kgf/cm", usual=(1e-2, 1e11)),
        Kind("pressure", "Pa", "MPa", "psi", "kgf/cm^2", usual=(1, 8e9)),
        Kind("modulus", "Pa", "GPa", "ksi", "kgf/mm^2", usual=(1e5, 1.3e12)),
        Kind("torque", "N*m", "N*m", "lbf*in", "kgf*m", usual=(1e-6, 1e8)),
        Kind("energy", "J", "J", "lbf*ft", "kgf*m", usual=(1e-6, 1e10)),
        Kind("power", "W", "W", "hp", usual=(1e-6, 1e8)),
        Kind("speed", "m/s", "m/s", "ft/min", usual=(1e-9, 300)),
        Kind("rotational_speed", "rad/s", "rpm", coherent_in_formulas=True, usual=(1e-6, 5e4)),
        Kind("pv", "Pa*m/s", "MPa*m/s", "psi*ft/min", "kgf*m/(cm^2*s)", usual=(10, 5e8)),
        Kind("temperature", "K", "°C", "°F", coherent_in_formulas=True, usual=(73.15, 1773.15)),
        Kind("temperature_difference", "K", usual=(1e-3, 1500)),
        Kind("per_temperature", "1/K", usual=(1e-10, 10)),
        Kind("heat_transfer_coefficient", "W/(m^2*K)", usual=(0.5, 5e4)),
        Kind("thermal_conductance", "W/K", usual=(1e-4, 1e6)),
        Kind("viscosity", "Pa*s", usual=(1e-6, 1e3)),
        Kind("kinematic_viscosity", "m^2/s", "mm^2/s", usual=(1e-7, 1)),
        Kind("frequency", "1/s", "Hz", usual=(1e-8, 1e5)),
        Kind("inertia", "kg*m^2", inch="lb*ft^2", usual=(1e-10, 1e9)),
        Kind("density", "kg/m^3", inch="lb/in^3", usual=(0.05, 2.5e4)),
        Kind("conductivity", "W/(m*K)", usual=(0.01, 2500)),
        Kind("specific_heat", "J/(kg*K)", usual=(100, 1.5e4)),
        Kind("volumetric_heat_capacity", "J/(m^3*K)", "MJ/(m^3*K)", usual=(100, 1e7)),
        Kind("wear_factor", "m^3/(N*m)", "mm^3/(N*m)", "in^3*min/(lbf*ft*h)", usual=(1e-20, 1e-9)),
    )
}
NUMBER = KINDS["number"]
LENGTH = KINDS["length"]
HARDNESS_SCALES = ("HB", "HBW", "HV", "HRC", "HRB", "HRA", "HS")


def scale_kind(scale: str) -> Kind:
    """A reading on a scale, such as 58 HRC. It converts to nothing, and enters a formula as a plain number."""
    return Kind("scale", si=scale, coherent_in_formulas=True, usual=(0.1, 1e4))
