"""What reaches the girders, the edge members and the columns of a one-way floor."""

import random

import pytest
from pytest import approx

from support.one_way import Outcome, floor_spec, random_bay
from support.runs import assert_same_when_written_back, assert_sound, run_text

pytestmark = pytest.mark.slow

# The slab and ribs weigh 150 * (4 + 6 * 18 / 36) / 12 = 87.5 psf, as a solid slab of 7 in does.
JOISTS = {
    "type": "one_way_joist",
    "span": "x",
    "slab": "4 in",
    "pan": {"width": "30 in", "depth": "18 in", "taper": 0},
    "joist": {"width": "6 in"},
    "girder": {"width": "24 in", "depth": "30 in"},
}
SLAB = {"type": "one_way_slab", "span": "x", "spacing": "10 ft", "slab": "6 in", "girder": JOISTS["girder"]}
KLF = 1 / 12
ROOT_FC = 4000**0.5 / 1000


def floor(system=None, **keys):
    return Outcome(floor_spec({**JOISTS, **(system or {})}, **keys))


@pytest.mark.parametrize(
    ("spans", "girder", "feet"),
    [
        ((30, 30), "B", 1.15 * 30),
        ((30,) * 4, "B", 1.15 * 15 + 15),
        ((30,) * 4, "C", 30),
        ((30,) * 4, "A", 15 + 1),
        # The support moment is (40^3 + 20^3) / (8 * 60) = 150, which adds 150 / 40 + 150 / 20.
        ((40, 20), "B", 41.25),
        # The reaction at A is 20 - 150 / 40, which is less than the tributary width.
        ((40, 20), "A", 20 + 1),
        # Clear spans of 30 and 25 ft are just within the coefficients' 20%; 30.5 and 25 ft are not.
        ((32, 27), "B", 1.15 * 29.5),
        ((32.5, 27), "B", 29.75 + (32.5**3 + 27**3) / (8 * 32.5 * 27)),
    ],
)
def test_a_girder_carries_the_joists_reactions(spans, girder, feet):
    outcome = floor(x=spans, at="A3" if girder == "A" else "B3")
    assert outcome.values[f"girder_{girder}.wL"] == approx(0.080 * feet * KLF)
    assert_sound(outcome.results)


def test_a_girder_carries_the_beams_reactions():
    outcome = Outcome(floor_spec(SLAB, x=(40, 20), at="A3"))
    assert outcome.values["girder_B.PL"] == approx(0.080 * 10 * 41.25)


def wide(width, **keys):
    girder = {"width": f"{width} in", "depth": "22 in", "d": "19 in"}
    return floor({"girder": girder}, **{"grid": {"column": "14 in"}, **keys})


@pytest.mark.parametrize(("width", "checked"), [(32.9, False), (33, True)])
def test_punching_is_checked_once_the_girder_holds_the_critical_section(width, checked):
    assert ("column_C3.punching" in wide(width).checks) == checked


def test_punching_of_a_wide_girder():
    outcome = wide(60)
    qu, stem = 1.2 * 0.1075 + 1.6 * 0.080, 0.150 * 5 * 15 / 12
    Vu = (qu * 30 + 1.2 * stem) * 30 - qu * (33 / 12) ** 2
    Msc = 0.07 * 0.5 * 1.6 * 0.080 * 30 * (30 - 14 / 12) ** 2 * 12
    Jc = 19 * 33**3 / 6 + 33 * 19**3 / 6 + 19 * 33**3 / 2
    check = outcome.checks["column_C3.punching"]
    assert outcome.values["column_C3.Vu"] == approx(Vu)
    assert check.demand == approx(Vu / (4 * 33 * 19) + 0.4 * Msc * 16.5 / Jc)
    assert check.capacity == approx(0.75 * 4 * ROOT_FC)
    assert_sound(outcome.results)


@pytest.mark.parametrize(("at", "edge", "bo"), [("A3", "7 in", 33 + 2 * 23.5), ("A1", "7 in", 47), ("B1", "5 ft", 80)])
def test_the_critical_section_stops_where_the_girder_does(at, edge, bo):
    outcome = wide(60, at=at, grid={"column": "14 in", "edge": edge})
    assert outcome.values[f"column_{at}.bo"] == approx(bo)
    assert_sound(outcome.results)


def test_design_keeps_clear_of_punching():
    system = {"slab": "3 in", "pan": {"width": "30 in", "depth": "14 in"}}
    keys = {"x": (28,) * 5, "y": (28,) * 5, "aci": "ACI 318-19", "grid": {"column": "14 in"}}
    keys["load"] = {"dead": "25 psf", "live": "125 psf"}
    flush = floor({**system, "girder": {"width": "60 in", "depth": "17 in"}}, **keys).checks["column_C3.punching"]
    assert flush.status == "fail"
    assert "passes" in flush.remedy
    designed = floor({**system, "girder": {"width": "60 in"}}, **keys)
    assert not designed.failing
    assert designed.checks["column_C3.punching"].status == "pass"


@pytest.mark.parametrize(("edge", "levers"), [(16, False), (17, True), (42, True)])
def test_an_overhang_levers_and_twists_its_edge_member(edge, levers):
    """The girder's face is 12 in out, and the slab is 4 in thick."""
    outcome, a = floor(at="A3", grid={"edge": f"{edge} in"}, bay={"wall": "500 plf"}), edge / 12
    width, wall = (15 + a * (1 + a / 60), 0.5 * (1 + a / 30)) if levers else (15 + a, 0.5)
    assert outcome.values["girder_A.wD"] == approx((0.1075 * width + wall + 0.150 * 2 * 23 / 12) * KLF)
    dead, live = 0.070 * a**2 / 2 + 0.5 * a, 0.080 * a**2 / 2
    torque = max(1.4 * dead, 1.2 * dead + 1.6 * live) * 14 * 12
    assert outcome.values.get("girder_A.torsion.T_overhang") == (approx(torque) if levers else None)
    assert_sound(outcome.results)


def test_cracking_does_not_relieve_the_torsion_from_an_overhang():
    beam = {"edge_beam": {"width": "16 in", "depth": "24 in"}}
    values = floor(beam, at="C1", grid={"edge": "40 in"}, bay={"wall": "800 plf"}).values
    assert values["beam_1.torsion.Tu"] == values["beam_1.torsion.T_overhang"] > 4 * values["beam_1.torsion.phi_Tth"]


@pytest.mark.parametrize(("edge", "status"), [(52, "pass"), (53, "warn"), (84, "warn")])
def test_a_thin_overhang_is_judged_by_its_deflection(edge, status):
    outcome = floor(at="A3", grid={"edge": f"{edge} in"})
    assert outcome.checks["overhang.min_thickness"].status == status
    deflection = outcome.checks.get("overhang.long_term_deflection")
    assert (deflection and deflection.status) == {52: None, 53: "pass", 84: "fail"}[edge]
    if deflection:
        assert outcome.values["overhang.EI_Delta_DL"] == approx(0.150 * KLF * (edge - 12) ** 4 / 8)
    assert_sound(outcome.results)


@pytest.mark.parametrize(("pan", "status"), [(72, "pass"), (73, "warn")])
def test_a_thin_slab_over_wide_pans_is_judged_by_its_deflection(pan, status):
    outcome = floor({"slab": "3 in", "pan": {"width": f"{pan} in", "depth": "18 in"}})
    assert outcome.checks["slab.min_thickness"].status == status
    assert ("slab.long_term_deflection" in outcome.checks) == (status == "warn")
    assert_sound(outcome.results)


@pytest.mark.parametrize(("aci", "checked"), [("ACI 318-14", False), ("ACI 318-19", True)])
def test_a_tables_load_stands_for_shear_only_before_2019(aci, checked):
    joist = {"width": "6 in", "top": "#5 @ 12 in", "bottom": "2-#5", "stirrups": "none"}
    checks = floor({"joist": {**joist, "catalog": {"factored_load": "200 psf"}}}, aci=aci).checks
    assert ("joist.shear" in checks) == checked
    if checked:
        d = 22 - 0.75 - 0.625 / 2
        Vc = 8 * (2 / (1 + d / 10)) ** 0.5 * (0.93 / (6 * d)) ** (1 / 3) * ROOT_FC * 6 * d
        assert (checks["joist.shear"].capacity, checks["joist.shear"].status) == (approx(0.75 * 1.1 * Vc), "fail")


@pytest.mark.parametrize(
    ("occupancy", "given", "share"),
    [("light_storage", None, 0.5), ("light_manufacturing", None, 0.25), ("lobby", None, 0), ("storage", "10%", 0.1)],
)
def test_the_occupancy_sets_the_sustained_share(occupancy, given, share):
    values = floor({"sustained_live": given} if given else {}, load={"dead": "20 psf", "occupancy": occupancy}).values
    for member in ("joist", "girder_C"):
        dead, live = values[f"{member}.Delta_D"], values[f"{member}.Delta_L"]
        assert values[f"{member}.sustained_live"] == approx(share)
        assert values[f"{member}.Delta_LT"] == approx(2 * (dead + share * live) + live)


@pytest.mark.parametrize(("pan", "crossing"), [(30, 0), (31, 1)])
def test_a_girders_top_bars_lie_under_those_of_wide_module_ribs(pan, crossing):
    girder = {**JOISTS["girder"], "top": "8-#8", "stirrups": {"bar": 4, "legs": 2, "spacing": "6 in"}}
    outcome = floor({"girder": girder, "pan": {"width": f"{pan} in", "depth": "18 in"}})
    assert outcome.values["girder_C.at_3.d"] == approx(30 - 1.5 - 0.5 - crossing - 0.5)


@pytest.mark.parametrize(("depth", "flagged"), [(30, False), (31, True)])
def test_a_beam_within_two_depths_of_a_column_is_flagged(depth, flagged):
    """The first beam is 60 in from the column's face."""
    system = {**SLAB, "spacing": "6 ft", "girder": {"width": "24 in", "depth": f"{depth} in"}}
    assert ("girder_C.deep_region" in Outcome(floor_spec(system)).failing) == flagged


@pytest.mark.parametrize(("seed", "kind"), [(1, "one_way_joist"), (2, "one_way_joist"), (3, "one_way_slab")])
def test_a_whole_floor_on_small_columns_passes_its_own_checks(seed, kind):
    spec = random_bay(random.Random(seed), kind)
    spec["grid"].update(column="14 in", x=spec["grid"]["x"][:2], y=spec["grid"]["y"][:2])
    spec["bays"]["bay"]["at"] = "all"
    results = run_text(spec)
    assert results.ok
    assert_same_when_written_back(results)


@pytest.mark.parametrize("system", [JOISTS, SLAB])
def test_the_floor_s_weight_has_one_symbol_per_area_and_another_per_length(system):
    steps = Outcome(floor_spec(system)).results.steps
    assert {step.unit for step in steps if step.symbol == "q_slab"} == {"psf"}
    assert {step.unit for step in steps if step.symbol == "w_slab"} == {"klf"}


@pytest.mark.parametrize("system", [JOISTS, {**SLAB, "beam": "12 x 20 in"}])
def test_a_bay_of_one_span_and_its_plan_put_the_same_line_loads_on_a_girder(system):
    spec = floor_spec(system, x=(26,), y=(30,), at="A1", bay={"wall": "300 plf"}, design="lightest")
    bay, keys = Outcome(spec).values, spec.pop("bays")["bay"]
    plan = run_text({**spec, "plans": {"p": {"wall": keys["wall"], "systems": keys["systems"]}}})
    on_plan = {step.id.removeprefix("p.floor.A1-A2."): step.value for step in plan.steps}
    names = ["bt", "AT", "w_slab", "wSDL", "wL", "w_self"]
    assert [bay[f"girder_A.{name}"] for name in names] == approx([on_plan[name] for name in names])
