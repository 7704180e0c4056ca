"""One-way floors on plans: their reactions, their demands, and what they name as not checked."""

import pytest

from floorspec.spec.problems import SpecError
from support import plans
from support.one_way_plans import JOISTS, SLAB, Run, checks_of, plan_spec
from support.runs import assert_same_when_written_back, assert_sound, run_text

pytestmark = pytest.mark.slow

# 150 pcf · (4.5 + 6 · 14/36) in, and 15 psf, on a module of 3 ft.
JOIST_DEAD = (150 * (4.5 + 6 * 14 / 36) / 12 + 15) * 3 / 1000


@pytest.fixture(scope="module")
def three_spans():
    return Run()


def test_columns_take_the_elastic_reactions(three_spans):
    # 0.4 and 1.1 of w·l, where the coefficients would give 0.5 and 1.075.
    wl = 0.1 * 20 * 24
    assert [three_spans.on_line(letter) for letter in "ABCD"] == pytest.approx([0.4 * wl, 1.1 * wl, 1.1 * wl, 0.4 * wl])


def test_a_joist_takes_its_worst_pattern(three_spans):
    # An end span, with live load on both end spans: R = 0.4·wD·l + 0.45·wL·l, and M = R²/(2·w).
    wD, wL = 1.2 * JOIST_DEAD, 1.6 * 0.3
    R = (0.4 * wD + 0.45 * wL) * 24
    assert three_spans.values["A1_joists.Mu"] / 12 == pytest.approx(R**2 / (2 * (wD + wL)), rel=2e-3)


def test_a_girder_takes_the_worst_pattern_and_no_less_than_the_simple_reaction(three_spans):
    # Live load on the two spans beside B gives it 1.2·w·l. A has 0.5 from its own span, and 1/60 from the third.
    assert three_spans.values["B1-B2.wL"] * 12 == pytest.approx(1.2 * 0.1 * 24)
    assert three_spans.values["A1-A2.wL"] * 12 == pytest.approx((0.5 + 1 / 60) * 0.1 * 24)


def test_a_column_line_has_a_beam_only_where_something_asks_for_one():
    bare = Run(y=(20, 20))
    walled = Run(y=(20, 20), line_loads={"wall": {"from": "A2", "to": "B2", "dead": "500 plf"}})
    assert "A2-B2.shear" not in bare.checks
    assert "A2-B2.shear" in walled.checks and "B2-C2.shear" not in walled.checks


def test_a_point_load_stands_on_one_joist():
    safe = {"safe": {"at": ["A + 12 ft", "1 + 10 ft"], "live": "1 kip"}}
    plain, loaded = Run(x=(24,)), Run(x=(24,), point_loads=safe)
    assert loaded.values["A1_joists.Mu"] == pytest.approx(plain.values["A1_joists.Mu"])
    assert (loaded.values["A1_joists_b.Mu"] - plain.values["A1_joists.Mu"]) / 12 == pytest.approx(1.6 * 24 / 4)
    # On 4.5 in square, with d = 2.25 in.
    assert loaded.checks["point_load.punching"].demand == pytest.approx(1.6 / (4 * 6.75 * 2.25))


def test_a_load_too_heavy_for_the_top_slab_must_stand_over_a_joist():
    runs = [
        Run(x=(24,), point_loads={"safe": {"at": ["A + 12 ft", "1 + 10 ft"], "live": f"{kips} kip"}}) for kips in (1, 4)
    ]
    assert "joist_under" not in runs[0].checks
    assert runs[1].checks["joist_under"].status == "warn" and not runs[1].not_ok


def test_an_occupancy_brings_its_concentrated_load():
    # 2 kip at midspan, in place of 20 psf: 12 kip-ft against 4.32.
    run = Run(x=(24,), load={"dead": "15 psf", "live": "20 psf", "occupancy": "office"})
    assert run.values["A1_joists.Mu"] / 12 == pytest.approx(1.2 * JOIST_DEAD * 24**2 / 8 + 1.6 * 12, rel=1e-3)


def test_joists_run_on_as_a_cantilever():
    run = Run(x=(24,), cantilevers={"deck": {"from": "B1", "to": "B2", "length": "6 ft"}})
    assert run.on_line("B") == pytest.approx(0.1 * 20 * 30**2 / (2 * 24))
    ln = run.values["deck_A1_joists.ln"] / 12
    assert run.checks["deck_A1_joists.hogging"].demand / 12 == pytest.approx((1.2 * JOIST_DEAD + 0.48) * ln**2 / 2)
    assert run.checks["deck_A1_joists.tip_deflection"].capacity == pytest.approx(2 * ln * 12 / 240)
    assert not run.not_ok


def test_girders_run_on_under_a_cantilever_across_the_joists():
    run = Run(x=(24,), cantilevers={"deck": {"from": "A2", "to": "B2", "length": "6 ft"}})
    assert run.values["column_A2.L"] == pytest.approx(0.1 * 12 * 26**2 / (2 * 20))
    assert {"deck_A.hogging", "deck_B.tip_deflection", "deck_A-B.flexure"} <= run.checks.keys()


def test_an_opening_gets_trimmers_and_headers():
    run = Run(
        x=(30,), y=(30,), openings={"stair": {"from": ["A + 10 ft", "1 + 8 ft"], "to": ["A + 20 ft", "1 + 22 ft"]}}
    )
    assert not run.not_ok
    # A header carries half of the 10 ft of joist that it cuts.
    assert run.values["stair_3.wL"] * 12 == pytest.approx(0.1 * 5)
    assert run.values["column_A1.L"] == pytest.approx(0.1 * (900 - 140) / 4)


@pytest.mark.parametrize(("width", "is_named"), [(18, False), (24, True)])
def test_a_small_opening_that_cuts_a_joist_is_named(width, is_named):
    duct = {"duct": {"from": ["A + 10 ft", "1 + 8 ft"], "to": ["A + 11 ft", f"1 + {96 + width} in"]}}
    run = Run({**JOISTS, "pan": {"width": "20 in", "depth": "12 in"}}, x=(20,), openings=duct)
    assert ("duct.cut_joist" in run.not_ok) == is_named


def test_a_load_on_the_overhang_is_named_and_reaches_the_columns():
    run = Run(x=(24,), grid={"edge": "2 ft"}, point_loads={"sign": {"at": ["A - 1 ft", "1 + 5 ft"], "dead": "2 kip"}})
    assert run.not_ok == {"overhang_loads": "not_checked"}


def test_a_building_runs_to_its_footings_with_the_floors_moments():
    system = {**JOISTS, "girder": {"width": "12 in", "depth": "24 in"}}
    spec = plan_spec(system, x=(24,), grid={"column": "18 in"})
    levels = {name: {"elevation": f"{12 * n} ft", "floor": "floor.s"} for n, name in enumerate(("L2", "L3"), 1)}
    spec |= {"building": {"levels": levels}, "snow": "none", "rain": "none", "wind": "none"}
    spec["columns"] = {"all": {"type": "concrete_column", "at": "all", "footing": "4 ksf"}}
    results = run_text(spec)
    assert results.ok and "columns.all.A1.footing.size" in results.values
    moments = {axis: M for load in results.options[0].plan.columns["A1"] for axis, M in load.moments.items()}
    # One span between springs: M = (w·l²/12)/(1 + 2·EI/(Kc·l)), with I twice the web's and Kc = 8·E·Ic/h.
    restraint = 1 + 2 * (2 * 24**3) / (8 * 18**4 / 12 / 144 * 240)
    assert moments["y"].live == pytest.approx((0, 0.1 * 12 * 20**2 / restraint))
    # The joists give w·l²/24, over half of the girder.
    assert moments["x"].live == pytest.approx((0, 12 * 0.1 * 10 * 24**2 / 24))


def test_a_wide_girder_is_checked_for_punching():
    narrow, wide = (
        Run({**JOISTS, "girder": {"width": f"{width} in", "depth": "18.5 in"}}, x=(20, 20), y=(16, 16))
        for width in (24, 36)
    )
    assert "column_B2.punching" not in narrow.checks
    # Joists and girder each give 1.25 of their span to the middle support.
    stem = 0.15 * 3 * (18.5 - 4.5 - 6 * 14 / 36) / 12
    assert wide.values["column_B2.Vu"] == pytest.approx((1.2 * (JOIST_DEAD / 3 * 25 + stem) + 1.6 * 0.1 * 25) * 20)


def test_a_plain_plan_gives_what_its_bay_gives():
    """Where the bay uses frame analysis too. Its patterns are fewer, so the plan may be a little higher."""
    girder = {"width": "18 in", "depth": "24 in"}
    spec = plan_spec({**JOISTS, "girder": girder}, x=(28, 18, 28), y=(24, 24), grid={"story_height": "12 ft"})
    spec["bays"] = {"bay": {"at": "A1", "systems": spec["plans"]["floor"]["systems"]}}
    values = {step.id: step.value for step in run_text(spec).steps}
    for plan, bay in (("Mu", "midspan.Mu"), ("at_B.Mu", "at_B.Mu"), ("at_B.V", "at_B.V"), ("at_A.Mu", "at_A.Mu")):
        assert values[f"floor.s.A1_joists.{plan}"] == pytest.approx(values[f"bay.s.joist.{bay}"], rel=2e-3), plan
    assert values["floor.s.A1_joists.Delta_LT"] == pytest.approx(values["bay.s.joist.Delta_LT"], rel=0.05)


def test_given_members_win_and_can_fail():
    members = {"B2-B1": {"width": "12 in", "depth": "20 in", "bottom": "2-#5"}, "A1_joists": {"bottom": "2-#4"}}
    run = Run({**JOISTS, "members": members})
    assert run.not_ok["B1-B2.flexure"] == run.not_ok["A1_joists.flexure"] == "fail"
    assert run.checks["A1_joists.flexure"].remedy and run.checks["C1_joists.flexure"].ok


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"members": {"B1-B9": {"depth": "20 in"}}}, "no member"),
        ({"members": {"A1_joists": {"depth": "20 in"}}}, "section of its zone"),
        ({"members": {"B1-B2": {"depth": "10 in"}}}, "as deep as any ribs"),
        ({"zones": {"z": {"from": "A1", "to": "B2", "type": "composite_steel"}}}, "cannot be a zone"),
    ],
)
def test_bad_keys_are_refused(keys, words):
    with pytest.raises(SpecError, match=words):
        Run({**JOISTS, **keys})


def test_a_zone_may_be_a_solid_slab():
    run = Run({**JOISTS, "zones": {"core": {"from": "B1", "to": "C2", **SLAB, "span": "y"}}})
    assert {"A1_joists.shear", "B1_slab.shear", "B1_1.flexure"} <= run.checks.keys() and not run.not_ok
    assert_sound(run.results)
    assert_same_when_written_back(run.results)


def test_a_practical_floor_has_fewer_sections_and_one_joist_depth():
    system = {"type": "one_way_joist", "span": "x", "zones": {"short": {"from": "D1", "to": "E4"}}}
    keys = {"x": (32, 29, 25, 20), "y": (28, 25, 22), "grid": {"column": "20 in", "story_height": "12 ft"}}
    lightest, practical = (Run(system, top={"design": style}, **keys) for style in ("lightest", "practical"))

    def sections(run):
        return {(each["width"], each["depth"]) for each in run.sizes["members"].values() if "width" in each}

    assert len(sections(practical)) < len(sections(lightest))
    assert practical.values["joist.depth"] == practical.values["short.joist.depth"]
    assert lightest.values["joist.depth"] > lightest.values["short.joist.depth"]


def test_design_keeps_under_the_greatest_ratio():
    run = Run(SLAB, top={"design": {"max_ratio": 0.85}})
    assert max(check.ratio for id, check in run.checks.items() if "-" in id and ".flexure" in id) <= 0.85


def test_a_post_tensioned_line_has_one_tendon():
    run = Run({**JOISTS, "girder": {"post_tensioned": True}}, x=(24,), y=(44, 40), grid={"column": "24 in"})
    assert not run.not_ok and run.values["A1-A2.strands"] == run.values["A2-A3.strands"]
    assert run.values["takeoff.strand"] > 0
    assert_sound(run.results)
    assert_same_when_written_back(run.results)


def test_a_tendon_that_cannot_be_checked_is_named():
    deck = {"deck": {"from": "A2", "to": "B2", "length": "8 ft"}}
    run = Run({**JOISTS, "girder": {"post_tensioned": True}}, x=(24,), cantilevers=deck)
    assert run.not_ok == {"A1-A2.tendon": "not_checked", "B1-B2.tendon": "not_checked"}
    assert_same_when_written_back(run.results)


@pytest.mark.parametrize("seed", range(8))
def test_random_plans_balance_and_pass(seed):
    floor = plans.random_floor(seed, edge=(1, 2.5, 0)[seed % 3])
    spec = floor.spec("hollow_core", design=("lightest", "practical")[seed // 2 % 2])
    spec["plans"]["floor"]["systems"]["steel"]["type"] = ("one_way_joist", "one_way_slab")[seed % 2]
    spec["grid"] |= {"column": "18 in", "story_height": "12 ft"}
    results = run_text(spec)
    assert checks_of(results)["floor.steel.statics"].ok
    assert [id for id, check in checks_of(results).items() if not check.ok] == []
    assert_sound(results)
    assert_same_when_written_back(results)


def test_lines_that_would_stand_on_one_another_are_cut_loose():
    """Each opening cuts one line of beams, and its headers rest on the other."""
    openings = {
        "west": {"from": ["A + 8 ft", "1 + 0.5 ft"], "to": ["A + 12 ft", "1 + 19.5 ft"]},
        "east": {"from": ["B + 16 ft", "1 + 10.5 ft"], "to": ["B + 20 ft", "1 + 29.5 ft"]},
    }
    run = Run(SLAB, x=(28, 28), y=(30,), openings=openings)
    assert not run.not_ok
    # A cut end is on a knife edge, and takes the least moment for its restraint.
    assert sum(f"{name}.at_B.Mo" in run.values for name in ("A1_1b", "A1_2")) == 1


@pytest.mark.parametrize("seed", [0, 3])
def test_a_mirrored_plan_has_mirrored_reactions(seed):
    def live_reactions(floor, move):
        spec = floor.spec("hollow_core", girder={"width": "24 in", "depth": "30 in"}, beam="18 x 24 in")
        spec["plans"]["floor"]["systems"]["steel"]["type"] = "one_way_joist"
        spec["grid"]["column"] = "18 in"
        results = run_text(spec)
        columns = results.options[0].plan.plan.columns
        return {
            move((x / 12, y / 12)): results.values[f"floor.steel.column_{name}.L"].value
            for name, (x, y) in columns.items()
        }

    floor = plans.random_floor(seed, edge=1)
    assert live_reactions(floor.mirrored(), floor.mirror) == pytest.approx(
        live_reactions(floor, lambda at: at), abs=1e-4
    )
