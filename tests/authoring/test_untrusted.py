"""A YAML spec from a stranger is data."""

import ast

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hydrareg import Registry, SpecError
from hydrareg.spec.syntax import FormulaError, parse
from tests.support import STEP_INPUTS

ZETA = "(1 - f)^2"
LAUGHS = "".join(f"x{n + 1}: &x{n + 1} [{', '.join([f'*x{n}'] * 9)}]\n" for n in range(12))
TABLE = "tables:\n  loss: {title: L, source: theory, grade: derived, csv: '%s', axes: [{name: f}]}\n"


@pytest.mark.parametrize(
    "change",
    [
        (ZETA, "open('touched', 'w')"),
        (ZETA, "__import__('pathlib').Path('touched').touch()"),
        (ZETA, "f.__class__"),
        (ZETA, "\"[open('touched', 'w') for f in 'a']\""),
        (ZETA, "\"(lambda: open('touched', 'w'))()\""),
        ("title: Step", "title: !!python/object/apply:builtins.open [touched, w]"),
        ("inputs: [D2]", "inputs: [D2, \"a=open('touched','w')\"]"),
        ("unit: 1", "unit: 1, aliases: [\"a=open('touched','w')\"]"),
        ("unit: 1", r"unit: 1, latex: '\href{javascript:f()}{k}'"),
        ("losses]", "losses, ../touched]"),
    ],
)
def test_it_cannot_run_code(step_model, tmp_path, monkeypatch, change):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SpecError):
        step_model(change)
    assert not (tmp_path / "touched").exists()


@pytest.mark.parametrize("name", ["../secret.csv", "absolute", "link.csv"])
def test_it_cannot_read_outside_its_folder(step, tmp_path, name):
    (secret := tmp_path / "secret.csv").write_text("f,loss\n0,4711\n1,4711\n")
    (folder := tmp_path / "inner").mkdir()
    (folder / "link.csv").symlink_to(secret)
    step((ZETA, "loss(f)"), more=TABLE % (secret if name == "absolute" else name)).rename(folder / "step.yaml")
    with pytest.raises(SpecError, match="inside the spec's own folder"):
        Registry(folder).get_model("step")


@pytest.mark.parametrize(
    ("formula", "more", "limit"),
    [
        ("9^9^9", "", "exponent"),
        ("f * ((9^99)^99)^99", "", "no finite real value"),
        ("(" * 500 + "f" + ")" * 500, "", "nest"),
        ("-" * 1500 + "f", "", "nest"),
        ("f + " * 600 + "f", "", "2000 characters"),
        (ZETA, "# " + "x" * 300_000, "256000"),
        (ZETA, "keywords: " + "[" * 5000 + "]" * 5000, "nest"),
        (ZETA, "x0: &x0 [a]\n" + LAUGHS, "30000"),
        (ZETA, "keywords: &loop [*loop]", "alias|anchor"),
    ],
    ids=lambda text: text[:12],
)
def test_a_stated_limit_refuses(step_model, formula, more, limit):
    with pytest.raises(SpecError, match=limit):
        step_model((ZETA, formula), more=more)


def test_names_that_sympy_and_python_have_taken_are_plain_symbols(step_model):
    names = ["S", "E", "I", "N", "O", "gamma", "call", "print"]
    symbols = "".join(f"\n  {name}: {{unit: 1, meaning: M, default: 2}}" for name in names)
    model = step_model(
        ("symbols:", f"symbols:{symbols}"), ("[D2]", f"[D2, {', '.join(names)}]"), (ZETA, " * ".join(names))
    )
    assert model.evaluate(STEP_INPUTS)["zeta"] == 256
    assert model.function("zeta", [*STEP_INPUTS, *names])(*STEP_INPUTS.values(), *[1] * 8) == 1


TOKENS = [*"()[]{}.,:;=<>+-*/^%@!'\"\\# \n²−·≤λ_\0", "1", "0.5", "1e999", "1j", "x", "and", "not", "if", "else", "in"]
TOKENS += ["lambda", "for", "await", "f'", "sqrt(", "at(", "log(", "min(", "True", "None", "__import__", ":="]
ALLOWED = (ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.Call, ast.Name, ast.Constant, ast.Tuple, ast.List)


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(TOKENS), max_size=12).map("".join) | st.text(max_size=20), st.booleans())
def test_the_reader_takes_only_arithmetic_and_fails_only_with_its_own_error(text, is_condition):
    try:
        tree = parse(text, "condition" if is_condition else "value")
    except FormulaError as error:
        assert 0 <= error.offset <= len(text)  # noqa: PT017
        return
    for node in ast.walk(tree):
        assert isinstance(node, ALLOWED) or not isinstance(node, ast.expr)
        assert not isinstance(node, ast.Call) or isinstance(node.func, ast.Name)
