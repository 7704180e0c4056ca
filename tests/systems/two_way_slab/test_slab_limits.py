"""Both sides of the limits at edge beams, overhangs, corners and thin slabs, and what design may add."""

import random

import pytest
from pytest import approx

from floorspec.systems.two_way_slab import design
from support.runs import assert_same_when_written_back, assert_sound, run_named
from support.slabs import SlabRun, feet

pytestmark = pytest.mark.slow

ROOT = 4000**0.5
PLATE = {"slab": "8 in", "d": "6.5 in"}
DEEP = {"width": "10 in", "depth": "40 in"}
CORNER = {
    "at": "A1", "codes": "IBC 2021", "load": {"dead": "15 psf", "live": "50 psf", "partitions": "15 psf"},
    "grid": {"x": feet(30, 30, 30), "y": feet(30, 30, 30), "column": "24 in"},
}  # fmt: skip


def live(psf):
    return {"dead": "20 psf", "live": f"{psf} psf", "reducible": False}


def test_the_greater_frames_shear_acts_with_each_moment():
    run = SlabRun(at="A1", slab="11 in", load=live(70), grid={"x": feet(24, 24, 24), "y": feet(24, 24)})
    at = {name: run[f"column_A2.{name}"] for name in ("Vu", "x.Vu", "Ac", "x.gamma_v", "x.Msc", "x.c", "x.Jc")}
    assert at["Vu"] > 1.1 * at["x.Vu"]
    stress = at["Vu"] / at["Ac"] + at["x.gamma_v"] * 12 * at["x.Msc"] * at["x.c"] / at["x.Jc"]
    assert run.demand("column_A2.punching") == approx(1000 * stress)
    assert "column_A2.punching" in run.failing


@pytest.mark.parametrize(
    ("psf", "alone", "punching"), [(20, "pass", "pass"), (60, "warn", "pass"), (90, "fail", "fail")]
)
def test_an_edge_beam_earns_at_most_fifteen_percent(psf, alone, punching):
    run = SlabRun(at="A3", **PLATE, load=live(psf), edge_beam=DEEP)
    qu, b1, b2 = (1.2 * 120 + 1.6 * psf) / 144, 23.25, 26.5
    Vu = qu * (130 * 240 - b1 * b2) + 1.2 * 150 / 1728 * 10 * 32 * 240
    c = b1**2 / (2 * b1 + b2)
    Jc = 2 * (b1 * 6.5 * (b1**2 + 6.5**2) / 12 + b1 * 6.5 * (b1 / 2 - c) ** 2) + b2 * 6.5 * c**2
    vu = Vu / (73 * 6.5) + (1 - 1 / (1 + 2 / 3 * (b1 / b2) ** 0.5)) * 0.3 * qu * 240 * 220**2 / 8 * c / Jc
    assert run.demand("column_A3.punching_slab_alone") == approx(vu)
    assert run.demand("column_A3.punching") == approx(vu / 1.15)
    assert [run.checks[f"column_A3.{id}"].status for id in ("punching_slab_alone", "punching")] == [alone, punching]


def test_stud_rails_cure_a_column_on_an_edge_beam():
    run = SlabRun(at="A3", **PLATE, load=live(90), edge_beam=DEEP, stud_rails="auto")
    assert run["column_A3.studs.layout"]
    assert run.checks["column_A3.punching_slab_alone"].status == "pass"
    assert not any(id.startswith("column_") for id in run.failing)
    assert_sound(run.results)
    assert_same_when_written_back(run.results)


@pytest.mark.parametrize("rails", ["none", "auto"])
def test_design_never_deepens_a_beam_for_punching(rails):
    grid = {"x": feet(16, 16, 16), "y": feet(16, 16, 16), "column": "12 in"}
    run = SlabRun(at="A1", grid=grid, load=live(100), edge_beam="auto", stud_rails=rails)
    assert not run.failing
    assert run["edge_beam.depth"] <= 20


@pytest.mark.parametrize(("column", "factor"), [("36 in", 3), ("60 in", 2 + 260 / 170)])
def test_studs_do_not_raise_the_concretes_share_on_a_long_column(column, factor):
    run = SlabRun(**PLATE, grid={"column": ["12 in", column]}, stud_rails={"studs": 6})
    beta = float(column.split()[0]) / 12
    assert run["column_C3.studs.vc"] == approx(min(factor, 2 + 4 / beta) * ROOT)


def test_a_designed_plate_takes_stud_rails_unless_they_are_forbidden():
    free, plain = SlabRun(load=live(150)), SlabRun(load=live(150), stud_rails="none")
    assert (free["slab"], free.failing, plain.failing) == (7, set(), set())
    assert plain["slab"] > 9
    assert "column_C3.studs.layout" in free.values
    assert "column_C3.punching" in SlabRun(load=live(150), slab="7 in").failing
    assert_same_when_written_back(free.results)


def test_design_takes_the_frame_where_direct_design_needs_a_thicker_slab():
    free, direct = (SlabRun(**CORNER, stud_rails="none", **keys) for keys in ({}, {"method": "direct_design"}))
    assert (free["method"], direct["method"]) == ("equivalent_frame", "direct_design")
    assert free["slab"] < 17 < direct["slab"]
    assert_same_when_written_back(free.results)
    remedy = SlabRun(**CORNER, stud_rails="none", slab="12 in").checks["column_A1.punching"].remedy
    assert f"slab {free['slab']:g} in, by the equivalent frame method" in remedy


def test_helios_is_redesigned_with_stud_rails():
    row = next(row for row in run_named("helios").comparison if row["system"] == "flat_plate")
    assert (row["status"], row["redesign_status"], row["redesign_depth_in"]) == ("fail", "pass", 10.5)
    assert "stud rails" in row["redesign_sizes"]


def test_the_remedy_and_the_redesign_are_one_search(monkeypatch):
    searched, search = [], design.design_concrete
    monkeypatch.setattr(design, "design_concrete", lambda *given: searched.append(given[1][0][1]) or search(*given))
    run = SlabRun(load=live(151), slab="7 in")
    assert run.results.comparison[0]["redesign_status"] == "pass"
    assert sum(options.drop_panel is None for options in searched) == 1


@pytest.mark.parametrize("seed", range(3))
def test_a_whole_floor_of_unequal_spans_passes_its_own_checks(seed):
    rng = random.Random(seed)
    x, y = ([rng.randint(24, 32) for _ in range(3)] for _ in "xy")
    run = SlabRun(**CORNER | {"at": "all", "grid": {"x": feet(*x), "y": feet(*y), "column": "24 in"}})
    assert not run.failing


def test_shared_top_bars_are_spread_over_the_wider_strip():
    run = SlabRun(at="all", slab="9 in", grid={"x": feet(18, 22, 18), "y": feet(24, 24, 24)})
    assert (run["A1.line_2.b_column"], run["A1.line_2.band_at_B.b_shared"]) == (9, 11)


def test_one_mat_stands_for_every_set_that_is_not_given():
    run = SlabRun(slab="8 in", bars="#4 @ 18 in")
    assert {"line_3.flexure_at_C", "middle_y.middle_bottom.spacing"} <= run.failing
    bars = {"mat": "#4 @ 10 in", "y": "#5 @ 10 in", "x": {"column_top": "14-#5"}, "line_4": "#6 @ 10 in"}
    run = SlabRun(slab="8 in", bars=bars)
    sets = ("line_3.column_top", "line_3.column_bottom", "line_C.column_top", "line_4.column_top")
    assert [run[f"{key}.As"] for key in sets] == approx([14 * 0.31, 12 * 0.2, 12 * 0.31, 12 * 0.44])
    assert_same_when_written_back(run.results)


@pytest.mark.parametrize(("d", "status"), [("6.625 in", "pass"), ("6.75 in", "warn")])
def test_a_given_d_that_only_the_outer_layer_has_warns(d, status):
    assert SlabRun(slab="8 in", d=d, bar=5).checks["layer_depth"].status == status


@pytest.mark.parametrize(("fc", "warns"), [("5600 psi", False), ("5700 psi", True)])
def test_a_column_much_stronger_than_the_slab_warns(fc, warns):
    run = SlabRun(**PLATE, materials={"concrete": "4000 psi", "column_concrete": fc})
    assert ("column_concrete" in run.checks) == warns


def test_stored_load_is_sustained():
    run = SlabRun(slab="10 in", load={"dead": "10 psf", "occupancy": "light_storage"})
    dead, added = run["Delta_D"], run["Delta_L"]
    assert run.demand("long_term_deflection") == approx(2 * (dead + 0.5 * added) + added)


def test_a_long_overhangs_tip_deflection():
    assert not any("overhang_A." in id for id in SlabRun(at="A3", **PLATE, grid={"edge": "34 in"}).checks)
    run = SlabRun(at="A3", slab="12 in", grid={"edge": "6 ft"}, bay={"wall": "500 plf"})
    w, P, EI = 0.170 * 20 / 12, 0.5 * 20, 33 * 150**1.5 * ROOT / 1000 * 240 * 12**3 / 12
    turning = (w * 72**2 / 2 + P * 72 - w * 240**2 / 12) * 240 / (2 * EI)
    assert run["line_3.overhang_A.D.Delta_tip"] == approx((w * 72**4 / 8 + P * 72**3 / 3) / EI + turning * 72)
    assert run.capacity("line_3.overhang_A.long_term_deflection") == approx(144 / 240)
    assert_sound(run.results)
    slender = SlabRun(at="A3", slab="10 in", grid={"edge": "9 ft"}, bay={"wall": "500 plf"})
    assert slender.checks["overhang_thickness"].status == "pass"
    assert "line_3.overhang_A.long_term_deflection" in slender.failing


def test_a_long_overhangs_live_load_does_not_relieve_its_back_span():
    run = SlabRun(at="A3", slab="10 in", grid={"x": feet(20), "edge": "7 ft"})
    assert run["line_3.midspan.M"] > 1.02 * (run["line_3.wu"] * 20**2 / 8 - run["line_3.at_A.M0"])


@pytest.mark.parametrize(("depth", "is_stiff"), [("14 in", False), ("20 in", True)])
def test_a_corner_between_stiff_beams_has_bars_of_its_own(depth, is_stiff):
    run = SlabRun(at="A1", slab="8 in", edge_beam={"width": "12 in", "depth": depth}, bars={"corner": "#3 @ 14 in"})
    assert (run["line_A.alpha_f"] > 1, "unused_roles" in run.checks) == (is_stiff, not is_stiff)
    assert ("corner.flexure_at_corner" in run.failing) == is_stiff
    if is_stiff:
        per_foot = run.demand("line_2.flexure_midspan_redistributed") / 10
        assert run.demand("corner.flexure_at_corner") == approx(per_foot * 20 / 5)


def test_a_slab_may_go_under_the_table_to_fit_max_depth():
    run = SlabRun(bay={"max_depth": "6.5 in"})
    assert (run["slab"], run.failing, run.checks["min_thickness"].status) == (6.5, set(), "warn")


def test_edge_bars_in_an_interior_bay_are_reported_as_unused():
    bars = {"x": {"column_top_edge": "12-#5"}}
    assert "bars.x.column_top_edge" in SlabRun(slab="8 in", bars=bars).checks["unused_roles"].note
    assert "unused_roles" not in SlabRun(at="A3", slab="8 in", bars=bars).checks


def test_clauses_are_those_for_two_way_slabs():
    values = SlabRun(**PLATE).values
    clauses = [values[id].clause for id in ("line_3.shear.Vu", "column_C3.root_fc")]
    assert clauses == ["ACI 318-14 8.4.3.2", "ACI 318-14 22.6.3.1"]
