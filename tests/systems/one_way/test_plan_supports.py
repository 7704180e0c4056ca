"""Members that are lifted, twisted beside a cantilever, cut by an opening, or held by a girder that sags."""

import pytest
from pytest import approx

from support.one_way import Outcome, floor_spec
from support.one_way_plans import JOISTS, SLAB, Run
from support.runs import assert_same_when_written_back, assert_sound

pytestmark = pytest.mark.slow

GIRDER = {"width": "18 in", "depth": "24 in"}
# In ksf and klf: the joists weigh as much as a slab of 4.5 + 6 · 14/36 in.
SOLID = 4.5 + 6 * 14 / 36
OWN, DEAD, LIVE, STEM = 0.150 * SOLID / 12, 0.150 * SOLID / 12 + 0.015, 0.100, 0.150 * 18 * (24 - SOLID) / 144


def factored_at_the_short_end(long, short):
    """By three moments, the middle support hogs by w·(a³ + b³)/(8·(a + b))."""
    every = short / 2 - (long**3 + short**3) / (8 * (long + short)) / short
    lifts = -(long**3) / (8 * (long + short)) / short
    return 1.2 * (DEAD * every + STEM) + 1.6 * LIVE * lifts


def test_a_lifted_girder_has_top_bars_for_it():
    run, wu = Run({**JOISTS, "girder": GIRDER}, x=(30, 9), y=(28,)), factored_at_the_short_end(30, 9)
    # The grid has no story height, so the girder is a simple span.
    assert wu < 0
    assert run.checks["C1-C2.flexure_at_1"].demand / 12 == approx(-wu * 28**2 / 8)
    assert run.checks["column_C1.lift"].status == "warn"
    assert "column_A1.lift" not in run.checks
    assert_sound(run.results)
    assert_same_when_written_back(run.results)


def test_too_few_top_bars_fail_in_a_lifted_girder():
    members = {"C1-C2": {**GIRDER, "top": "3-#5"}}
    assert "C1-C2.flexure_at_1" in Run({**JOISTS, "members": members}, x=(30, 9), y=(28,)).not_ok


def test_beams_lift_their_girder_too():
    run = Run({**SLAB, "slab": "5 in", "beam": "12 x 22 in"}, x=(30, 9), y=(20,))
    # One beam, under 10 ft of floor, lands at midspan.
    P = {case: run.values[f"C1-C2.uplift.{case}"] for case in ("load_1.P_slab", "load_1.PSDL", "load_2.PL")}
    assert P["load_2.PL"] == approx(-0.100 * 11 * 30**3 / (8 * 39) / 9, rel=0.15)
    Pu = 1.2 * (P["load_1.P_slab"] + P["load_1.PSDL"]) + 1.6 * P["load_2.PL"]
    Mu = -Pu * 20 / 4 - 1.2 * 12 * run.values["C1-C2.w_self"] * 20**2 / 8
    assert run.checks["C1-C2.flexure_at_1"].demand / 12 == approx(Mu)


def test_a_girder_that_stays_down_has_no_second_set_of_loads():
    assert not [id for id in Run(x=(24, 20)).values if ".uplift." in id]


@pytest.mark.parametrize("short", [18, 19])
def test_a_bay_names_a_girder_that_is_lifted(short):
    load, grid = {"dead": "15 psf", "live": "100 psf"}, {"edge": "0 in"}
    outcome = Outcome(floor_spec({**JOISTS, "girder": GIRDER}, x=(34, short), y=(28,), at="B1", load=load, grid=grid))
    assert (factored_at_the_short_end(34, short) < 0) == (short == 18)
    assert ("girder_C.uplift" in outcome.failing) == (short == 18)


@pytest.mark.parametrize(("end", "is_lifted"), [(4, True), (12, False)])
def test_a_bay_names_an_edge_beam_that_its_slab_lifts(end, is_lifted):
    """Past a 4 ft span beside one of 16 ft the reaction is −4.5 ft of floor, and past 12 ft it is +3.8 ft."""
    system = {**SLAB, "spacing": "16 ft", "slab": "7 in", "beam": "12 x 20 in"}
    outcome = Outcome(floor_spec(system, x=(32,), y=(16, end), at="A2", grid={"edge": "0 in", "column": "12 in"}))
    assert ("beam_3.uplift" in outcome.failing) == is_lifted


@pytest.mark.parametrize("length", [4.5, 10])
def test_an_edge_girder_keeps_its_torsion_beside_a_cantilever(length):
    cantilevers = {"c": {"from": "B1", "to": "B2", "length": f"{length} ft"}}
    run = Run({**JOISTS, "girder": GIRDER}, x=(24,), cantilevers=cantilevers)
    qu, least, ls = 1.2 * DEAD + 1.6 * LIVE, 1.2 * OWN, 24 - 0.75
    inward, outward = ls**2 / 24 + ls * 1.5 / 4, length**2 / 2
    assert run.values["B1-B2.torsion.tu"] == approx(max(qu * inward - least * outward, qu * outward - least * inward))
    assert run.checks["B1-B2.torsion"].ok
    # The joist takes the spandrel's moment, unless the cantilever's is greater.
    spandrel, at_face = 3 * qu * 22.5**2 / 24, 3 * qu * (length - 0.75) ** 2 / 2
    assert run.checks["A1_joists.flexure_at_B"].demand / 12 >= max(spandrel, at_face) - 1e-6
    assert_sound(run.results)


def test_so_does_one_under_beams():
    cantilevers = {"c": {"from": "B1", "to": "B2", "length": "5 ft"}}
    system = {**SLAB, "slab": "5 in", "beam": "12 x 22 in", "girder": GIRDER}
    run = Run(system, x=(24,), cantilevers=cantilevers)
    assert run.values["B1-B2.torsion.tu"] == approx(run.values["A1-A2.torsion.tu"])


@pytest.mark.parametrize(
    ("start", "end", "flag"),
    [("- 12", "+ 12", "cut_member"), ("+ 8", "+ 20", "cut_member"), ("+ 9", "+ 20", None), ("- 30", "+ 60", "crossed")],
)
def test_an_opening_that_meets_a_web_is_named(start, end, flag):
    opening = {"from": [f"B {start} in", "1 + 4 ft"], "to": [f"B {end} in", "1 + 6 ft"]}
    run = Run({**SLAB, "girder": GIRDER}, x=(24, 24), openings={"o": opening})
    found = {id: check.status for id, check in run.checks.items() if id.startswith("o.")}
    assert found == ({f"o.{flag}": "warn" if flag == "crossed" else "not_checked"} if flag else {})


@pytest.mark.parametrize(("depth", "warns"), [(34, True), (110, False)])
def test_a_beam_on_a_long_girder_warns_of_its_sag(depth, warns):
    system = {**SLAB, "spacing": "12 ft", "beam": "14 x 18 in", "members": {"B1-B3": f"20 x {depth} in"}}
    run = Run(
        system, x=(24, 24), y=(22, 22), grid={"column": "20 in", "story_height": "12 ft"}, columns={"omit": ["B2"]}
    )
    assert ("A2-B2.support_sag" in run.checks) == warns
    if warns:
        EI_Delta = run.values["B1-B3.service.EI_Delta_DL"] * 14 * 18**3 / (20 * depth**3)
        assert f"about {1.4 * 3 * EI_Delta / 288**2 / 12:.0f} kip-ft" in run.checks["A2-B2.support_sag"].note


def test_top_bars_run_through_a_span_that_hogs_in_its_middle():
    run = Run({**SLAB, "slab": "5 in", "beam": "12 x 22 in"}, x=(30, 9), y=(20,))
    parts = {part.prefix: part for page in run.results.pages for part in page.sheet.entries if hasattr(part, "entries")}

    def extents(name):
        rows = (row for entry in parts[f"floor.s.{name}"].entries for row in getattr(entry, "rows", ()))
        return {row[2] for row in rows if row[0].startswith("Top at")}

    assert extents("C1-C2") == {"through the span"}
    assert "through the span" not in extents("B1-B2") != set()
