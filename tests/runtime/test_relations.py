"""The general formulas, against their printed example."""

import math

import pytest

from hydrareg import InputError, evaluate

MODEL = "general-rectangular"
DUCT = {"a0": 0.15, "b0": 0.2, "rho": 1.145825}
AV = 0.2095516 * math.sqrt(1.145825 / 23.38326)
PRINTED = {"l": 7, "friction_factor": 0.02048625, "Q": 0.2095516, "dP": 23.38326, "Av": AV, "Kv": 36023 * AV}
PRINTED |= {"zeta": 0.02048625 * 7 / (0.06 / 0.35), "w0": 0.2095516 / 0.03, "Cv": 41650 * AV, "Wh": 4.9}


@pytest.mark.parametrize(
    ("knowns", "follow"),
    [
        ("Q l friction_factor", "dP zeta Kv Cv Av Wh"),
        ("dP Q", "zeta Kv"),
        ("dP Q l", "friction_factor"),
        ("dP Q friction_factor", "l"),
        ("Kv dP", "Q zeta w0"),
        ("Cv w0", "dP"),
        ("zeta Q", "dP Kv"),
        ("zeta dP", "Q"),
        ("l friction_factor dP", "Q"),
        ("Wh Q", "dP zeta"),
        ("Q dP zeta l friction_factor", "Kv"),
    ],
)
def test_any_sufficient_knowns(knowns, follow):
    result = evaluate(MODEL, DUCT | {name: PRINTED[name] for name in knowns.split()})
    assert [result[name] for name in follow.split()] == pytest.approx([PRINTED[n] for n in follow.split()], rel=1e-5)


def test_kv_needs_no_section_and_works_both_ways_over_arrays():
    result = evaluate(MODEL, {"Kv": 10, "dP": ["1 bar", "-4 bar", 0], "rho": 1000})
    assert result.to("Q", "m3/h") == pytest.approx([10, -20, 0], rel=1e-3)


def test_what_does_not_follow_is_said():
    result = evaluate(MODEL, DUCT | {"Q": 0.2, "dP": 20})
    assert {"l", "friction_factor", "Re"} <= set(result.missing)
    with pytest.raises(KeyError, match=r"does not follow.*\bl\b"):
        result["friction_factor"]
    with pytest.raises(InputError, match=r"(?s)dP.*zeta"):
        evaluate(MODEL, DUCT | {"Q": 0.2})


@pytest.mark.parametrize(
    ("knowns", "cause"),
    [
        ({"Q": 0.2, "dP": 20, "zeta": 5}, "contradict"),
        ({"Q": 0.2, "Kv": 100, "Cv": 100}, "contradict"),
        ({"Q": 0.2, "dP": -20}, "impossible"),
        ({"Q": 0, "dP": 20}, "impossible"),
    ],
)
def test_a_contradiction_is_an_error(knowns, cause):
    with pytest.raises(InputError, match=cause):
        evaluate(MODEL, DUCT | knowns)
