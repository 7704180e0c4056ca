"""Spread footings: bearing, dowels and the development of bars (ACI 318 chapters 13, 16, 22 and 25)."""

from floorspec.calc import constant, equation, greatest, least, sqrt
from floorspec.codes.aci318.punching import STRESS_WITH_MOMENT
from floorspec.codes.editions import aci

_6_IN, _12_IN, _18_IN = constant(6, "in"), constant(12, "in"), constant(18, "in")
LEAST_DEPTH = 6.0
EARTH_COVER = 3.0
AGAINST_SOIL = constant(2, "in")

BASE_AREA = aci({2005: "15.2.2", 2014: "13.3.1.1"})
DEPTH = aci({2005: "15.7", 2014: "13.3.1.2"})
CRITICAL_SECTIONS = aci({2005: "15.4.2", 2014: "13.2.7"})
SPACING = aci({2005: "10.5.4", 2014: "8.7.2.2"})
BEARING = aci({2005: "10.17.1", 2008: "10.14.1", 2014: "22.8.3.2"})
DOWELS = aci({2005: "15.8", 2014: "16.3.4.1"})
ANCHORAGE = aci({2005: "15.6", 2014: "13.2.8"})
BAND = aci({2005: "15.4.4.2", 2014: "13.3.3.3"})
PLAIN_FLEXURE = aci(
    {2005: "22.5.1", 2014: "14.5.2.1"}, "Flexural strength of plain concrete", {2008: "raises φ from 0.55 to 0.60"}
)
PLAIN_SHEAR = aci({2005: "22.5.4", 2014: "14.5.5.1"}, "Shear strength of plain concrete", PLAIN_FLEXURE.changes)
HOOKS = aci(
    {2005: "12.5.2", 2014: "25.4.3.1"}, "Development of hooked bars", {2019: "rewrites it, longer for large bars"}
)
DEVELOPMENT = aci(
    {2005: "12.2.3", 2014: "25.4.2.3", 2019: "25.4.2.4"},
    "Development of straight bars",
    {2019: "lengthens it for Grade 80 and Grade 100 bars"},
)


@equation("phi_Bn", "kip", "Design bearing strength of the footing", BEARING)
def bearing_strength(fc: float, A1: float, A2: float) -> float:
    """`fc` is the footing's strength, `A1` the loaded area, and `A2` the base of the widest frustum that fits below
    it.
    """
    return 0.65 * (0.85 * fc * A1) * least(sqrt(A2 / A1), 2)


@equation("As_dowels", "in2", "Dowels needed", DOWELS)
def dowel_area(Pu: float, phi_Bn: float, fc: float, fy: float, A1: float) -> float:
    """Dowels of yield strength `fy` carry the part of the factored load `Pu` that bearing cannot: the footing takes
    `phi_Bn`, and the column has strength `fc` and area `A1`.
    """
    return greatest((Pu - least(phi_Bn, 0.65 * (0.85 * fc * A1))) / (0.65 * fy), 0.005 * A1)


@equation("phi_Mn", "kip-ft", "Design flexural strength of plain concrete cast against soil", PLAIN_FLEXURE)
def plain_strength(phi: float, lam: float, root_fc: float, B: float, h: float) -> float:
    """`phi` is the strength reduction factor, `lam` the lightweight factor and `root_fc` √f′c as a stress. The
    footing is `B` wide and `h` thick, of which 2 in is not counted.
    """
    return phi * (5 * lam * root_fc) * B * (h - AGAINST_SOIL) ** 2 / 6


@equation("phi_Vn", "kip", "Design shear strength of plain concrete cast against soil", PLAIN_SHEAR)
def plain_shear(phi: float, lam: float, root_fc: float, B: float, h: float) -> float:
    """`phi` is the strength reduction factor, `lam` the lightweight factor and `root_fc` √f′c as a stress. The
    footing is `B` wide and `h` thick, of which 2 in is not counted.
    """
    return phi * (4 * lam * root_fc / 3) * B * (h - AGAINST_SOIL)


def plain_phi(year: int) -> float:
    return 0.55 if year < 2008 else 0.6


@equation("Jc", "in4", "Polar property of the critical section", STRESS_WITH_MOMENT)
def polar_property(b1: float, b2: float, d: float) -> float:
    """Of a closed section with sides `b1` along the moment's span and `b2` across it, and effective depth `d`."""
    return d * b1**3 / 6 + b1 * d**3 / 6 + d * b2 * b1**2 / 2


def bar_factor(year: int, size: int, fy: float) -> float:
    """ψs for the bar's size, times ψg for its grade."""
    grade = 1.0 if year < 2019 or fy <= 60 else 1.15 if fy <= 80 else 1.3
    return round((0.8 if size <= 6 else 1.0) * grade, 6)


@equation("ld", "in", "Development length", DEVELOPMENT)
def development_length(fy: float, psi: float, lam: float, root_fc: float, cb: float, db: float) -> float:
    """`fy` and `db` are the bar's yield strength and diameter, `psi` the product of its modification factors, and
    `cb` the lesser of the cover to its center and half its spacing. `lam` is the lightweight factor, and `root_fc`
    √f′c as a stress.
    """
    return greatest(0.075 * fy * psi / (lam * root_fc * least(cb / db, 2.5)) * db, _12_IN)


@equation("ldh", "in", "Development length of a hooked bar", HOOKS)
def hook_length_to_2014(fy: float, lam: float, root_fc: float, db: float) -> float:
    """`fy` and `db` are the bar's yield strength and diameter, and `root_fc` is √f′c as a stress. Any `lam` under 1
    counts as 0.75.
    """
    return greatest(0.02 * fy / (root_fc if lam >= 1 else 0.75 * root_fc) * db, 8 * db, _6_IN)


def hook_factor(fc: float, s: float, db: float, psi_o: float = 1.25) -> float:
    """ψr for the bars' spacing `s`, times ψo, times ψc. The usual `psi_o` is for little side cover."""
    return round((1.0 if s >= 6 * db else 1.6) * psi_o * min(fc / 15 + 0.6, 1.0), 4)


@equation("ldh", "in", "Development length of a hooked bar", HOOKS, takes={"fy": "psi", "root_fc": "psi", "db": "in"})
def hook_length_from_2019(fy: float, psi: float, lam: float, root_fc: float, db: float) -> float:
    """`fy` and `db` are the bar's yield strength and diameter, `psi` the product of its factors, and `root_fc` √f′c
    as a stress. Any `lam` under 1 counts as 0.75.
    """
    return greatest(fy * psi / (55 * (root_fc if lam >= 1 else 0.75 * root_fc)) * db**1.5, 8 * db, 6)


@equation("gamma_s", "", "Share of the short bars that the middle band needs", BAND)
def band_share(long: float, short: float) -> float:
    """The footing's sides are `long` and `short`; the band is as wide as the short one."""
    return 2 / (long / short + 1)


def greatest_spacing(h: float) -> float:
    return least(2 * h, _18_IN)
