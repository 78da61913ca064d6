"""What the spec language computes, against SciPy and plain Python."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import PchipInterpolator, RegularGridInterpolator

from hydrareg import InputError, Registry, SolveError
from hydrareg.spec.syntax import FUNCTIONS
from tests.support import STEP, STEP_INPUTS, edited, quietly


@pytest.fixture
def model_of(tmp_path):
    """A model of pure numbers: inputs x, y and z of any sign, and the result r."""

    def build(inputs, body):
        symbols = ", ".join(f"{name}: {{unit: 1, meaning: M, sign: any}}" for name in [*inputs, "r"])
        head = f"format: 1\nid: m\ntitle: M\nsource: theory\nresults: [r]\ninputs: [{', '.join(inputs)}]\n"
        (tmp_path / "m.yaml").write_text(f"{head}symbols: {{{symbols}}}\n{body}")
        return Registry(tmp_path).get_model("m")

    return build


def table(inputs, keys):
    return (
        f"formulas: {{r: 't({', '.join(inputs)})'}}\ntables:\n  t: {{title: T, source: theory, grade: derived, {keys}}}"
    )


def both_ways(model, **columns):
    """The values and validity of an array call, which the single points must equal."""
    with quietly():
        together = model.evaluate(columns)
        alone = [model.evaluate(dict(zip(columns, row, strict=True))) for row in zip(*columns.values(), strict=True)]
    assert [result["r"] for result in alone] == pytest.approx(together["r"], rel=1e-12, nan_ok=True)
    assert [result.valid for result in alone] == list(together.valid)
    return together["r"], list(together.valid)


def test_one_argument_is_a_monotone_cubic_in_the_chosen_scales(model_of):
    points, values, x = [1, 10, 30, 100], [90, 4, 3, 0.1], np.geomspace(1, 100, 23)
    model = model_of(
        "x", table("x", f"axes: [{{name: x, points: {points}, scale: log}}], values: {values}, scale: log")
    )
    expected = np.exp(PchipInterpolator(np.log(points), np.log(values))(np.log(x)))
    assert both_ways(model, x=x) == (pytest.approx(expected, rel=1e-12), [True] * 23)


def test_three_arguments_are_multilinear(model_of):
    random = np.random.default_rng(0)
    grid, values, points = ([0, 1], [0, 0.3, 1], [0, 0.1, 0.5, 1]), random.random((2, 3, 4)), random.random((30, 3))
    axes = ", ".join(f"{{name: {name}, points: {knots}}}" for name, knots in zip("xyz", grid, strict=True))
    model = model_of("xyz", table("xyz", f"axes: [{axes}], values: {values.tolist()}"))
    found, _ = both_ways(model, **dict(zip("xyz", points.T, strict=True)))
    assert found == pytest.approx(RegularGridInterpolator(grid, values)(points), rel=1e-12)


@pytest.mark.parametrize(("rule", "value", "valid"), [("flag", 4, False), ("hold", 4, True), ("extrapolate", 6, False)])
def test_beyond_a_table(model_of, rule, value, valid):
    model = model_of("x", table("x", f"axes: [{{name: x, points: [1, 2], above: {rule}}}], values: [2, 4]"))
    assert both_ways(model, x=[0, 2, 3]) == (pytest.approx([2, 4, value]), [False, True, valid])


def test_an_empty_cell_is_outside_the_valid_range(model_of):
    axes = "axes: [{name: x, points: [0, 1]}, {name: y, points: [0, 1, 2]}]"
    model = model_of("xy", table("xy", f"{axes}, values: [[1, 2, 3], [4, 5, null]]"))
    assert both_ways(model, x=[0.5, 0, 0.5, 1], y=[1, 2, 1.5, 2])[1] == [True, True, False, False]


def test_a_table_of_a_branch_not_taken_does_not_warn(model_of):
    body = table("x", "axes: [{name: x, points: [1, 2]}], values: [2, 4]")
    model = model_of("x", body.replace("'t(x)'", "{cases: [{when: x <= 2, value: t(x)}, 4]}"))
    assert both_ways(model, x=[0, 1.5, 9]) == (pytest.approx([2, 3, 4]), [False, True, True])


def test_an_equation_falls_back_on_its_bracket_and_says_if_there_is_no_root(model_of):
    model = model_of("x", "formulas: {r: {solve: atan(r - 3) = x, start: 900, bracket: [-1000, 1000]}}")
    assert both_ways(model, x=[-1.5, 0, 1])[0] == pytest.approx(3 + np.tan([-1.5, 0, 1]), rel=1e-10)
    for x in (2, [1, 2]):
        with pytest.raises(SolveError, match="no root"):
            model.evaluate({"x": x})


def test_a_value_that_is_not_real_is_announced(model_of):
    values, valid = both_ways(model_of("x", "formulas: {r: x^0.3 + 1 / (x - 1)}"), x=[-1, 1, 2])
    assert (values, valid) == (pytest.approx([np.nan, np.nan, 2**0.3 + 1], nan_ok=True), [False, False, True])


def test_an_option_chooses_a_formula_and_its_inputs(model_of):
    option = "options: {edge: {meaning: E, default: sharp, choices: {sharp: S, round: R}}}"
    model = model_of("xy", f"{option}\nformulas: {{r: {{by: edge, values: {{sharp: x, round: x * y}}}}}}")
    assert model.evaluate({"x": 2})["r"] == 2
    assert model.evaluate({"x": 2, "y": 3, "edge": "round"})["r"] == 6
    with pytest.raises(InputError, match=r"\by\b"):
        model.evaluate({"x": 2, "y": 3})


def test_a_part_can_be_used_twice(step_model):
    twice = "section-circular, {part: section-circular, rename: {D0: D2, F0: F2, Dh: Dh2}}"
    model = step_model(("section-circular", twice), ("  F2: pi * D2^2 / 4\n", ""), ("inputs: [D2]\n", ""))
    assert model.evaluate(STEP_INPUTS)["zeta"] == pytest.approx(0.5625)


def test_at_evaluates_a_quantity_for_other_values(step_model):
    model = step_model(("(1 - f)^2", "at(f, D2=2 * D2)"))
    assert model.evaluate(STEP_INPUTS)["zeta"] == pytest.approx(1 / 16)


MEANINGS = {name: getattr(math, name) for name in FUNCTIONS if hasattr(math, name)}
MEANINGS |= {"ln": math.log, "abs": abs, "min": min, "max": max, "pi": math.pi}
MEANINGS |= {"sind": lambda x: math.sin(math.radians(x)), "atand": lambda x: math.degrees(math.atan(x))}
SHAPES = [
    "({} + {})",
    "({} - {})",
    "{} * {}",
    "{} / (1 + ({})^2)",
    "min({}, {})",
    "max({}, -{})",
    "(1 + abs({}))^sin({})",
]
SHAPES += ["sqrt(1 + ({})^4) * cos({})", "ln(2 + tanh({})) * atand({})", "log10(1 + exp(sind({}))) * ({})^3"]
FORMULAS = st.recursive(
    st.sampled_from(["f", "2", "0.5", "1", "0", "pi", "D0", "w0"]),
    lambda inner: st.builds(str.format, st.sampled_from(SHAPES), inner, inner),
    max_leaves=8,
)


@settings(max_examples=4)
@given(st.lists(FORMULAS, min_size=40, max_size=40, unique=True))
def test_compiled_formulas_equal_pythons_own_arithmetic(tmp_path_factory, formulas):
    symbols = "".join(f"\n  y{index}: {{unit: 1, meaning: Y}}" for index in range(len(formulas)))
    lines = "".join(f"\n  y{index}: {formula}" for index, formula in enumerate(formulas))
    file = tmp_path_factory.mktemp("formulas") / "step.yaml"
    file.write_text(edited(STEP, ("symbols:", f"symbols:{symbols}"), ("formulas:", f"formulas:{lines}")))
    model = Registry(file).get_model("step")
    alone, together = model.evaluate(STEP_INPUTS), model.evaluate(STEP_INPUTS | {"w0": [2, 2], "D0": [0.05, 0.05]})
    for index, formula in enumerate(formulas):
        expected = eval(formula.replace("^", "**"), MEANINGS | STEP_INPUTS | {"f": 0.25})
        assert [alone[f"y{index}"], together[f"y{index}"][1]] == pytest.approx([expected] * 2, rel=1e-9), formula
