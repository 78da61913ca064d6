"""Against the fluids package, wherever it implements the same formula."""

import fluids
import numpy as np
import pytest
from fluids import fittings

import hydrareg
from hydrareg import evaluate
from tests.support import PIPE, PIPE_INPUTS, PIPE_LOSS, WATER

ANNULUS_RE = 0.005 / (np.pi / 4 * (0.0703 + 0.0431)) / WATER["nu"]
WHITE = fluids.helical_laminar_fd_White(0.07071068 * 0.02 / 1e-6, 0.02, 1.0)
MU = WATER["rho"] * WATER["nu"]
TEE = (0.1023, 0.1023, 0.018917, 0.00633, 90)
CITED = {
    "bed-packed": [fluids.packed_bed.Idelchik(0.0008, 0.4, 0.001, 1000, 0.001)],
    "bend-smooth-circular": [WHITE],
    "coil": [WHITE],
    "component-coefficient": [fittings.Kv_to_K(2.312, 0.015)],
    "entrance-conical-wall": [fittings.entrance_beveled(0.1, 0.003, 45, method="Idelchik")],
    "entrance-rounded": [fittings.entrance_rounded(0.1, 0.0055, method="Idelchik")],
    "entrance-sharp": [fittings.entrance_distance(0.1, 0.0005, 0.02, method="Idelchik")],
    "exit-straight": [fittings.exit_normal()],
    "expansion-sudden": [fittings.diffuser_sharp(0.05, 0.1)],
    "general-circular": [
        fluids.K_from_f(0.02, 10, 0.1),
        fluids.dP_from_K(2, 1000, 2),
        fittings.K_to_Kv(2, 0.1),
        fittings.Kv_to_K(2.312, 0.015),
    ],
    "pipe-annular-nonuniform": [fluids.Colebrook(ANNULUS_RE, 1e-5 / (0.0703 - 0.0431))],
    PIPE: [
        fluids.Colebrook(0.005 / (np.pi / 4 * 0.0703) / WATER["nu"], 1e-5 / 0.0703),
        fluids.one_phase_dP(0.005 * WATER["rho"], WATER["rho"], MU, 0.0703, 1e-5, 1),
    ],
    "tee-converging": [fittings.K_branch_converging_Crane(*TEE), fittings.K_run_converging_Crane(*TEE)],
    "valve-crane": [fittings.K_gate_valve_Crane(0.1, 0.1, 0, fd=0.016)],
    "valve-crane-reduced": [
        fittings.K_ball_valve_Crane(0.05, 0.1, 50, fd=0.016),
        fittings.K_lift_check_valve_Crane(0.05, 0.1, angled=True, fd=0.016),
    ],
    "valve-darby": [fittings.Darby3K(NPS=2, Re=1e4, name="Valve, Angle valve, 45°, full line size, β = 1")],
}


def test_every_value_that_a_spec_credits_to_fluids_comes_from_it():
    credited = {}
    for model in map(hydrareg.get_model, hydrareg.list_models()):
        for example in (example for example in model.spec.examples if example.source.startswith("fluids")):
            credited.setdefault(model.id, []).extend(expected.value for expected in example.expect.values())
    assert credited == {name: pytest.approx(values, rel=2e-5) for name, values in CITED.items()}
    assert CITED[PIPE][1] == pytest.approx(PIPE_LOSS, rel=1e-6)


def test_colebrook_to_ten_digits():
    random = np.random.default_rng(0)
    Re = 10 ** random.uniform(np.log10(4000), 8, 500)
    roughness = np.where(random.random(500) < 0.1, 0, 10 ** random.uniform(-8, np.log10(0.05), 500))
    inputs = {"D0": 1.0, "l": 1.0, "rho": 1.0, "nu": 1.0}
    points = list(zip(Re.tolist(), roughness.tolist(), strict=True))
    expected = pytest.approx([fluids.Colebrook(*point) for point in points], rel=1e-10)
    assert evaluate(PIPE, inputs | {"w0": Re, "roughness": roughness})["lambda_circ"] == expected
    assert [evaluate(PIPE, inputs | {"w0": w0, "roughness": k})["lambda_circ"] for w0, k in points] == expected


@pytest.mark.parametrize("Q", [1e-5, 0.005, 0.2])
def test_pipe_loss(Q):
    expected = fluids.one_phase_dP(Q * WATER["rho"], WATER["rho"], MU, 0.0703, 1e-5, 1)
    assert evaluate(PIPE, PIPE_INPUTS | {"Q": Q})["dP"] == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("share", [0.1, 0.3, 0.5, 0.9])
@pytest.mark.parametrize("Ds", [0.05, 0.1])
def test_branch_of_a_converging_tee(share, Ds):
    flows = {"Qs": 0.02 * share, "Qst": 0.02 * (1 - share)}
    result = evaluate("tee-converging", {"Dc": 0.1, "Ds": Ds, "angle": 90} | flows | WATER)
    expected = fittings.K_branch_converging_Crane(0.1, Ds, flows["Qst"], flows["Qs"], 90)
    assert result["zeta_s"] == pytest.approx(expected, rel=1e-9)
