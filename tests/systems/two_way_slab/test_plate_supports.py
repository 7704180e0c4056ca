"""What a plate puts on its edge beams and its columns, and what its sheet shows of them."""

import pytest
from pytest import approx

import floorspec
from floorspec.analysis.plate.loads import Load
from floorspec.analysis.plate.mesh import Mesh, Rectangle
from floorspec.analysis.plate.model import Column
from floorspec.analysis.plate.model import Plate as Solver
from floorspec.analysis.plate.solution import solve
from floorspec.calc.figures import Line
from floorspec.model.geometry import Rect, outside
from floorspec.systems.two_way_slab.plate import drawings
from support.plates import Plate

pytestmark = pytest.mark.slow

KIP_FT = 12
BEAMS = {"slab": "9 in", "stud_rails": "auto", "edge_beam": "20x24"}
# 15 in of slab acts with the beam: 0.75 x 70.71 x 615² / 118 = 170.0 kip-in.
THRESHOLD = 0.75 * 5000**0.5 / 1000 * (20 * 24 + 15 * 9) ** 2 / (2 * (20 + 24 + 15))


def spans(feet):
    return {"x": [f"{feet} ft"] * 2, "y": [f"{feet} ft"] * 2}


def test_a_beam_under_the_threshold_before_cracking_needs_no_torsion_steel():
    plate = Plate(BEAMS, grid=spans(14))
    check = plate.checks["A1-B1.torsion_threshold"]
    assert (check.demand, check.capacity, check.status) == (plate["A1-B1.T_uncracked"], approx(THRESHOLD), "pass")
    assert "A1-B1.torsion" not in plate.checks


def test_the_threshold_is_judged_on_the_uncracked_torsion():
    plate = Plate(BEAMS, grid=spans(22))
    assert plate["A1-B1.T_span"] < THRESHOLD < plate["A1-B1.T_uncracked"] < 4 * THRESHOLD
    assert plate["A1-B1.torsion.Tu"] == plate["A1-B1.T_uncracked"]
    assert plate.checks["A1-B1.torsion_spacing"].capacity == approx(2 * (16.625 + 20.625) / 8)
    assert plate.checks["A1-B1.torsion_bars_side"].ok
    given = Plate({**BEAMS, "members": {"A1-B1": {"stirrups": "#3 @ 10 in"}}}, grid=spans(22))
    assert "A1-B1.torsion_spacing" in given.failing


def test_the_uncracked_torsion_stops_at_the_cracking_torque():
    plate = Plate(BEAMS, grid=spans(31))
    assert plate["A1-B1.T_span"] < 4 * THRESHOLD < plate["A1-B1.T_uncracked"]
    assert plate["A1-B1.torsion.Tu"] == approx(4 * THRESHOLD)


def test_the_uncracked_torsion_is_that_of_another_plate_program():
    """A model-written MITC4 plate with a 1 ft mesh gave 11.7 kip-ft with 15% of GJ, and 43.7 with all of it."""
    plan = {
        "wall": "400 plf",
        "line_loads": {"w": {"from": ["A + 4 ft", "1 + 6 ft"], "to": ["A + 22 ft", "1 + 6 ft"], "dead": "600 plf"}},
        "point_loads": {"q": {"at": ["B + 11 ft", "2 + 14 ft"], "dead": "5 kip", "live": "8 kip"}},
    }
    plate = Plate(
        {**BEAMS, "drop_panel": {"size": "10 ft", "depth": "4.25 in"}},
        plan,
        {"x": ["26 ft", "22 ft"], "y": ["24 ft", "28 ft"], "column": "20 in", "edge": "10 in"},
        loads={"office": {"dead": "20 psf", "live": "60 psf", "reducible": False}},
        materials={"concrete": {"fc": "4000 psi"}},
    )
    assert (plate["C2-C3.T_span"], plate["C2-C3.T_uncracked"]) == approx((11.7 * KIP_FT, 43.7 * KIP_FT), rel=0.1)
    assert ("stud rails", "at 2 of 9 columns") in plate.designed.floor.summary


def post(x, y, load="60 kip", system=BEAMS):
    return Plate(system, {"point_loads": {"post": {"at": [x, y], "dead": load}}})


@pytest.mark.parametrize(("inside", "punches"), [(0, False), (10, False), (11, True)])
def test_a_point_load_punches_the_slab_unless_it_is_on_a_beam_s_web(inside, punches):
    assert ("load_post.punching" in post("A + 10 ft", f"1 + {inside} in").checks) == punches


def test_a_point_load_on_a_beam_may_keep_its_entry():
    assert not post("A + 10 ft", "1", system={**BEAMS, "members": {"load_post": {"stud_rails": "none"}}}).failing


def test_a_beam_takes_a_point_load_near_its_support_in_shear():
    # 8 in from the face of an 18 ft clear span, over 95% goes to that end; the slab beside the beam takes a little.
    plate = post("A + 20 in", "1")
    assert 0.9 * 1.4 * 60 < plate["A1-B1.at_A1.V_face"] - Plate(BEAMS)["A1-B1.at_A1.V_face"] + 2 < 1.4 * 60 + 2


@pytest.mark.parametrize(("past_face", "is_deep"), [(47, True), (49, False)])
def test_a_point_load_within_twice_the_depth_of_a_support_is_a_deep_region(past_face, is_deep):
    assert ("A1-B1.deep_region" in post(f"A + {12 + past_face} in", "1").checks) == is_deep


def test_rails_under_a_point_load_are_not_counted_as_a_column():
    plate = post("A + 10 ft", "1 + 9 ft", "100 kip", {"slab": "9 in", "stud_rails": "auto"})
    assert dict(plate.designed.floor.summary)["stud rails"].endswith(" of 9 columns and 1 point load")


def moment_under(spans_loaded, pressure):
    """On column B2 of the 40 by 36 ft floor, solved directly with the load on one side."""
    E, xs, ys = 33 * 150**1.5 * 5000**0.5 / 1000, (0, 240, 480), (0, 216, 432)
    K, floor = 2 * 4 * E * 24**4 / 12 / 144, Rectangle(-12, -12, 492, 444)
    faces = [[at + side for at in lines for side in (-12, 0, 12)] for lines in (xs, ys)]
    mesh = Mesh([floor.outline], 24, through_x=faces[0], through_y=faces[1])
    columns = [Column(Rectangle(x - 12, y - 12, x + 12, y + 12), K, K) for x in xs for y in ys]
    solution = solve(Solver(mesh, h=9, E=E, nu=0.2, columns=columns), [[Load(pressure / 144_000, spans_loaded)]])
    return float(solution.column_reaction(4).along_x[0])


@pytest.mark.parametrize("live", [50, 99, 100])
def test_a_column_takes_the_whole_live_load_on_one_side_whatever_the_slab_takes(live):
    plate = Plate(loads={"office": {"dead": "20 psf", "live": f"{live} psf"}})
    one_side = moment_under(Rectangle(240, -12, 492, 444), live)
    assert plate.designed.columns["B2"][0].moments["x"].live == approx((-one_side, one_side), rel=0.02)
    # Fixed at its faces, one 18 ft span on an 18 ft width would bring wl²/12, and its shear 1 ft from the center.
    # The columns take most of it, and the empty span the rest.
    w = live / 1000 * 18
    assert 0.5 < one_side / KIP_FT / (w * 18**2 / 12 + w * 9) < 1


def test_a_column_takes_roof_live_load_on_one_side():
    moment = Plate(loads={"roof": {"dead": "20 psf", "roof_live": "20 psf"}}).designed.columns["B2"][0].moments["x"]
    one_side = moment_under(Rectangle(240, -12, 492, 444), 20)
    assert (moment.live, moment.roof_live) == ((0, 0), approx((-one_side, one_side), rel=0.02))


def test_every_set_of_bars_is_drawn_on_the_slab(monkeypatch):
    found, draw = [], drawings.plan_drawing

    def plan_drawing(title, layout, marks, under=()):
        found.extend(mark for mark in marks if isinstance(mark, Line) and " bars" in title)
        return draw(title, layout, marks, under)

    monkeypatch.setattr(drawings, "plan_drawing", plan_drawing)
    plan = {
        "cantilevers": {"south": {"from": "A1", "to": "B1", "length": "6 ft"}},
        "openings": {"lift": {"from": ["B + 6 ft", "2 + 3 ft"], "to": ["B + 14 ft", "2 + 11 ft"]}},
    }
    slab = [piece.area for piece in Plate(plan=plan).designed.plan.pieces]
    assert len(found) >= 30
    assert not outside([Rect(*line.start, *line.end) for line in found], slab)


@pytest.mark.parametrize(("grid", "places"), [({"x": ["20 ft"], "y": ["20 ft"]}, 1), ({}, 2)])
def test_a_panel_s_deflections_print_once_for_each_place_that_governs(tmp_path, grid, places):
    plate = Plate(grid=grid)
    floorspec.write(plate.results, tmp_path)
    (page,) = tmp_path.rglob("floor-plate.md")
    symbols = [line.split()[0] for line in page.read_text("utf-8").splitlines() if "cracked, under dead load" in line]
    assert len(symbols) == len(set(symbols)) == places
    assert (plate["bay_A1.long_term.Delta_D"] == plate["bay_A1.live.Delta_D"]) == (places == 1)
