"""The array types of the compiled loops.

Uncompiled they are NumPy arrays. Compiled, `arrays.pxd` makes them typed memoryviews.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Flags = NDArray[np.uint8]
