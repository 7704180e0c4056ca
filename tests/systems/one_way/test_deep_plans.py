"""Deep spans, deep regions and hanger stirrups on one-way plans."""

import pytest

from floorspec.spec.problems import SpecError
from support.runs import assert_same_when_written_back, assert_sound, run_text

pytestmark = pytest.mark.slow

STAIR = {"stair": {"from": ["A + 20 ft", "1 + 4 ft"], "to": ["B", "1 + 22 ft"]}}
SHAFT = {"shaft": {"from": ["A + 8 ft", "1 + 9 ft"], "to": ["A + 16 ft", "1 + 16 ft"]}}
DUCT = {"duct": {"from": ["A + 12 ft", "1 + 11 ft"], "to": ["A + 15 ft", "1 + 14 ft"]}}


class Floor:
    def __init__(self, kind="one_way_joist", members=None, codes="IBC 2021", **plan):
        system = {"type": kind, "span": "x", "members": members or {}}
        self.results = run_text(
            {
                "codes": codes,
                "loads": {"office": {"dead": "20 psf", "live": "80 psf", "reducible": False}},
                "grid": {"x": ["30 ft", "26 ft"], "y": ["26 ft"], "column": "20 in", "story_height": "13 ft"},
                "plans": {"floor": {"systems": {"s": system}, **plan}},
            }
        )
        checks = (check for page in self.results.pages for check in page.sheet.checks)
        self.checks = {check.id.removeprefix("floor.s."): check for check in checks}
        self.values = {step.id.removeprefix("floor.s."): step.value for step in self.results.steps}
        self.members = next(iter(self.results.sizes.values()))["members"]
        self.not_ok = {id: check.status for id, check in self.checks.items() if not check.ok}


def post(x, y, dead=20, live=20):
    return {"post": {"at": [x, y], "dead": f"{dead} kip", "live": f"{live} kip"}}


@pytest.mark.parametrize("codes", ["IBC 2006", "IBC 2018", "IBC 2021"])
@pytest.mark.parametrize(
    ("kind", "plan", "id"),
    [
        ("one_way_joist", {"openings": STAIR}, "A1-A2.deep_region"),
        ("one_way_joist", {"openings": SHAFT, "point_loads": post("A + 16 ft", "1 + 12 ft")}, "shaft_4.deep_beam"),
        ("one_way_joist", {"columns": {"add": {"P1": ["B", "1 + 7 ft"]}}}, "B1-P1.deep_beam"),
        ("one_way_slab", {"openings": DUCT}, "duct_3.deep_beam"),
    ],
)
def test_ordinary_openings_pass_every_check(kind, plan, id, codes):
    floor = Floor(kind, codes=codes, **plan)
    assert not floor.not_ok and floor.checks[id].ratio
    assert_sound(floor.results)
    assert_same_when_written_back(floor.results)


def test_a_header_is_modeled_from_its_supports_to_its_load():
    """84 in between the trimmers, with 56 kip at 36 in. Its bars' hooks decide how wide the trimmers are."""
    floor = Floor(openings=SHAFT, point_loads=post("A + 16 ft", "1 + 12 ft"))
    values = {id.removeprefix("shaft_4."): value for id, value in floor.values.items()}
    w, face = values["at_start.truss.wu"], values["face_1"]
    assert (values["at_start.truss.a"], values["at_end.truss.a"]) == (36, 48)
    assert values["at_start.truss.Vu"] == pytest.approx(56 * 48 / 84 + w * (42 - face), rel=1e-4)
    assert values["at_start.truss.M_bottom"] == pytest.approx(56 * 36 * 48 / 84 + w * 36 * 48 / 2, rel=1e-4)
    assert values["at_start.truss.lb"] == pytest.approx(6 * values["at_start.truss.Vu"] / 56, rel=1e-5)
    assert floor.values["shaft_1.width"] == 2 * face >= values["at_start.bottom_hook.ldh"] + 2 > 12
    assert floor.values["shaft_1.hangers.Vu"] == pytest.approx(values["at_start.V"], rel=1e-5)


def test_a_header_on_narrow_trimmers_is_not_checked():
    members = {"shaft_1": {"width": "8 in"}, "shaft_2": {"width": "8 in"}}
    floor = Floor(members=members, openings=SHAFT, point_loads=post("A + 16 ft", "1 + 12 ft"))
    assert floor.not_ok["shaft_4.deep_beam"] == "not_checked" and "hooks" in floor.checks["shaft_4.deep_beam"].note


@pytest.mark.parametrize(("inches", "is_deep"), [(69, True), (71, False)])
def test_a_load_within_two_depths_of_either_face_makes_a_deep_region(inches, is_deep):
    """The face is 10 in from the line."""
    for y in (f"1 + {inches} in", f"2 - {inches} in"):
        floor = Floor(members={"B1-B2": {"width": "20 in", "depth": "30 in"}}, point_loads=post("B", y, 0, 50))
        assert ("B1-B2.deep_region" in floor.checks) == is_deep


def test_only_a_load_on_top_makes_the_codes_deep_beam():
    on_top, in_side = Floor(point_loads=post("B", "1 + 4 ft", 25, 25)), Floor(openings=STAIR)
    assert "fail" not in on_top.not_ok.values() and on_top.values["B1-B2.width"] <= 24
    assert float(on_top.checks["B1-B2.web_vertical_spacing"].capacity) == on_top.values["B1-B2.deep.d"] / 5
    assert float(in_side.checks["B1-B2.web_vertical_spacing"].capacity) == 12


def test_a_stub_joist_past_its_concretes_strength_is_not_checked():
    shaft = {"shaft": {"from": ["A + 7.5 ft", "1 + 9 ft"], "to": ["A + 16 ft", "1 + 16 ft"]}}
    assert Floor(openings=shaft).checks["A1_joists_b.deep_beam"].status == "pass"
    floor = Floor(openings=shaft, point_loads=post("A + 3 ft", "1 + 12 ft", 8, 8))
    assert any("Put a beam there" in floor.checks[id].note for id in floor.not_ok if id.endswith("deep_beam"))


def test_given_hangers_are_checked():
    designed = Floor(openings=STAIR)
    Vu, count = designed.values["B1-B2.hangers.Vu"], int(designed.values["B1-B2.hangers.Vu"] / (0.75 * 60 * 0.2))
    assert Vu == pytest.approx(designed.values["stair_1.at_B.V"], rel=1e-5)
    enough, few, many = (
        Floor(members={"B1-B2": {"hangers": f"{n}-#4"}}, openings=STAIR) for n in (count + 1, count, 20)
    )
    assert not enough.not_ok and few.not_ok == {"B1-B2.hangers": "fail"} and few.checks["B1-B2.hangers"].remedy
    assert many.not_ok == {"B1-B2.hanger_fit": "fail"}
    with pytest.raises(SpecError, match="a number of one size"):
        Floor(members={"B1-B2": {"hangers": "#4 @ 3 in"}}, openings=STAIR)


def test_hangers_cannot_lift_a_deeper_beam():
    floor = Floor(members={"B1-B2": {"depth": "26 in"}, "stair_1": {"depth": "28 in"}}, openings=STAIR)
    assert floor.not_ok == {"B1-B2.hangers": "not_checked"}


def test_a_post_tensioned_girder_has_hangers_but_no_model():
    floor = Floor(members={"B1-B2": {"post_tensioned": True}}, openings=STAIR)
    assert floor.not_ok == {"B1-B2.deep_region": "not_checked"} and floor.checks["B1-B2.hangers"].ok
    assert_same_when_written_back(floor.results)


def test_a_region_that_no_section_suits_fails_in_a_likely_one():
    """Over 1.53 ksi · 20 in · 20 in = 612 kip of shear crushes the node on the column."""
    floor = Floor(point_loads=post("B", "1 + 2 ft", 220, 220))
    assert floor.not_ok["B1-B2.node_at_1"] == floor.not_ok["B1-B2.deep_region"] == "fail"
    assert floor.values["B1-B2.depth"] < 60


GIRDER = {"B1-B2": {"width": "24 in", "depth": "24 in"}}


def pier(start, end, dead, live):
    return {"w": {"from": ["B", f"1 + {start} in"], "to": ["B", f"1 + {end} in"], "dead": dead, "live": live}}


@pytest.mark.parametrize(("end", "is_deep"), [(90, True), (91, False)])
def test_a_short_line_load_near_a_column_is_a_deep_region(end, is_deep):
    """A quarter of the span is 78 in."""
    floor = Floor(members=GIRDER, line_loads=pier(12, end, "8 klf", "4 klf"))
    assert ("B1-B2.deep_region" in floor.checks) == is_deep


@pytest.mark.parametrize(("middle", "dead", "live"), [(36, 20, 10), (48, 30, 15), (30, 25, 10)])
def test_a_girder_under_a_pier_is_designed_for_its_deep_region_as_under_a_post(middle, dead, live):
    """The pier is 2 ft long."""
    floor = Floor(line_loads=pier(middle - 12, middle + 12, f"{dead} klf", f"{live} klf"))
    assert all(floor.checks[f"B1-B2.{name}_at_1"].ok for name in ("top_tie", "stirrup_tie", "strut"))
    assert "fail" not in floor.not_ok.values()
    assert floor.not_ok == Floor(point_loads=post("B", f"1 + {middle} in", 2 * dead, 2 * live)).not_ok


def test_a_line_load_that_starts_past_d_takes_nothing_off_the_shear_there():
    """It starts 21 in from the face, between d and h."""
    bare, loaded = (Floor(members=GIRDER, line_loads=each) for each in ({}, pier(31, 120, "10 klf", "9.5 klf")))
    assert loaded.values["B1-B2.at_1.wu"] == pytest.approx(bare.values["B1-B2.at_1.wu"])
    assert loaded.values["B1-B2.at_1.V"] > bare.values["B1-B2.at_1.V"] + 100


@pytest.mark.parametrize(("length", "status"), [(5, "not_checked"), (10, "pass")])
def test_a_cantilever_s_tie_is_anchored_past_its_load(length, status):
    """The post is 4.5 ft out, and 44 in from the face."""
    members = {name: {"width": "30 in", "depth": "24 in"} for name in ("B1-B2", "bal_B")}
    cantilevers = {"bal": {"from": "A2", "to": "B2", "length": f"{length} ft"}}
    floor = Floor(members=members, cantilevers=cantilevers, point_loads=post("B", "2 + 4.5 ft", dead=20, live=10))
    assert floor.checks["bal_B.deep_region"].status == status
    assert ("bal_B.top_anchorage_at_tip" in floor.checks) == (status == "pass")


def test_a_header_s_tie_lies_over_the_bars_of_its_support():
    floor = Floor(openings=SHAFT, point_loads=post("A + 16 ft", "1 + 12 ft"))
    d, raised = floor.values["shaft_4.d"], floor.values["shaft_4.at_start.truss.d_raised"]
    assert raised == pytest.approx(d - 1.27)
    assert floor.values["shaft_4.at_start.truss.z"] < raised
