"""A million rows through `hydrareg batch`."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.benchmarks.case import LENGTH, MODEL, NU, RANGES, RHO, pipe_inputs
from tests.benchmarks.timing import table

ROWS = 1_000_000
MOST_MEGABYTES = 300
# A child inherits its parent's peak, so a small process in between does the measuring.
MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
"""


def report():
    inputs = pipe_inputs(ROWS)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "pipes.csv")
        columns = np.column_stack([inputs[name] for name in RANGES])
        np.savetxt(source, columns, "%.6g", ",", header=",".join(RANGES), comments="")
        command = [sys.executable, "-m", "hydrareg", "batch", MODEL, source, f"l={LENGTH}", f"rho={RHO}", f"nu={NU}"]
        start = time.perf_counter()
        printed = subprocess.check_output([sys.executable, "-c", MEASURE, *command, "-o", Path(folder, "losses.csv")])
        seconds, megabytes = time.perf_counter() - start, float(printed.split()[-1])
    print(table(["CSV rows", "Seconds", "Peak MB"], [[f"{ROWS:,}", f"{seconds:.0f}", f"{megabytes:.0f}"]]))
    return [f"Batch took over {MOST_MEGABYTES} MB"] if megabytes > MOST_MEGABYTES else []
