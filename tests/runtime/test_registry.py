import sys

import pytest

import hydrareg
from hydrareg import Registry, SpecError
from tests.support import PIPE, PIPE_INPUTS, PIPE_LOSS, STEP, STEP_INPUTS, edited, words_of


def test_own_specs_load_by_path_flag_and_environment(step, cli, monkeypatch):
    folder = step().parent
    assert Registry([folder]).evaluate("step", STEP_INPUTS)["zeta"] == pytest.approx(0.5625)
    assert "0.5625" in cli(f"eval step {words_of(STEP_INPUTS)} --models {folder}").out
    assert "step" not in hydrareg.list_models()
    monkeypatch.setenv("HYDRAREG_PATH", str(folder))
    assert hydrareg.evaluate("step", STEP_INPUTS)["zeta"] == pytest.approx(0.5625)


def test_a_changed_search_path_is_followed(tmp_path, monkeypatch):
    for power in (2, 3):
        (folder := tmp_path / str(power)).mkdir()
        (folder / "step.yaml").write_text(edited(STEP, ("(1 - f)^2", f"(1 - f)^{power}")))
        monkeypatch.setenv("HYDRAREG_PATH", str(folder))
        assert hydrareg.evaluate("step", STEP_INPUTS)["zeta"] == pytest.approx(0.75**power)


def test_a_package_offers_specs_through_an_entry_point(tmp_path, monkeypatch):
    (tmp_path / "acme_models").mkdir()
    (tmp_path / "acme_models" / "step.yaml").write_text(STEP)
    (info := tmp_path / "acme-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: acme\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[hydrareg.models]\nacme = acme_models\nbroken = acme_absent\n")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.warns(UserWarning, match="'broken' are left out"):
        assert "step" in Registry().list_models()
    del sys.modules["acme_models"]


def test_a_clash_of_ids_names_both_files(step):
    file = step(("id: step", "id: expansion-sudden"))
    with pytest.raises(SpecError) as caught:
        Registry(file).get_model("expansion-sudden")
    assert str(file) in str(caught.value)
    assert "expansion-sudden.yaml" in str(caught.value)


def test_one_broken_spec_leaves_the_others_standing(step, tmp_path):
    step()
    (tmp_path / "torn.yaml").write_text("format: 1\nid: torn\nformulas: {[")
    (tmp_path / "crash.py").write_text("SPEC = 1 / 0")
    (tmp_path / "script.py").write_text("raise SystemExit('''not a spec, so never run:\nSPEC = {}''')")
    registry = Registry(tmp_path)
    assert registry.evaluate(PIPE, PIPE_INPUTS)["dP"] == pytest.approx(PIPE_LOSS, rel=1e-6)
    assert registry.evaluate("step", STEP_INPUTS)["zeta"] == pytest.approx(0.5625)
    assert "script" not in registry.list_models()
    for name, cause in (("torn", "torn.yaml:3"), ("crash", "ZeroDivisionError")):
        with pytest.raises(SpecError, match=cause):
            registry.get_model(name)
