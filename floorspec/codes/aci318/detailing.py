"""Cover, bar spacing and the proportions of joists (ACI 318 chapters 7, 9, 20, 24 and 25)."""

from floorspec.calc import constant, equation, greatest, least
from floorspec.codes.editions import aci

COVER = aci({2005: "7.7.1", 2014: "20.6.1.3.1", 2019: "20.5.1.3.1"})
SLAB_COVER, BEAM_COVER = 0.75, 1.5
"""Indoors. Standard joists take the slab's, unless their bars are larger than #11."""
PRESTRESSED_WEATHER_COVER = 1.0
"""Of a prestressed slab or joist that is exposed to the weather."""
CLEAR_SPACING = aci({2005: "7.6.1", 2014: "25.2.1"})
LAYER_GAP = constant(1, "in")
CRACK_CONTROL = aci({2005: "10.6.4", 2014: "24.3.2"})
FLANGE_BARS = aci({2005: "10.6.6", 2014: "24.3.4"})
SKIN_BARS = aci({2005: "10.6.7", 2014: "9.7.2.3"})
DEEPEST_WITHOUT_SKIN_BARS = 36.0
SLAB_SPACING = aci({2005: "7.6.5", 2014: "7.7.2.3"})
SHRINKAGE_SPACING = aci({2005: "7.12.2.2", 2014: "24.4.3.3"})
ACROSS_FLANGE = aci({2005: "8.10.5.1", 2008: "8.12.5.1", 2014: "7.5.2.3"})
ACROSS_FLANGE_SPACING = aci({2005: "8.10.5.2", 2008: "8.12.5.2", 2014: "7.7.2.4"})
DEEP_BEAMS = aci({2005: "10.7.1", 2014: "9.9.1.1"})
LATERAL_SUPPORT = aci({2005: "10.4.1", 2014: "9.2.3.1"})

JOIST_RIBS = aci({2005: "8.11.2", 2008: "8.13.2", 2014: "9.8.1"})
JOIST_SLAB = aci({2005: "8.11.6.1", 2008: "8.13.6.1", 2014: "9.8.3.1"})
JOIST_LIMITS = aci({2005: "8.11.4", 2008: "8.13.4", 2014: "9.8.1.8"})
_2_IN, _18_IN = constant(2, "in"), constant(18, "in")


def weather_cover(bar: int) -> float:
    """Of concrete without prestress that is exposed to the weather, by the size of the `bar`."""
    return 1.5 if bar <= 5 else 2.0


def is_standard_joist(width: float, depth: float, clear_spacing: float) -> bool:
    """Whether ribs of this least width and this depth count as joists; others are beams."""
    return width >= 4 and depth <= 3.5 * width + 1e-9 and clear_spacing <= 30 + 1e-9


@equation("hf_min", "in", "Least slab over removable forms", JOIST_SLAB)
def least_joist_slab(clear_spacing: float) -> float:
    """`clear_spacing` is the clear distance between the ribs."""
    return greatest(clear_spacing / 12, _2_IN)


def least_clear_spacing(db: float) -> float:
    """Between parallel bars, with aggregate up to 3/4 in."""
    return greatest(db, LAYER_GAP)


@equation("s_max", "in", "Greatest bar spacing for crack control", CRACK_CONTROL, takes={"fy": "psi", "cc": "in"})
def crack_control_spacing(fy: float, cc: float) -> float:
    """`fy` is the bars' yield strength in psi, of which the service stress is two thirds. `cc` is their clear cover
    in inches.
    """
    return least(15 * 40000 / (2 / 3 * fy) - 2.5 * cc, 12 * 40000 / (2 / 3 * fy))


@equation("s_slab", "in", "Greatest spacing of a slab's bars", SLAB_SPACING)
def greatest_slab_spacing(h: float) -> float:
    """`h` is the slab's thickness."""
    return least(3 * h, _18_IN)


@equation("s_slab", "in", "Greatest spacing of shrinkage bars", SHRINKAGE_SPACING)
def greatest_shrinkage_spacing(h: float) -> float:
    """`h` is the slab's thickness."""
    return least(5 * h, _18_IN)
