import random

import numpy as np
import pytest
from pytest import approx

from floorspec import SpecError
from floorspec.members.column_loads import Forces
from floorspec.members.concrete.base_shear import BaseShear, at_underside
from support.runs import assert_same_when_written_back, assert_sound, run_text

LOADS = [{"case": "dead", "P": "200 kip"}, {"case": "live", "P": "100 kip"}]
GIVEN = {"size": "10 ft", "thickness": "24 in", "bars": "10-#7"}
QU, D, ROOT = 400 / 120**2, 24 - 3 - 1.5 * 0.875, 4000**0.5 / 1000


def run(codes="IBC 2018", **keys):
    member = {"type": "footing", "column": "16 in", "soil_pressure": "4 ksf", "loads": LOADS, **keys}
    return run_text({"codes": codes, "members": {"f": member}})


def test_punching_is_at_half_the_mean_depth():
    side, check = 16 + 20.125, run(**GIVEN).checks["members.f.punching"]
    assert (check.demand, check.capacity) == approx((400 - QU * side**2, 0.75 * 4 * ROOT * 4 * side * 20.125))


def test_2019_counts_the_steel_ratio_but_no_size_effect():
    before, after = (run(codes, **GIVEN).checks for codes in ("IBC 2018", "IBC 2021"))
    assert before["members.f.shear"].capacity == approx(0.75 * 2 * ROOT * 120 * D)
    assert after["members.f.shear"].capacity == approx(0.75 * 8 * (6 / (120 * D)) ** (1 / 3) * ROOT * 120 * D)
    assert after["members.f.punching"].capacity == before["members.f.punching"].capacity


@pytest.mark.parametrize(("self_weight", "pressure"), [(True, 3.3), (False, 3.0)])
def test_the_footing_s_weight_counts_unless_the_pressure_is_net(self_weight, pressure):
    assert run(**GIVEN, self_weight=self_weight).checks["members.f.soil_bearing"].demand == approx(pressure)


def test_a_base_plate_moves_the_sections_midway_to_its_edge():
    checks = run(**GIVEN, column=["14 in", "10 in"], base_plate="20 in").checks
    assert checks["members.f.flexure"].demand == approx(QU * 120 * 52.5**2 / 2 / 12)
    assert checks["members.f.concrete_bearing"].capacity == approx(0.65 * 0.85 * 4 * 400 * 2)


def test_large_bars_do_not_develop_in_a_small_footing():
    check = run(size="6 ft", thickness="24 in", bars="5-#9").checks["members.f.development"]
    assert (check.demand, check.capacity, check.status) == (approx(0.075 * 60 / ROOT / 2.5 * 1.128), 25, "fail")
    assert "each way passes" in check.remedy


def test_a_given_thickness_takes_more_steel_for_shear_from_2019():
    before, after = (run(codes, size="12 ft", thickness="20 in") for codes in ("IBC 2018", "IBC 2021"))
    assert before.ok and after.ok
    assert after.values["members.f.As"].value > before.values["members.f.As"].value


@pytest.mark.parametrize(("codes", "wind", "phi"), [("IBC 2018", 250, 0.6), ("IBC 2006", 150, 0.55)])
def test_uplift_needs_weight_and_bends_the_top(codes, wind, phi):
    checks = run(codes, **GIVEN, loads=[LOADS[0], {"case": "wind", "P": f"-{wind} kip"}]).checks
    assert (checks["members.f.uplift"].demand, checks["members.f.uplift"].capacity) == approx((30, 0.6 * 30))
    top = checks["members.f.top_flexure"]
    assert (top.demand, top.capacity) == approx((1.4 * 3 * (52 / 12) ** 2 / 2, phi * 5 * ROOT * 120 * 22**2 / 6 / 12))


def test_a_moment_within_the_kern_gives_a_trapezoid():
    checks = run(**GIVEN, loads=[{**LOADS[0], "Mx": "60 kip-ft", "My": "-40 kip-ft"}]).checks
    assert checks["members.f.soil_bearing"].demand == approx(2 + 0.3 + 100 / (10**3 / 6))
    # The net pressure under 1.4D falls from 3.64 ksf by 0.168 ksf a foot.
    arm, reach = 52 / 12, (52 - D) / 12
    assert checks["members.f.flexure"].demand == approx(10 * (3.64 * arm**2 / 2 - 0.168 * arm**3 / 6))
    assert checks["members.f.shear"].demand == approx(10 * (3.64 * reach - 0.168 * reach**2 / 2))
    b, d = 36.125, 20.125
    stress = 280 * (1 - b**2 / 120**2) / (4 * b * d) + 0.4 * 140 * 12 * b / 2 / (2 * d * b**3 / 3 + b * d**3 / 6)
    assert checks["members.f.punching"].demand == approx(stress * 4 * b * d)
    assert "members.f.top_flexure" not in checks


def test_a_moment_past_the_kern_gives_a_triangle():
    checks = run(**GIVEN, loads=[{"case": "dead", "P": "70 kip", "Mx": "400 kip-ft"}]).checks
    # With the footing's 30 kip, e is 4 ft and 3 ft stays in contact: all of it on the projection.
    assert checks["members.f.soil_bearing"].demand == approx(2 * 100 / (3 * 10))
    assert checks["members.f.flexure"].demand == approx(1.4 * (100 * (52 / 12 - 1) - 3 * (52 / 12) ** 2 / 2))
    assert checks["members.f.top_flexure"].status == "pass"


@pytest.mark.parametrize(("ex", "ey"), [(1, 1), (2, 0.5), (2, 2), (3, 1)])
def test_adding_the_moments_bounds_the_pressure_of_a_grid_of_springs(ex, ey):
    x, y = (each.ravel() for each in np.meshgrid(*[np.linspace(-4.95, 4.95, 100)] * 2))
    shape, touching = np.array([np.ones_like(x), x, y]), np.ones_like(x)
    for _ in range(20):
        plane = np.linalg.solve(0.01 * (shape * touching) @ shape.T, [100, 100 * ex, 100 * ey])
        touching = plane @ shape > 0
    load = {"case": "dead", "P": "70 kip", "Mx": f"{100 * ex} kip-ft", "My": f"{100 * ey} kip-ft"}
    assert run(**GIVEN, loads=[load]).checks["members.f.soil_bearing"].demand >= plane @ [1, 5, 5]


@pytest.mark.parametrize("wind", [{"Mx": "1100 kip-ft"}, {"P": "-300 kip", "Mx": "1 kip-ft"}])
def test_a_footing_that_overturns_fails_and_names_one_that_does_not(wind):
    checks = run(**GIVEN, loads=[LOADS[0], {"case": "wind", **wind}]).checks
    assert checks["members.f.overturning"].status == checks["members.f.soil_bearing"].status == "fail"
    assert "each way passes" in checks["members.f.overturning"].remedy


@pytest.mark.parametrize(("codes", "net"), [("IBC 2006", False), ("IBC 2018", True), ("IBC 2024", False)])
def test_designs_with_moments_pass_and_are_no_larger_than_needed(codes, net):
    loads = [{**LOADS[0], "My": "30 kip-ft"}, LOADS[1], {"case": "wind", "P": "-60 kip", "Mx": "600 kip-ft"}]
    results = run(codes, loads=loads, self_weight=not net)
    assert [id for id, check in results.checks.items() if check.status != "pass"] == ["members.f.moment_transfer"]
    assert_sound(results)
    assert_same_when_written_back(results)
    B, h = (results.values[f"members.f.{name}"].value for name in ("size", "thickness"))
    smaller = run(codes, loads=loads, self_weight=not net, size=f"{B - 0.25} ft", thickness=f"{h} in")
    assert "fail" in [check.status for check in smaller.checks.values()]


@pytest.mark.parametrize(("cover", "status"), [("3 in", "pass"), ("2 in", "warn")])
def test_thin_cover_against_earth_is_a_warning(cover, status):
    assert run(**GIVEN, cover=cover).checks["members.f.cover"].status == status


def test_soil_too_weak_for_the_footing_itself_fails():
    check = run(soil_pressure="0.25 ksf", overburden="300 psf").checks["members.f.soil_bearing"]
    assert (check.status, check.remedy) == ("fail", "No spread footing passes. What blocks it: soil pressure")


@pytest.mark.parametrize("keys", [{"size": "1 ft"}, {"base_plate": "12 in"}, {"bars": "4-#8 + 4-#7"}])
def test_refusals(keys):
    with pytest.raises(SpecError, match=f"members.f.{next(iter(keys))}"):
        run(**keys)


@pytest.mark.parametrize("seed", range(6))
def test_designs_pass_and_are_no_larger_or_thicker_than_needed(seed):
    rng = random.Random(seed)
    codes = f"IBC {rng.choice([2006, 2009, 2012, 2018, 2021])}"
    keys = {
        "soil_pressure": f"{rng.randint(2, 8)} ksf",
        "loads": [{"case": "dead", "P": f"{rng.randint(250, 1500)} kip"}],
    }
    keys["column"] = "30 in"
    results = run(codes, **keys)
    assert results.ok
    assert_sound(results)
    assert_same_when_written_back(results)
    B, h = (results.values[f"members.f.{name}"].value for name in ("size", "thickness"))
    assert not run(codes, size=f"{B - 0.25} ft", thickness=f"{h} in", **keys).ok
    assert not run(
        codes, size=f"{B} ft", thickness=f"{h - 4} in", bars=results.values["members.f.bars"].value, **keys
    ).ok


@pytest.mark.parametrize(("h", "M"), [(30, 100), (36, 100), (48, 100 + 2 * 12)])
def test_a_frame_s_shear_adds_over_the_thickness_that_its_moment_has_not_counted(h, M):
    cases = at_underside({"W": Forces(5, {"x": (100, 100)})}, [BaseShear("x", {"W": 2}, counted=36)], h)
    assert cases == {"W": Forces(5, {"x": (M, M)})}
