import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from hydrareg import Registry
from tests.support import PIPE, PIPE_INPUTS, PIPE_LOSS, STEP_INPUTS


def test_threads_share_a_cold_registry(monkeypatch):
    monkeypatch.setenv("HYDRAREG_CACHE", "off")
    registry = Registry()

    def loss_per_metre(length):
        given = [length, [length], f"{length * 100} cm"][length % 3]
        return float(sum(registry.evaluate(PIPE, PIPE_INPUTS | {"l": given}).to_pandas()["dP"])) / length

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(loss_per_metre, range(1, 121))) == pytest.approx([PIPE_LOSS] * 120, rel=1e-6)


def test_a_pickled_model_runs_in_a_process_that_lacks_its_spec(step):
    model = Registry(file := step()).get_model("step")
    parcel = pickle.dumps((model, model.function("zeta", list(STEP_INPUTS)), STEP_INPUTS))
    file.unlink()
    script = "import pickle, sys; m, f, x = pickle.load(sys.stdin.buffer); print(m.evaluate(x)['zeta'], f(**x))"
    assert subprocess.check_output([sys.executable, "-c", script], input=parcel).split() == [b"0.5625"] * 2
