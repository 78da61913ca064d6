"""A spec means the same however it is typed and saved."""

import pytest

from hydrareg import Registry
from tests.support import STEP, STEP_INPUTS, edited, quietly

ACCENTED = edited(STEP, ("title: Step", "title: Étage – 90°"))
SAVED_AS = {
    "bom": ACCENTED.encode("utf-8-sig"),
    "crlf": ACCENTED.replace("\n", "\r\n").encode(),
    "utf-16": ACCENTED.encode("utf-16"),
    "utf-16 big-endian": ("\ufeff" + ACCENTED).encode("utf-16-be"),
    "windows-1252": ACCENTED.encode("cp1252"),
    "trailing spaces and no last newline": ACCENTED.replace("\n", "  \n").rstrip().encode(),
}
PYTHON = """
import sympy
D0, D2, F0, F2, f, Re = sympy.symbols("D0 D2 F0 F2 f Re")
SPEC = {
    "format": 1, "id": "step", "title": "Step", "description": "A sudden expansion.", "source": "idelchik3",
    "diagram": "4-10", "uses": ["section-circular", "flow", "losses"], "inputs": ["D2"],
    "symbols": {"f": {"unit": "1", "meaning": "Ratio of the areas"}},
    "formulas": {
        "F2": sympy.pi * D2**2 / 4,
        "f": F0 / F2,
        "zeta": sympy.Piecewise((30 / Re, Re < 10), ((1 - f) ** 2, True)),
    },
    "limits": [D2 >= D0], "validity": [Re >= 3300],
}
"""


@pytest.mark.parametrize("content", SAVED_AS.values(), ids=SAVED_AS)
def test_as_saved(tmp_path, content):
    (tmp_path / "step.yaml").write_bytes(content)
    model = Registry(tmp_path).get_model("step")
    assert (model.title, model.evaluate(STEP_INPUTS)["zeta"]) == ("Étage – 90°", pytest.approx(0.5625))


@pytest.mark.parametrize(
    "formula",
    [
        "(1 - f)**2",
        "(1 − f)²",
        "(1 - f)·(1 - f)",
        "(1 – f) × (1 - f)",
        "1e5 * (1 - f)^2 * 1e-5",
        "2^2^-1 / sqrt(2) + -f^2 - 0.375",
    ],
)
def test_as_typed(step_model, formula):
    assert step_model(("(1 - f)^2", formula)).evaluate(STEP_INPUTS)["zeta"] == pytest.approx(0.5625)


@pytest.mark.parametrize("rule", ["0.25 <= f < 1", "0.25 ≤ f < 1", "1 > f ≥ 0.25", "f >= 0.25 and not f = 1"])
def test_a_range(step_model, rule):
    with quietly():
        result = step_model(("Re >= 3300", rule)).evaluate(STEP_INPUTS | {"D2": [0.11, 0.1, 0.06, 0.05]})
    assert list(result.valid) == [False, True, True, False]


def test_a_diagram_number_and_a_word_stay_as_written(step_model):
    spec = step_model(("diagram: 4-10", "diagram: 4.10"), ("title: Step", "title: no")).spec
    assert (spec.diagram, spec.title) == (["4-10"], "no")


def test_the_python_form_is_the_same_spec(step_model, tmp_path_factory):
    (folder := tmp_path_factory.mktemp("python")).joinpath("step.py").write_text(PYTHON)
    python = Registry(folder).get_model("step")
    cases = "zeta:\n    cases:\n      - {when: Re < 10, value: 30 / Re}\n      - (1 - f)^2"
    written = step_model(("zeta: (1 - f)^2", cases))
    assert type(python.spec) is type(written.spec)
    assert python.expressions == written.expressions
    with quietly():
        result = python.evaluate(STEP_INPUTS | {"w0": [1e-4, 2]})
    assert (list(result["zeta"]), list(result.valid)) == (pytest.approx([6, 0.5625]), [False, True])


@pytest.mark.parametrize(
    "content",
    [b"f,100,1000\n0.2,1,2\n0.3,3,4\n", "Loss\r\nf;100;1000\r\n0,2;1;2\r\n0,3;3,0;4\r\n;;\r\n".encode("utf-16")],
)
def test_a_table_in_a_csv_beside_the_spec(step_model, tmp_path, content):
    (tmp_path / "loss.csv").write_bytes(content)
    table = "tables:\n  loss: {title: L, source: theory, grade: derived, csv: loss.csv, axes: [{name: f}, {name: Re}]}"
    assert step_model(("(1 - f)^2", "loss(f, 550)"), more=table).evaluate(STEP_INPUTS)["zeta"] == pytest.approx(2.5)
