"""The arrays that kernels take and give."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Numbers = float | Array  # one value for all designs, or one for each


def flattened(*values: Numbers) -> list[Array]:
    """The values as rows of one length, with an entry for each design."""
    return [array.astype(float).ravel() for array in np.broadcast_arrays(*values)]
