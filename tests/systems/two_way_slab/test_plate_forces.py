"""The plate of a plan: its loads, strips, moments and deflection, against statics and the frames."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from floorspec import SpecError
from floorspec.analysis.plate.cuts import Cuts
from floorspec.analysis.plate.loads import Load
from floorspec.analysis.plate.mesh import Mesh, Rectangle
from floorspec.analysis.plate.model import Column
from floorspec.analysis.plate.model import Plate as Solver
from floorspec.analysis.plate.solution import solve
from floorspec.calc import Sheet
from floorspec.members.plan_loads import record_plan_loads
from floorspec.members.plate import cracking
from floorspec.members.plate.layout import Layout
from floorspec.members.plate.strips import BOTTOM, TOP, regions_of
from floorspec.model.geometry import Rect
from floorspec.model.loads import LOAD_SET, PLACED, ROOF, Origin, PlacedLoad, Source
from floorspec.model.placing import place_plan
from floorspec.model.plan import Stories
from support.plates import Plate, plate_spec, random_plan
from support.runs import load_text, run_text

pytestmark = pytest.mark.slow

PSF, KIP_FT = 1e-3 / 144, 12
BALCONY = {"cantilevers": {"south": {"from": "A1", "to": "C1", "length": "7 ft"}}}


def placed(**keys):
    spec = load_text(plate_spec(**keys))
    (proposal,) = spec.proposals
    return proposal, place_plan(proposal.bay, proposal.plan, spec.loads)


def checked(proposal, plan):
    sheet = Sheet(plan.criteria.codes.editions)
    found = proposal.part.kind.check_plan(sheet, plan, record_plan_loads(sheet, plan), proposal.part.options)
    return found, {check.id: check for check in sheet.checks}


@pytest.mark.parametrize("axis", [0, 1])
def test_cuts_give_what_single_sections_give(axis):
    floor, hole = Rectangle(0, 0, 240, 192), Rectangle(96, 72, 144, 120)
    mesh = Mesh([floor.outline], 24, openings=[hole.outline])
    columns = [Column(Rectangle(x, y, x, y), 1e5, 1e5) for x in (0, 240) for y in (0, 192)]
    solution = solve(Solver(mesh, h=8, E=4000, nu=0.2, columns=columns), [[Load(0.001, floor)]])
    lines = mesh.lines[axis]
    found = Cuts(solution, axis).forces(slice(0, len(lines) - 1), 31, 130, np.eye(1))
    for row in range(len(lines) - 1):
        for end, side in enumerate((1, -1)):
            at = lines[row + end]
            one = solution.section(Rectangle(31, at, 130, at) if axis else Rectangle(at, 31, at, 130), side)
            assert [each[row, end, 0] for each in found] == approx([one.M[0], one.V[0], one.twist[0]], abs=1e-3)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40))
def test_each_face_of_the_slab_is_in_exactly_one_strip_each_way(seed):
    _, plan = placed(**random_plan(seed))
    layout = Layout(plan, None)
    regions = regions_of(layout)
    for axis in "xy":
        for face in (TOP, BOTTOM):
            areas = [each.area for each in regions if (each.axis, each.face) == (axis, face)]
            assert sum(piece.area.area for area in areas for piece in plan.pieces_in(area)) == approx(plan.area)
            assert not any(one.overlap(other) for n, one in enumerate(areas) for other in areas[:n])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("x", "y", "span"), [([20, 20, 20], [18, 18], "AB"), ([26, 22, 16], [24, 20], "AB"), ([16, 25, 18], [20, 22], "BC")]
)
def test_a_span_has_the_equivalent_frames_total_moment(x, y, span):
    """A frame prints the larger moment at each support, so these are spans whose own moments are the larger."""
    grid, (first, last) = {"x": [f"{each} ft" for each in x], "y": [f"{each} ft" for each in y]}, span
    plate, spec = Plate(grid=grid), plate_spec(grid=grid)
    del spec["plans"]
    system = {"type": "two_way_slab", "slab": "9 in", "method": "equivalent_frame"}
    spec["bays"] = {f"b{row}": {"at": f"{first}{row}", "systems": {"s": system}} for row in (1, 2)}
    steps, frames = {step.id: step.value for step in run_text(spec).steps}, 0.0
    for line in ("b1.s.line_1", "b1.s.line_2", "b2.s.line_3"):
        frames += (steps[f"{line}.at_{first}.M"] + steps[f"{line}.at_{last}.M"]) / 2 + steps[f"{line}.midspan.M"]
    assert plate[f"spans.{first}-{last}.M_total"] == approx(frames, rel=0.05)


def test_the_total_moment_is_that_of_statics():
    # q = 1.2 (112.5 + 20) + 1.6 x 50 = 239 psf on 38 ft of floor, over 18 ft clear.
    plate = Plate()
    assert plate["spans.A-B.Mo"] == approx(0.239 * 38 * 18**2 / 8 * KIP_FT)
    assert plate["spans.A-B.M_total"] == approx(plate["spans.A-B.Mo"], rel=1e-3)


def test_edge_beams_take_their_share_of_the_total_moment():
    plate = Plate({"slab": "8 in", "edge_beam": "14x22", "stud_rails": "auto"})
    assert plate["spans.A-B.M_total"] == approx(plate["spans.A-B.Mo"], rel=1e-3)
    assert plate["total.D"] == approx(0.120 * 42 * 38 + 0.150 * 14 * 14 / 144 * 2 * (40 + 36))
    assert plate["column_B1.Vu"] < 0.7 * Plate({"slab": "8 in"})["column_B1.Vu"]
    assert plate.checks["A1-B1.flexure_midspan"].demand > 20 * KIP_FT


def test_reactions_balance_the_loads_moments_too():
    load = {"point_loads": {"tank": {"at": ["A + 6 ft", "2 + 5 ft"], "live": "10 kip"}}}
    designed = Plate(plan=load).designed
    tank = next(origin for origin in designed.plan.sources if origin.name == "tank")
    for number, (axis, at) in enumerate(zip("xy", (72, 276), strict=True)):
        parts = [(designed.plan.columns[name][number], each) for name, (each,) in designed.columns.items()]
        assert sum(arm * each.shares[tank] + each.moments[axis].shares[tank] for arm, each in parts) == approx(at, 1e-4)


@pytest.mark.parametrize(("live", "patterns"), [(99, "on every span"), (100, "in patterns too")])
def test_live_load_is_patterned_past_three_quarters_of_the_dead(live, patterns):
    # 0.75 (112.5 + 20) = 99.4 psf.
    plate = Plate(loads={"office": {"dead": "20 psf", "live": f"{live} psf", "reducible": False}})
    assert plate["patterns"] == patterns
    assert any("75% of the live load" in step.description for step in plate.steps.values()) == (live == 100)


def test_a_cantilever_is_loaded_alone_and_left_empty():
    plate = Plate(plan=BALCONY)
    assert "no live load on the cantilevers" in plate.steps["line_B.1-2.M"].description
    assert plate["cantilever_south_A1.span"] == 2 * 84
    (column,) = plate.designed.columns["B1"]
    least, most = column.moments["y"].live
    assert least < 0 < most


def test_a_cantilevers_strips_carry_its_whole_moment():
    # At the columns' faces, 6 ft of the 40 ft balcony hangs: 0.239 x 40 x 6²/2 = 172 kip-ft.
    plate = Plate(plan=BALCONY, grid={"y": ["10 ft"] * 2})
    strips = ["line_A", "middle_A-B", "line_B", "middle_B-C", "line_C"]
    assert sum(plate.checks[f"{strip}.flexure_at_1"].capacity for strip in strips) / KIP_FT > 172
    assert 172 < sum(plate[f"{strip}.at_1.Mu"] for strip in strips) / KIP_FT < 1.5 * 172


@pytest.mark.slow
def test_live_load_is_reduced_on_the_smallest_bay_touched():
    grid = {"x": ["30 ft", "20 ft"], "y": ["25 ft", "25 ft"]}
    loads = {"office": {"dead": "20 psf", "live": "50 psf"}}
    plate, unreduced = (Plate({"slab": "12 in"}, grid=grid, **top) for top in ({"loads": loads}, {}))
    assert plate["line_2.A-B.reduction.L.r"] == approx(0.25 + 15 / 750**0.5)
    assert plate["column_B2.reduction.L.r"] == approx(r := 0.25 + 15 / 500**0.5)
    assert plate["column_B2.L"] == unreduced["column_B2.L"]
    assert plate["column_B2.Vu"] == approx(1.2 * plate["column_B2.D"] + 1.6 * r * plate["column_B2.L"], rel=1e-5)


def test_a_concentrated_load_governs_a_small_floor():
    grid = {"x": ["7 ft"] * 2, "y": ["7 ft"] * 2, "column": "12 in", "edge": "6 in"}
    plate = Plate({"slab": "6 in"}, grid=grid, loads={"cars": {"live": "40 psf", "occupancy": "garage"}})
    assert "concentrated load" in plate.steps["middle_1-2.A-B.M"].description
    d = plate["concentrated.d"]
    assert plate.checks["concentrated.punching"].demand == approx(1.6 * 3 / ((60 + d) * d))


@pytest.mark.slow
@pytest.mark.parametrize(("load", "status"), [(20, "pass"), (120, "fail")])
def test_a_point_load_may_punch_through(load, status):
    plate = Plate({"slab": "9 in"}, {"point_loads": {"post": {"at": ["A + 10 ft", "1 + 9 ft"], "dead": f"{load} kip"}}})
    d, check = plate["load_post.d"], plate.checks["load_post.punching"]
    assert (check.demand, check.status) == (approx(1.4 * load / (4 * (12 + d) * d)), status)


def test_point_loads_at_one_place_punch_together():
    places = {"a": "A + 10 ft", "b": "A + 10 ft", "c": "A + 11 ft", "far": "A + 14 ft"}
    loads = {name: {"at": [x, "1 + 9 ft"], "dead": "10 kip"} for name, x in places.items()}
    plate = Plate(plan={"point_loads": loads})
    assert (plate["load_a.Vu"], plate["load_far.Vu"]) == approx((1.4 * 30, 1.4 * 10))


@pytest.mark.slow
def test_a_column_that_stops_on_the_slab_punches_with_all_its_loads():
    proposal, plan = placed()
    weight, floors = Origin(PLACED, "column_P1"), Origin(LOAD_SET, "office_on_P1")
    sources = {weight: Source("P1", "kip", {"D": 40.0}), floors: Source("above", "psf", load_set=plan.criteria.load)}
    at = Rect(120, 108, 120, 108)
    _, checks = checked(proposal, plan.with_loads(sources, [PlacedLoad(weight, at), PlacedLoad(floors, at, 300 * 144)]))
    # 1.2 (40 + 6) + 1.6 x 15 = 79.2 kips, round a 24 in column.
    vu = checks["load_column_P1.punching"].demand
    assert 79.2 / (4 * (24 + 8) * 8) < vu < 79.2 / (4 * (24 + 7.4) * 7.4)


def test_a_drift_keeps_its_weight_and_its_centroid():
    proposal, plan = placed()
    origin, where = Origin(ROOF, "drift"), plan.bays[0, 0]._replace(x1=150.0)
    source = Source("drift", "psf", {"S": 60 * PSF})
    found, _ = checked(proposal, plan.with_loads({origin: source}, [PlacedLoad(origin, where, 1.0, (-1 / 150, 0.0))]))
    parts = [(plan.columns[name][0], each) for name, (each,) in found.columns.items()]
    assert sum(each.shares[origin] for _, each in parts) == approx(150 * 216 / 2, rel=1e-5)
    moment = sum(x * each.shares[origin] + each.moments["x"].shares[origin] for x, each in parts)
    assert moment == approx(150 * 216 / 2 * 50, rel=0.02)


@pytest.mark.slow
def test_a_plan_at_several_levels_is_checked_for_the_worst():
    proposal, plan = placed()
    stiff, soft = Stories(108, 108), Stories(240, None)
    one, other, both = (checked(proposal, replace(plan, stories=each))[1] for each in ([stiff], [soft], [soft, stiff]))
    hogging, sagging = "line_2.flexure_at_A", "line_2.flexure_A-B"
    assert both[hogging].demand == one[hogging].demand > other[hogging].demand
    assert both[sagging].demand == other[sagging].demand > one[sagging].demand


def test_an_uncracked_slab_deflects_as_the_elastic_plate():
    # 14 in on 20 ft spans does not crack. D = 195 psf and L = 50 psf, so 2 D + L is 440/245 of D + L.
    plate = Plate({"slab": "14 in"})
    assert plate["bay_A1.Ie_ratio_x"] == 1
    assert plate["bay_A1.Delta_LT"] == approx(plate["elastic_deflection"] * 440 / 245, rel=1e-4)
    assert plate.checks["bay_A1.long_term_deflection"].capacity == approx(240 / 240)


def test_cracked_deflection_is_near_where_it_would_settle(monkeypatch):
    keys = {"system": {"slab": "6 in", "stud_rails": "auto"}}
    quick = Plate(**keys)
    monkeypatch.setattr(cracking, "SOLUTIONS", 10)
    assert quick["bay_A1.Delta_LT"] == approx(Plate(**keys)["bay_A1.Delta_LT"], rel=0.1)
    # Uncracked, it would be (2 x 95 + 50)/145 of the elastic deflection.
    assert quick["bay_A1.Delta_LT"] > 1.15 * quick["elastic_deflection"] * 240 / 145


def test_a_mesh_past_the_limit_is_refused():
    with pytest.raises(SpecError, match="the limit is 30,000"):
        Plate(grid={"x": ["30 ft"] * 20, "y": ["30 ft"] * 20})
