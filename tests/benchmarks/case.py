"""The pipe that both hydrareg and fluids can calculate."""

import numpy as np

MODEL = "pipe-circular-nonuniform"
RHO, NU, LENGTH = 998.2061, 1.00339695e-6, 10.0
RANGES = {"Q": (1e-3, 1e-1), "D0": (0.05, 0.3), "roughness": (1e-6, 3e-4)}


def pipe_inputs(count):
    random = np.random.default_rng(0)
    varied = {name: random.uniform(low, high, count) for name, (low, high) in RANGES.items()}
    return varied | {"l": LENGTH, "rho": RHO, "nu": NU}
