"""The benchmark is not run by the tests, so this keeps its specs readable."""

from runpy import run_path

import floorspec
from support.runs import ROOT


def test_the_benchmark_s_specs_load(tmp_path):
    specs = run_path(str(ROOT / "scripts/benchmark_specs.py"))
    plate = floorspec.load(specs["flats_floor"](tmp_path))
    assert [each.id for each in plate.proposals] == ["typical.plate"]
    assert len(plate.grid.x) * len(plate.grid.y) == 15
    assert len(floorspec.load(specs["uneven_plan"](tmp_path, "one_way_slab", 4, 3)).grid.x) == 4
    assert len(floorspec.load(specs["tower"](tmp_path, 6)).whole.building.levels) == 6
