"""Deep beams (ACI 318 9.9) and the strut-and-tie method (chapter 23; Appendix A up to 2011)."""

import math

from floorspec.calc import constant, equation, greatest, least, sqrt
from floorspec.codes.aci318.footings import hook_factor
from floorspec.codes.editions import aci

PHI = 0.75
LEAST_SLOPE = 0.4664
"""tan 25°, rounded up: the least angle between a strut and a tie."""
ONE_TIE, TWO_TIES = 0.8, 0.6
"""βn of a node that anchors so many ties."""
LEAST_WEB_RATIO = 0.0025
GREATEST_TIE_YIELD = constant(80, "ksi")
GREATEST_SPACING = constant(12, "in")
HOOK_COVER = constant(2, "in")

SHEAR_LIMIT = aci({2005: "11.8.3", 2008: "11.7.3", 2014: "9.9.2.1"})
VERTICAL_STEEL = aci({2005: "11.8.4", 2008: "11.7.4", 2011: "11.7.4.1", 2014: "9.9.3.1"})
HORIZONTAL_STEEL = aci(
    {2005: "11.8.5", 2008: "11.7.5", 2011: "11.7.4.2", 2014: "9.9.3.1"},
    "Horizontal steel of a deep beam",
    {2011: "raises it from 0.0015 to 0.0025"},
)
VERTICAL_SPACING = aci({**VERTICAL_STEEL.numbers, 2014: "9.9.4.3"})
HORIZONTAL_SPACING = aci({**HORIZONTAL_STEEL.numbers, 2014: "9.9.4.3"})
DISTRIBUTED_STEEL = aci(
    {2005: "A.3.3", 2014: "23.5", 2019: "23.5.1"},
    "Distributed steel across a strut",
    {2019: "requires it wherever a strut is not restrained from the sides"},
)
DISTRIBUTED_SPACING = aci({2019: "23.5.2"})
ANGLE = aci({2005: "A.2.5", 2014: "23.2.7"})
EQUILIBRIUM = aci({2005: "A.2.2", 2014: "23.2.4"})
STRUTS = aci({2005: "A.3.1", 2014: "23.4.1"})
STRUT_STRENGTH = aci({2005: "A.3.2", 2014: "23.4.3"})
STRUT_FACTOR = aci(
    {2005: "A.3.2.2", 2014: "Table 23.4.3", 2019: "Table 23.4.3(a)"},
    "Strength of a strut without distributed steel",
    {2019: "lowers βs from 0.6λ to 0.4"},
)
TIES = aci({2005: "A.4.1", 2014: "23.7.2"})
ANCHORAGE = aci({2005: "A.4.3", 2014: "23.8.3"})
NODES = aci({2005: "A.5.2", 2014: "23.9.2"})


@equation("phi_Vn_max", "kip", "Greatest shear of a deep beam", SHEAR_LIMIT)
def greatest_shear(root_fc: float, bw: float, d: float) -> float:
    """`root_fc` is √f′c as a stress, `bw` the web's width and `d` the effective depth."""
    return 0.75 * 10 * root_fc * bw * d


def least_horizontal_ratio(year: int) -> float:
    return 0.0015 if year < 2011 else LEAST_WEB_RATIO


@equation("s_max", "in", "Greatest spacing of a deep beam's web steel", VERTICAL_SPACING)
def greatest_spacing(d: float) -> float:
    """`d` is the effective depth."""
    return least(d / 5, GREATEST_SPACING)


@equation("phi_fce", "ksi", "Design strength of the concrete", NODES)
def effective_strength(beta: float, fc: float) -> float:
    """`beta` is the node's coefficient, and `fc` the concrete's strength."""
    return 0.75 * (0.85 * beta * fc)


@equation("phi_fce", "ksi", "Design strength of a strut", STRUT_STRENGTH)
def strut_strength(beta_s: float, fc: float) -> float:
    """`beta_s` is the strut's coefficient, and `fc` the concrete's strength."""
    return effective_strength.function(beta_s, fc)


@equation("wc", "in", "Depth of the compression chord", STRUTS)
def chord_depth(Mu: float, phi_fce: float, bw: float, d: float) -> float:
    """For the moment `Mu`, at the stress `phi_fce` on the width `bw`, with the tie at the depth `d`."""
    return d - sqrt(greatest(d**2 - 2 * Mu / (phi_fce * bw), 0))


def panel_count(a: float, z: float) -> int:
    """The fewest panels of height `z` in a shear span `a` whose struts are steep enough."""
    return max(math.ceil(a * LEAST_SLOPE / z - 1e-9), 1)


@equation("ws", "in", "Width of the strut at a node", STRUTS)
def strut_width(lb: float, wt: float, z: float, p: float, Ls: float) -> float:
    """The node is `lb` long and `wt` high. The strut rises `z` in `p`, and is `Ls` long."""
    return (lb * z + wt * p) / Ls


@equation("rho_s", "", "Steel across the strut", DISTRIBUTED_STEEL)
def crossing_ratio(rho_v: float, rho_h: float, z: float, p: float, Ls: float) -> float:
    """Of vertical steel `rho_v` and horizontal steel `rho_h`. The strut rises `z` in `p`, and is `Ls` long."""
    return (rho_v * p + rho_h * z) / Ls


def is_reinforced_to_2014(fc: float, rho_v: float, rho_h: float, z: float, p: float) -> bool:
    """Whether a strut that rises `z` in `p` has the steel for βs = 0.75. Steel one way only must cross it at 40°."""
    Ls = math.hypot(z, p)
    crosses = bool(rho_v and rho_h) or (p if rho_v else z) / Ls >= math.sin(math.radians(40))
    return fc <= 6 and crosses and crossing_ratio(rho_v, rho_h, z, p, Ls) >= 0.003 - 1e-12


def strut_factor(year: int, is_reinforced: bool, lam: float) -> float:
    """βs of a strut inside a web."""
    return 0.75 if is_reinforced else 0.4 if year >= 2019 else 0.6 * lam


def covered_hook_factor(year: int, fc: float, s: float, db: float) -> float:
    """For a hook with 2.5 in of side cover and 2 in on its tail. From 2019, ψr for the bars' spacing `s`, times ψc."""
    return 0.7 if year < 2019 else hook_factor(fc, s, db, psi_o=1.0)
