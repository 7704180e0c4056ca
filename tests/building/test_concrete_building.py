"""A flat plate's building: its columns' moments, their shears on the foundations, and its cover in the weather."""

import pytest
from pytest import approx

from support.runs import assert_sound, run_named, run_text

pytestmark = pytest.mark.slow

PLATE = {"type": "two_way_slab", "slab": "9 in", "stud_rails": "auto"}
PILES = {"piles": {"diameter": "12 in", "capacity": "60 kip", "count": 4}, "thickness": "30 in"}
LEVELS = {"L2": {"elevation": "12 ft", "floor": "floor.s"}, "top": {"elevation": "24 ft", "floor": "roof.s"}}
BALCONY = {"cantilevers": {"south": {"from": "A1", "to": "B1", "length": "5 ft"}}}


def building(system=PLATE, plan=None, roof=None, column=None, **top):
    return {
        "codes": "IBC 2021",
        "materials": {"concrete": {"fc": "5000 psi"}},
        "loads": {"office": {"dead": "20 psf", "live": "80 psf"}, "roof": {"dead": "20 psf", "roof_live": "20 psf"}},
        "grid": {"x": ["20 ft"] * 2, "y": ["18 ft"] * 2, "column": "24 in", "edge": "12 in"},
        "plans": {
            "floor": {"load": "office", **(plan or {}), "systems": {"s": system}},
            "roof": {"load": "roof", **(roof or {}), "systems": {"s": PLATE}},
        },
        "building": {"levels": LEVELS},
        "columns": {"c": {"type": "concrete_column", "at": "B1", **(column or {})}},
        **{"snow": "none", "rain": "none", "wind": "none", "frames": "none", **top},
    }


def value(results, id):
    return results.values[f"columns.c.{id}"].value


def base_shear(results, axis, cases):
    """Two equal stories share the slab's moment, and the lower one is 12 ft long and pinned."""
    found = (results.values.get(f"columns.c.L2.slab_moment.{axis}_{case}") for case in cases)
    return abs(sum(each.value for each in found if each)) / 2 / 12


def test_an_interior_column_bends_under_floor_and_roof_live_load_on_one_side():
    results = run_text(building(column={"at": "B2"}))
    assert results.values["floor.s.patterns"].value == "on every span"
    # Fixed at its faces, one 18 ft span on an 18 ft width would bring 18²/12 + 9 x 1 = 36 ft² times w.
    # The columns take most of it, and the empty span the rest.
    assert 0.5 < abs(value(results, "L2.slab_moment.x_L")) / (0.080 * 18 * 36) < 1
    assert 0.5 < abs(value(results, "top.slab_moment.x_Lr")) / (0.020 * 18 * 36) < 1
    assert "columns.c.L2.slab_moment.x_Lr" not in results.values


@pytest.mark.parametrize("thickness", [1.5, 3])
def test_a_footing_takes_the_base_shear_times_its_thickness(thickness):
    footing = {"soil_pressure": "4 ksf", "size": "7 ft", "thickness": f"{thickness} ft"}
    results = run_text(building(column={"footing": footing}))
    M = (base_shear(results, "x", "DL") + base_shear(results, "y", "DL")) * thickness
    q = (value(results, "L2.D") + value(results, "L2.L")) / 49 + 0.150 * thickness + M / (7**3 / 6)
    assert 2 * thickness < M
    assert results.checks["columns.c.footing.soil_bearing"].demand == approx(q)
    assert "columns.c.footing.moment_transfer" not in results.checks
    assert_sound(results)


def test_a_footing_that_passes_on_its_axial_force_alone_may_fail():
    def soil(pressure):
        footing = {"soil_pressure": f"{pressure} ksf", "size": "7 ft", "thickness": "2 ft"}
        results = run_text(building(column={"footing": footing}))
        return results.checks["columns.c.footing.soil_bearing"], value(results, "footing.Pa") / 49 + 0.3

    check, axial = soil(4)
    assert [soil(round(q, 3))[0].status for q in (axial + 0.01, check.demand + 0.01)] == ["fail", "pass"]


def test_piles_take_the_base_shear_times_the_cap_s_thickness():
    results = run_text(building(column={"pile_cap": PILES}))
    # Four piles at 3 ft: each takes M x 1.5 / (4 x 1.5²) about each axis.
    M = (base_shear(results, "x", "DL") + base_shear(results, "y", "DL")) * 2.5
    P = value(results, "L2.D") + value(results, "L2.L") + value(results, "pile_cap.pile_load.W")
    assert results.checks["columns.c.pile_cap.pile_load"].demand == approx(P / 4 + M / 6)


def test_designed_footings_keep_their_margin_under_a_moment():
    spec = building(column={"at": "all", "footing": "4 ksf"}, design={"max_ratio": 0.8})
    ends = tuple(f".footing.{name}" for name in ("soil_bearing", "punching", "shear", "flexure"))
    checks = [check for id, check in run_text(spec).checks.items() if id.endswith(ends)]
    assert len(checks) == 9 * 4
    assert max(check.ratio for check in checks) <= 0.8 + 1e-9


SNOW = {"site": {"exposure": "B", "hazards": {"ASCE 7-16": {"pg": "30 psf"}}}, "snow": {}}


def weather(system=PLATE, plan=BALCONY, **keys):
    checks = run_text(building(system, plan, **{**SNOW, **keys})).checks
    assert "roof.s.weather_cover" not in checks
    return checks.get("floor.s.weather_cover")


@pytest.mark.parametrize(
    ("keys", "least", "status"),
    [
        ({"bar": 5}, 1.5, "warn"),
        ({"bar": 5, "cover": "1.25 in"}, 1.5, "warn"),
        ({"bar": 5, "cover": "1.5 in"}, 1.5, "pass"),
        ({"bar": 5, "cover": "1.5 in", "d": "7.5 in"}, 1.5, "warn"),
        ({"bar": 6, "cover": "1.5 in"}, 2, "warn"),
        ({"bar": 6, "cover": "2 in"}, 2, "pass"),
        ({"type": "post_tensioned_slab"}, 1, "warn"),
        ({"type": "post_tensioned_slab", "cover": "1 in"}, 1, "pass"),
    ],
)
def test_a_balcony_under_snow_needs_the_cover_for_weather_or_a_membrane(keys, least, status):
    check = weather({**PLATE, **keys})
    assert (check.demand, check.status) == (least, status)
    assert ("cantilever south" in check.note and "membrane" in check.note) == (status == "warn")


def test_a_terrace_is_in_the_weather():
    assert "load set office" in weather(plan={}, roof={"from": "A1", "to": "B3"}).note


def test_a_floor_with_no_snow_or_rain_on_it_is_not():
    assert weather(plan={}) is None
    assert weather(snow="none") is None


def test_a_one_way_floor_in_the_weather_is_warned_of():
    assert weather({"type": "one_way_slab", "span": "y"}).status == "warn"


def test_simple_steel_connections_put_no_moment_on_a_footing():
    values = run_named("plan-building").values
    assert any(".unbalanced." in id for id in values)
    assert not [id for id in values if ".footing." in id and "_top_" in id]
