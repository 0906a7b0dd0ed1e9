"""The kernels by name, with the kinds that each takes and gives."""

from importlib import import_module

import numpy as np

from tribocheck.formula.functions import ELEMENTARY, Function, Functions
from tribocheck.formula.tree import Node
from tribocheck.units.kinds import KINDS


def _kernel(location: str, takes: str, gives: str) -> Function:
    """The function at `module.name`, with the kinds of its arguments and of its result."""
    module, name = location.split(".")

    def compute(*args: object) -> object:
        """The kernel's value. It is imported on first use: scipy and shapely would slow every other check."""
        with np.errstate(all="ignore"):
            return getattr(import_module(f"tribocheck.kernels.{module}"), name)(*args)

    return Function(compute, tuple(KINDS[kind] for kind in takes.split()), KINDS[gives])


_WEAR_LAW = "outline length per_length number number"

KERNELS: Functions = {
    "hertz_axis_ratio": _kernel("hertz.axis_ratio", "number", "number"),
    "elliptic_k": _kernel("elliptic.first_kind", "number", "number"),
    "elliptic_e": _kernel("elliptic.second_kind", "number", "number"),
    "loaded_cosine_sum": _kernel("load_sharing.cosine_sum", "count number", "number"),
    "loaded_share": _kernel("load_sharing.most_loaded_share", "count number", "number"),
    "axis_shear": _kernel("subsurface.shear", "number number number", "number"),
    "axis_mises": _kernel("subsurface.mises", "number number number", "number"),
    "shear_peak_depth": _kernel("subsurface.shear_peak_depth", "number number", "number"),
    "mises_peak_depth": _kernel("subsurface.mises_peak_depth", "number number", "number"),
    "shear_fade_depth": _kernel("subsurface.shear_fade_depth", "number number number", "number"),
    "slab_rise": _kernel("slab.rise", "number number", "number"),
    "slab_peak_time": _kernel("slab.peak_time", "number", "number"),
    "hole_lower_deviation": _kernel("fits.hole_lower", "choice length", "length"),
    "hole_upper_deviation": _kernel("fits.hole_upper", "choice length", "length"),
    "shaft_lower_deviation": _kernel("fits.shaft_lower", "choice length", "length"),
    "shaft_upper_deviation": _kernel("fits.shaft_upper", "choice length", "length"),
    "sector": _kernel("pads.sector", "length length angle", "outline"),
    "circle": _kernel("pads.circle", "length length", "outline"),
    "lowest_y": _kernel("pads.lowest_y", "outline", "length"),
    "highest_y": _kernel("pads.highest_y", "outline", "length"),
    "farthest_radius": _kernel("pads.farthest_radius", "outline", "length"),
    "inner_crossing": _kernel("pads.inner_crossing", "outline", "length"),
    "outer_crossing": _kernel("pads.outer_crossing", "outline", "length"),
    "area": _kernel("pads.area", "outline", "area"),
    "integral_y": _kernel("pads.integral_y", "outline", "volume"),
    "integral_rho": _kernel("pads.integral_rho", "outline", "volume"),
    "integral_1_over_rho": _kernel("pads.integral_1_over_rho", "outline", "length"),
    "integral_y_over_rho": _kernel("pads.integral_y_over_rho", "outline", "area"),
    "integral_yy_over_rho": _kernel("pads.integral_yy_over_rho", "outline", "volume"),
    "nearest_radius": _kernel("pads.nearest_radius", "outline", "length"),
    "pressure_shape_integral": _kernel("pad_pressure.shape_integral", _WEAR_LAW, "area"),
    "pressure_shape_peak": _kernel("pad_pressure.shape_peak", _WEAR_LAW, "number"),
    "pressure_centre": _kernel("pad_pressure.centre", _WEAR_LAW, "length"),
    "pressure_centre_at_lift": _kernel("pad_pressure.centre_at_lift", "outline length number number", "length"),
    "gradient_for_centre": _kernel("pad_pressure.gradient_for", "outline length length number number", "per_length"),
}
FUNCTIONS: Functions = {**ELEMENTARY, **KERNELS}
# These take milliseconds for each design, so a rule may call only so many, and only in its steps.
COSTLY = {name for name in KERNELS if name.startswith(("area", "integral_", "pressure_", "gradient_", "loaded_"))}
# These read a standard's table, so they solve no equation that a note could show.
TABULATED = {name for name in KERNELS if name.endswith("_deviation")}


def calls_kernel(node: Node) -> bool:
    """Whether this node of a formula is a call of a kernel."""
    return node.op == "call" and node.text in KERNELS
