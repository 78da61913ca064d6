import pytest

import hydrareg
from hydrareg import InputError, SolveError, solve
from tests.support import GEOMETRY, PIPE, PIPE_INPUTS, PIPE_LOSS, WATER, without

ELBOW = {"D0": 0.1, "R0": 0.15, "angle": 90, "roughness": 0, "rho": 1000, "nu": 1e-6}


@pytest.mark.parametrize("unknown", ["Q", "D0", "l", "roughness", "rho", "nu"])
def test_each_input_from_the_loss(unknown):
    result = solve(PIPE, without(PIPE_INPUTS, unknown), unknown, {"dP": PIPE_LOSS})
    assert result[unknown] == pytest.approx(PIPE_INPUTS[unknown], rel=1e-5)
    assert result["dP"] == pytest.approx(PIPE_LOSS, rel=1e-10)


def test_units_arrays_zero_and_reverse():
    result = solve(PIPE, GEOMETRY | WATER, "Q", {"dP": ["0.2247313 kPa", 0, -PIPE_LOSS]})
    assert result["Q"] == pytest.approx([0.005, 0, -0.005], rel=1e-6, abs=0)


def test_the_temperature_of_a_named_fluid():
    inputs = GEOMETRY | {"Q": 0.005, "fluid": "water"}
    assert solve(PIPE, inputs, "T", {"dP": PIPE_LOSS})["T"] == pytest.approx(293.15, abs=0.01)


def test_a_target_out_of_reach_gives_what_is_reachable():
    smooth = hydrareg.evaluate(PIPE, PIPE_INPUTS | {"roughness": 0})["dP"]
    with pytest.raises(SolveError, match=f"out of reach.* from {str(smooth)[:6]}"):
        solve(PIPE, without(PIPE_INPUTS, "roughness"), "roughness", {"dP": 100})
    with pytest.raises(SolveError, match="within the bracket"):
        solve(PIPE, GEOMETRY | WATER, "Q", {"dP": PIPE_LOSS}, bracket=("1 l/s", "2 l/s"))


def test_a_target_in_a_jump_gives_both_sides():
    below, above = hydrareg.evaluate("bend-smooth-circular", ELBOW | {"w0": [0.1 - 1e-10, 0.1]})["dP"]
    assert above > 1.05 * below
    with pytest.raises(
        SolveError, match=f"jump: at w0 = 0.1 m/s, dP steps from {str(below)[:5]}.* to {str(above)[:5]}"
    ):
        solve("bend-smooth-circular", ELBOW, "w0", {"dP": (below + above) / 2})


def test_several_roots_are_listed_and_a_bracket_chooses():
    inputs = {"D0": 1, "l": 1, "roughness": 0, "rho": 1, "nu": 1}
    with pytest.raises(SolveError, match="Several values") as caught:
        solve(PIPE, inputs, "w0", {"lambda_circ": 0.036})
    assert len(caught.value.roots) == 3
    assert solve(PIPE, inputs, "w0", {"lambda_circ": 0.036}, bracket=(1, 2000))["Re"] == pytest.approx(64 / 0.036)


@pytest.mark.parametrize(
    ("inputs", "unknown", "target", "cause"),
    [
        (PIPE_INPUTS, "Q", {"dP": 1}, "leave it out"),
        (PIPE_INPUTS, "w0", {"dP": 1}, "already fixes"),
        (GEOMETRY | WATER, "q", {"dP": 1}, "Did you mean 'Q'"),
        (GEOMETRY | WATER, "Q", {"dP": 1, "dH": 1}, "one name"),
        (GEOMETRY | WATER, "Q", {"dP": float("nan")}, "finite"),
        (GEOMETRY | WATER, "Q", {"regime": "laminar"}, "word"),
        (GEOMETRY | WATER | {"D0": -1}, "Q", {"dP": 1}, "D0 = -1"),
        (GEOMETRY, "Q", {"dP": 1}, "rho"),
    ],
)
def test_a_badly_put_problem(inputs, unknown, target, cause):
    with pytest.raises(InputError, match=cause):
        solve(PIPE, inputs, unknown, target)
