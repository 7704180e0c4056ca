from floorspec.codes.aci318 import strut_and_tie as stm
from support.clauses import PSI, holds, printed, table

test_constants = holds(stm, PHI=0.75, ONE_TIE=0.8, TWO_TIES=0.6, LEAST_WEB_RATIO=0.0025, GREATEST_TIE_YIELD=80)
test_clauses = table(
    {
        # StructurePoint, "Design of Deep Beam (Transfer Girder) Using Strut-and-Tie Model (ACI 318-11)".
        stm.greatest_shear: [(4000**0.5 * PSI, 20, 54, printed(512.3, 0.1))],
        stm.least_horizontal_ratio: [(2008, 0.0015), (2011, 0.0025)],
        stm.greatest_spacing: [(20, 4), (59, 11.8), (61, 12)],
        stm.strut_strength: [(0.4, 4, 1.02), (0.75, 5, 0.75 * 0.85 * 0.75 * 5)],
        stm.effective_strength: [(0.6, 4, 1.53), (0.75, 5, 0.75 * 0.85 * 0.75 * 5)],
        # 2 ksi · 10 in · 4 in · (20 − 2) in = 1440 kip-in; no chord carries over 4000.
        stm.chord_depth: [(1440, 2, 10, 20, 4), (4001, 2, 10, 20, 20)],
        # 20 in / tan 25° = 42.89 in.
        stm.panel_count: [(1, 20, 1), (42.8, 20, 1), (42.9, 20, 2), (85.7, 20, 2), (85.8, 20, 3)],
        stm.strut_width: [(10, 5, 30, 40, 50, 10 * 0.6 + 5 * 0.8)],
        stm.crossing_ratio: [(0.002, 0.003, 30, 40, 50, 0.002 * 0.8 + 0.003 * 0.6)],
        stm.is_reinforced_to_2014: [
            (6, 0.00225, 0.002, 30, 40, True),
            (6.1, 0.00225, 0.002, 30, 40, False),
            (4, 0.0022, 0.002, 30, 40, False),
            # Alone, stirrups cross these struts at 40.4° and 39.7°, and side bars cross the last two so.
            (4, 0.01, 0, 40, 34, True),
            (4, 0.01, 0, 41, 34, False),
            (4, 0, 0.01, 34, 40, True),
            (4, 0, 0.01, 34, 41, False),
        ],
        stm.strut_factor: [(2019, True, 0.75, 0.75), (2019, False, 1, 0.4), (2014, False, 0.85, 0.51)],
        stm.covered_hook_factor: [(2014, 4, 2, 1, 0.7), (2019, 3, 6, 1, 0.8), (2019, 7, 5.9, 1, 1.6)],
    }
)
