"""The strut-and-tie model of one span, against arithmetic."""

from math import hypot

import pytest

from floorspec.calc import Sheet, from_unit
from floorspec.calc.step import Step
from floorspec.codes.editions import select
from floorspec.members.concrete.beam import (
    BeamSpec,
    DeepRegion,
    End,
    Forces,
    Hook,
    Shape,
    StirrupSpec,
    Torsion,
    reinforce,
)
from floorspec.members.concrete.section import record_mix
from floorspec.spec.basis import Codes, Concrete, Rebar

# 12 × 24 in with d = 21 in: the chords are 18 in apart, and a node is 6 in high. The strut is a 3-4-5 triangle.
REGION = DeepRegion(
    "at_A", Vu=45, hogging=0, sagging=1080, wu=0, a=24, offset=6, lb=12, b=12, is_simple=True, is_direct=True
)
BARS = {"d": 21, "top": "3-#6", "bottom": "3-#7", "side": "8-#4", "stirrups": StirrupSpec(3, 2, 4)}
PHI_FC = 0.75 * 0.85 * 4


def steps_of(sheet):
    for entry in sheet.entries:
        yield from steps_of(entry) if isinstance(entry, Sheet) else [entry] * isinstance(entry, Step)


class Span:
    def __init__(self, year=2019, shape=None, bars=None, torsion=None, **region):
        editions, region = select(f"ACI 318-{year % 100:02}").editions, REGION._replace(**region)
        sheet, concrete = Sheet(editions), Concrete(4.0, from_unit(150, "pcf"), None)
        mix = record_mix(sheet, Codes(editions, "LRFD", ""), concrete, Rebar(60.0, None))
        forces = Forces((End("at_A", region.hogging, region.Vu),), region.sagging, "", torsion, regions=(region,))
        shape = shape or Shape(12, 24, 36, any_depth=True)
        self.beam = reinforce(sheet, mix, shape, forces, BeamSpec(**{**BARS, **(bars or {})}))
        self.checks = {check.id: check for check in sheet.checks}
        self.values = {step.id.removeprefix("at_A.truss."): step.value for step in steps_of(sheet)}
        self.not_ok = {id: check.status for id, check in self.checks.items() if not check.ok}

    def sides(self, id):
        return float(self.checks[id].demand), float(self.checks[id].capacity)


def test_a_direct_strut():
    span = Span()
    assert not span.not_ok
    assert [span.values[key] for key in ("z", "n", "Ls", "Fu", "T_bottom")] == pytest.approx([18, 1, 30, 75, 60])
    assert span.sides("bottom_tie_at_A") == pytest.approx((60 / 45, 1.8))
    # The strut is 12 · 0.6 + 6 · 0.8 = 12 in wide. The tie's force on the node's back governs the node.
    assert span.sides("strut_at_A") == pytest.approx((75 / 144, 0.75 * PHI_FC))
    assert span.sides("node_at_A") == pytest.approx((60 / 72, 0.6 * PHI_FC))
    assert span.sides("deep_shear") == pytest.approx((45, 7.5 * 4000**0.5 * 12 * 21 / 1000))
    assert span.sides("deep_beam") == span.sides("bottom_tie_at_A")


def test_the_published_transfer_girder():
    """StructurePoint's ACI 318-11 example: 20 × 60 in over 160 in, with chords 50 in apart and a strut of 94.3 in.

    Under its whole load this model takes a deeper chord and two panels, so the load here is halved.
    """
    V = 0.5 * (1.2 * (180 + 0.15 * 60 * 176 * 20 / 1728) + 1.6 * 250) / 2
    bars = {"d": 55, "bottom": "8-#10", "side": "10-#5", "stirrups": StirrupSpec(5, 2, 10)}
    span = Span(2014, Shape(20, 60, 144, any_depth=True), bars, Vu=V, sagging=80 * V, a=80, lb=16, b=20)
    assert span.values["z"] == 50 and span.values["Ls"] == pytest.approx(94.3, abs=0.05)
    assert (span.values["Fu"], span.values["T_bottom"]) == pytest.approx((V * hypot(80, 50) / 50, V * 80 / 50))


@pytest.mark.parametrize(
    ("id", "passes", "fails"),
    [
        # 45 ksi · 1.8 in² · 18 in; and with the shear's 45 kip · 6 in, 45 ksi · 1.32 in² · 18 in.
        ("bottom_tie_at_A", {"sagging": 1458}, {"sagging": 1460}),
        ("top_tie_at_A", {"hogging": 799, "is_simple": False}, {"hogging": 800, "is_simple": False}),
        # 1.53 ksi · 72 in² · 18/16 on the back, and 1.53 ksi · 12 in · 2 in on the bearing.
        ("node_at_A", {"Vu": 123.9, "a": 16}, {"Vu": 124, "a": 16}),
        ("node_at_A", {"Vu": 36.7, "lb": 2}, {"Vu": 36.8, "lb": 2}),
        ("node_at_A", {"b": 4.4, "a": 16}, {"b": 4.3, "a": 16}),
        # 1.9125 ksi · 12 in · (12 · 0.8 + 6 · 0.6) in · 0.8.
        ("strut_at_A", {"Vu": 242.3, "a": 13.5}, {"Vu": 242.4, "a": 13.5}),
        ("deep_shear", {"Vu": 119.5}, {"Vu": 119.6}),
        # 2.04 ksi · 12 in · 10.5 in · 15.75 in.
        ("chord_at_A", {"sagging": 4048}, {"sagging": 4049}),
        # 45 ksi · 0.22 in² / 4 in = 2.475 kip/in: all hung, or 45 kip / 24 in of it between two panels.
        ("stirrup_tie_at_A", {"wu": 2.47}, {"wu": 2.48}),
        ("stirrup_tie_at_A", {"a": 48, "wu": 0.59}, {"a": 48, "wu": 0.61}),
        # d/5 is 4.2 in, and 0.0025 · 12 in · 7.33 in is 0.22 in².
        (
            "web_vertical_spacing",
            {"bars": {"stirrups": StirrupSpec(3, 2, 4.2)}},
            {"bars": {"stirrups": StirrupSpec(3, 2, 4.3)}},
        ),
        (
            "web_vertical",
            {"bars": {"stirrups": StirrupSpec(3, 2, 7.3)}},
            {"bars": {"stirrups": StirrupSpec(3, 2, 7.4)}},
        ),
        ("web_horizontal_spacing", {"bars": {"side": "8-#4"}}, {"bars": {"side": "6-#4"}}),
        ("web_horizontal", {"bars": {"side": "#3 @ 7.3 in"}}, {"bars": {"side": "#3 @ 7.4 in"}}),
        (
            "web_horizontal",
            {"year": 2008, "bars": {"side": "#3 @ 12 in"}},
            {"year": 2014, "bars": {"side": "#3 @ 12 in"}},
        ),
        ("web_vertical", {}, {"bars": {"stirrups": "none"}}),
    ],
)
def test_both_sides_of_each_limit(id, passes, fails):
    assert Span(**passes).checks[id].status == "pass"
    failing = Span(**fails).not_ok
    assert failing[id] == failing["deep_beam"] == "fail"


@pytest.mark.parametrize(("a", "n", "p"), [(2, 1, 18 * 0.4664), (38.5, 1, 38.5), (38.7, 2, 19.35)])
def test_struts_lie_between_25_and_65_degrees(a, n, p):
    assert [Span(a=a).values[key] for key in "np"] == pytest.approx([n, p])


@pytest.mark.parametrize(
    ("year", "spacing", "beta"), [(2019, 7, 0.75), (2019, 8, 0.4), (2014, 11, 0.75), (2014, 24, 0.6)]
)
def test_the_strut_has_the_strength_that_its_steel_gives(year, spacing, beta):
    """To 2014: 0.22/(12·s) · 0.8 + 0.4/(12 · 10.125) · 0.6 is 0.0033 at 11 in, and 0.0026 at 24 in."""
    assert Span(year, bars={"side": "2-#4", "stirrups": StirrupSpec(3, 2, spacing)}).values["beta_s"] == beta


def test_a_strut_that_would_crush_its_node_is_made_two():
    """The node's back takes 1.53 ksi · 72 in² · 18/24 = 82.62 kip of shear from one strut."""
    one, two = Span(Vu=82.6), Span(Vu=82.7)
    assert (one.values["n"], two.values["n"]) == (1, 2) and two.checks["node_at_A"].ok
    assert two.sides("stirrup_tie_at_A")[0] == pytest.approx(82.7 / 12 * 4 / 45)


def test_a_hung_span_needs_a_model_only_past_the_strength_of_its_concrete():
    """0.75 · 2·√4000 · 12 · 21 = 23.91 kip."""
    free = {"side": None, "stirrups": None}
    light, heavy = (Span(bars=free, is_direct=False, Vu=Vu, sagging=500) for Vu in (23.9, 24))
    assert not light.not_ok and light.sides("deep_beam") == pytest.approx((23.9, 23.907), abs=1e-3)
    assert "strut_at_A" not in light.checks and light.beam.cage.side is None
    assert not heavy.not_ok and heavy.sides("web_horizontal_spacing")[1] == 12
    assert (heavy.beam.cage.side, heavy.beam.cage.stirrups) == ("2-#4", (3, 2, 7))
    assert "strut_at_A" in Span(Vu=1, sagging=24).checks


def test_torsion_adds_to_the_ties_and_the_strut():
    span, Aoh, ph = Span(torsion=Torsion(0, equilibrium=120)), 8.625 * 20.625, 2 * (8.625 + 20.625)
    assert span.sides("strut_at_A")[0] == pytest.approx(75 / 144 + 2 * 120 * ph / (1.7 * Aoh**2))
    assert span.sides("stirrup_tie_at_A")[0] == pytest.approx(2 * 120 * 4 / (0.75 * 1.7 * Aoh * 60))
    assert span.sides("bottom_tie_at_A")[0] == pytest.approx(60 / 45 + span.values["torsion.Al_face"])


@pytest.mark.parametrize(
    ("year", "is_covered", "ldh"),
    [
        # Three #7 are 3.7 in apart, so ψr is 1.6.
        (2019, True, 60000 * 1.6 * (4 / 15 + 0.6) / (55 * 4000**0.5) * 0.875**1.5),
        (2019, False, 60000 * 1.6 * 1.25 * (4 / 15 + 0.6) / (55 * 4000**0.5) * 0.875**1.5),
        (2014, True, 0.7 * 0.02 * 60000 / 4000**0.5 * 0.875),
        (2014, False, 0.02 * 60000 / 4000**0.5 * 0.875),
    ],
)
def test_a_hook_that_does_not_fit_is_not_checked(year, is_covered, ldh):
    fits, tight = (Span(year, hooks=(Hook("at_A", False, ldh + more, is_covered),)) for more in (2.05, 1.95))
    assert not fits.not_ok and fits.sides("bottom_anchorage_at_A")[0] == pytest.approx(ldh, rel=1e-4)
    assert tight.not_ok == {"deep_beam": "not_checked"} and "hooks at A need" in tight.checks["deep_beam"].note


def test_only_the_bars_that_the_tie_needs_are_hooked():
    """Two of the three #7 carry 2 · 0.6 in² · 45 ksi = 54 kip, and are 7.4 in apart, so that ψr is 1."""
    hooks = (Hook("at_A", False, 30, True),)
    two, three = (Span(Vu=30, sagging=18 * T, hooks=hooks).values["at_A.bottom_hook.psi"] for T in (53.9, 54.1))
    assert three / two == pytest.approx(1.6, rel=1e-3)


def test_hooked_bars_must_fit_across_the_column():
    """Three #7 take 2 + 3 · 0.875 + 2 · 1 + 2 = 8.625 in."""
    fits, tight = (Span(hooks=(Hook("at_A", False, 30, column=width),)) for width in (8.7, 8.6))
    assert not fits.not_ok and "across the column" in tight.checks["deep_beam"].note


def test_design_picks_ties_whose_hooks_fit():
    free = dict.fromkeys(BARS)
    span = Span(shape=Shape(16, 24, 36, any_depth=True), bars=free, hooks=(Hook("at_A", False, 14, True),))
    assert not span.not_ok and span.checks["bottom_anchorage_at_A"].ok


def test_what_the_model_does_not_cover_is_not_checked_unless_it_fails():
    assert Span(gap="It lifts.").not_ok == {"deep_beam": "not_checked"}
    assert "mid-depth" in Span(bars={"d": 12}, Vu=5, sagging=100).checks["deep_beam"].note
    assert Span(gap="It lifts.", Vu=120).not_ok["deep_beam"] == "fail"
