"""`size` within tolerances, against the verdict of the same case, as whole processes."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import yaml

from benchmarks.commands import EXAMPLES, TRIBOCHECK, python
from benchmarks.measuring import Row, at_most, best_times

PIN_TOLERANCES = {
    "radial_load": "20 kN +/- 10 %",
    "diameter": "50 f7",
    "length": "60 +/- 0.2 mm",
    "diametral_clearance": "0.08..0.12 mm",
    "elastic_modulus": "100..110 GPa",
}
FILM = {
    "radial_load": "3 kN",
    "diameter": "50 mm",
    "length": "40 mm",
    "diametral_clearance": "H7/e7",
    "speed": "3000 rpm",
}


def sizing() -> Iterator[Row]:
    pin = yaml.safe_load((EXAMPLES / "oscillating-pin.yaml").read_bytes())
    pin["inputs"] |= PIN_TOLERANCES
    film, pack = {"rule": "timed-film", "inputs": FILM}, ("--rules", Path(__file__).with_name("film-pack"))
    with tempfile.TemporaryDirectory() as folder:
        for work, case, options, names, limit in (
            ("a pin with 5 tolerances and a duty cycle", pin, (), ("length", "radial_load"), 3),
            ("a rule with a root and a fit", film, pack, ("radial_load", "speed"), 5),
        ):
            (path := Path(folder, "case.yaml")).write_text(yaml.safe_dump(case))
            verdict = partial(python, *TRIBOCHECK, "check", path, "--no-pdf", *options)
            for name in names:
                times = best_times(
                    partial(python, *TRIBOCHECK, "size", path, "--for", name, *options), verdict, rounds=5
                )
                yield at_most(f"`size --for {name}`, {work}", "its verdict", limit, *times)
