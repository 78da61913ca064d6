import ast
import re

import pytest

import hydrareg
from tests.support import ROOT

STAGES = ["spec", "program", "graph", "backends", "runtime", "checks", "batch", "site", "cli"]
ENGINE = ROOT / "hydrareg"


@pytest.mark.parametrize("stage", STAGES)
def test_no_import_runs_against_the_flow(stage):
    later = {f"hydrareg.{name}" for name in STAGES[STAGES.index(stage) + 1 :]}
    for file in (ENGINE / stage).glob("*.py"):
        nodes = ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        imported = {".".join(node.module.split(".")[:2]) for node in nodes if isinstance(node, ast.ImportFrom)}
        assert not imported & later, file


def test_every_package_is_a_stage():
    assert {file.parent.name for file in ENGINE.glob("*/__init__.py")} == set(STAGES)


def test_the_engine_names_no_component():
    ids = re.compile("|".join(rf"['\"]{name}['\"]" for name in hydrareg.list_models()))
    files = [*ENGINE.rglob("*.py"), *(ENGINE / "site" / "assets").glob("*.js")]
    assert [file.name for file in files if ids.search(file.read_text(encoding="utf-8"))] == []


def test_the_readme_counts_the_models():
    provisional = [name for name in hydrareg.list_models() if hydrareg.get_model(name).program["provisional"]]
    counted = f"{len(hydrareg.list_models())} models, {len(provisional)} of them provisional"
    assert counted in (ROOT / "README.md").read_text(encoding="utf-8")
