"""Time and working memory against the number of points."""

import tracemalloc
from functools import partial

import hydrareg
from tests.benchmarks.case import MODEL, pipe_inputs
from tests.benchmarks.timing import in_turns, table


def _working_bytes(call):
    tracemalloc.start()
    result = call()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak - result["dP"].nbytes - result.valid.nbytes


def report():
    rows = []
    for power in (5, 6, 7):
        call = partial(hydrareg.evaluate, MODEL, pipe_inputs(10**power), outputs=["dP"])
        (seconds,) = in_turns(call, rounds=9)
        rows.append([f"1e{power}", f"{seconds * 1e9 / 10**power:.0f}", f"{_working_bytes(call) / 1e6:.1f}"])
    print(table(["Points", "ns per point", "MB beyond inputs and outputs"], rows))
    return []
