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
        Kind("number"),
        Kind("count"),
        Kind("choice"),
        Kind("outline"),
        Kind("material"),
        Kind("length", "m", "mm", "in"),
        Kind("area", "m^2", "mm^2", "in^2"),
        Kind("volume", "m^3", "mm^3", "in^3"),
        Kind("per_length", "1/m", "mm^-1", "in^-1"),
        Kind("angle", "rad", "°", coherent_in_formulas=True),
        Kind("time", "s"),
        Kind("mass", "kg", inch="lb"),
        Kind("force", "N", "kN", "lbf", "kgf"),
        Kind("force_per_length", "N/m", "N/mm", "lbf/in", "kgf/cm"),
        Kind("pressure", "Pa", "MPa", "psi", "kgf/cm^2"),
        Kind("modulus", "Pa", "GPa", "ksi", "kgf/mm^2"),
        Kind("torque", "N*m", "N*m", "lbf*in", "kgf*m"),
        Kind("energy", "J", "J", "lbf*ft", "kgf*m"),
        Kind("power", "W", "W", "hp"),
        Kind("speed", "m/s", "m/s", "ft/min"),
        Kind("rotational_speed", "rad/s", "rpm", coherent_in_formulas=True),
        Kind("pv", "Pa*m/s", "MPa*m/s", "psi*ft/min", "kgf*m/(cm^2*s)"),
        Kind("temperature", "K", "°C", "°F", coherent_in_formulas=True),
        Kind("temperature_difference", "K"),
        Kind("heat_transfer_coefficient", "W/(m^2*K)"),
        Kind("thermal_conductance", "W/K"),
        Kind("viscosity", "Pa*s"),
        Kind("kinematic_viscosity", "m^2/s", "mm^2/s"),
        Kind("frequency", "1/s", "Hz"),
        Kind("inertia", "kg*m^2", inch="lb*ft^2"),
        Kind("density", "kg/m^3", inch="lb/in^3"),
        Kind("conductivity", "W/(m*K)"),
        Kind("specific_heat", "J/(kg*K)"),
        Kind("wear_factor", "m^3/(N*m)", "mm^3/(N*m)", "in^3*min/(lbf*ft*h)"),
    )
}
NUMBER = KINDS["number"]
LENGTH = KINDS["length"]
HARDNESS_SCALES = ("HB", "HBW", "HV", "HRC", "HRB", "HRA", "HS")


def scale_kind(scale: str) -> Kind:
    """A reading on a scale, such as 58 HRC. It converts to nothing, and enters a formula as a plain number."""
    return Kind("scale", si=scale, coherent_in_formulas=True)
