"""A plug-in that lays out a plan, and one that was written for bays."""

import importlib.util
from dataclasses import replace

import ezdxf
import ifcopenshell.validate
import pytest
import yaml

import floorspec
from support.runs import ROOT, assert_same_when_written_back, assert_sound, run_text

EXAMPLE = ROOT / "examples/floorspec-timber"
COTTAGE = yaml.safe_load((EXAMPLE / "cottage.yaml").read_text("utf-8"))


def system_in(folder):
    spec = importlib.util.spec_from_file_location("floorspec_timber", folder / "floorspec_timber.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.SYSTEM


def test_the_example_lays_out_a_plan(install):
    install(system_in(EXAMPLE))
    results = run_text(COTTAGE)
    assert results.ok
    assert_sound(results)
    assert_same_when_written_back(results)
    # 10 ft takes 8 spaces of 15 in. A 2x8 would have fb = 1,116 psi. A 2x10 weighs 3.372 plf; sheathing 2.188 psf.
    w = (2.188 + 10 + 40) * 1.25 + 3.372
    assert results.values["upstairs.timber.A2_1.M"].value == pytest.approx(w * 12**2 / 8 / 1000, rel=1e-3)
    assert results.values["upstairs.timber.total.L"].value == pytest.approx(40 * (440 + 36 - 28) / 1000)
    assert results.checks["upstairs.timber.stair_1.flexure"].status == "pass"


@pytest.mark.slow
def test_its_plan_reaches_cad_and_bim(install, tmp_path):
    install(system_in(EXAMPLE))
    results = run_text(COTTAGE)
    floorspec.write(results, tmp_path, formats="dxf,ifc")
    members = results.options[0].plan.members
    drawing = ezdxf.readfile(tmp_path / "plan-upstairs-timber.dxf")
    assert not drawing.audit().has_errors
    assert len(drawing.modelspace().query('TEXT[layer=="S-BEAM-SIZE"]')) == len(members)
    model, logger = ifcopenshell.open(tmp_path / "plan-upstairs-timber.ifc"), ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(model, logger)
    assert logger.statements == []
    assert [(each.Name, each.Description) for each in model.by_type("IfcBeam")] == [(m.name, m.size) for m in members]


def test_a_back_span_is_bent_most_with_no_live_load_on_its_cantilever(install):
    install(system_in(EXAMPLE))
    values = run_text(COTTAGE).values
    assert "PL_c" not in values["upstairs.timber.A1-A2.M"].formula
    assert "PSDL" in values["upstairs.timber.A1-A2.M"].formula


def test_a_load_that_a_system_drops_fails_the_statics_check(install):
    system = system_in(EXAMPLE)

    def forgetful(*arguments):
        found = system.check_plan(*arguments)
        return replace(found, columns={**found.columns, "C3": []})

    install(replace(system, check_plan=forgetful))
    assert run_text(COTTAGE).checks["upstairs.timber.statics"].status == "fail"


def test_a_load_between_the_members_is_named(install):
    install(system_in(EXAMPLE))
    tub = {"plans.upstairs.point_loads": {"tub": {"at": ["A + 6 ft", "1 + 3 ft"], "dead": "0.6 kip"}}}
    check = run_text(COTTAGE, overrides=tub).checks["upstairs.timber.slab"]
    assert (check.status, check.description) == ("not_checked", "The slab under tub")


def test_a_released_plug_in_is_checked_where_the_plan_is_plain(install):
    install(system_in(ROOT / "tests/release/plugin"))
    plan = {"openings": {"hatch": {"from": ["A + 2 ft", "1 + 2 ft"], "to": ["A + 5 ft", "1 + 5 ft"]}}}
    plan["systems"] = COTTAGE["plans"]["upstairs"]["systems"]
    spec = {**COTTAGE, "grid": {"x": ["14 ft"] * 4, "y": ["14 ft"]}, "plans": {"up": plan}}
    results = run_text(spec)
    statuses = {id.removeprefix("up.timber."): check.status for id, check in results.checks.items()}
    assert [id for id, status in statuses.items() if status != "pass"] == ["A1.bay", "B1.bay"]
    # A 2x10 carries (4.72 + 10 + 40) psf · 16 in = 72.96 plf over 14 ft: fb = 6 · 21.45 kip-in / (1.5 · 9.25²).
    assert results.checks["up.timber.C1.joist.flexure"].demand == pytest.approx(1003, rel=0.01)
    assert results.values["up.timber.column_D1.L"].value == pytest.approx(40 * 14 * 7 / 1000)
    assert_sound(results)
    with pytest.raises(floorspec.SpecError, match="takes no `zones`"):
        run_text(spec, overrides={"plans.up.systems.timber.zones": {"end": {"from": "A1", "to": "B2"}}})
