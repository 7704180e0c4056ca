"""What a column puts on its foundation."""

import math
from collections.abc import Iterator

from floorspec.building.gravity import CASE_NAMES
from floorspec.building.model import present
from floorspec.building.takedown.bases import Foot
from floorspec.building.takedown.framed import FramedColumn
from floorspec.calc import Sheet, named, show
from floorspec.codes.asce7.combinations import ASD
from floorspec.members.column_loads import REVERSED, Forces, combined_loading, moment_change
from floorspec.members.concrete.base_shear import BaseShear
from floorspec.members.gravity import ByCase
from floorspec.spec.grid import across
from floorspec.spec.model import Spec

_SHEAR_ARM = 36.0
_NO_MOMENT = 1e-3


def base_loads(sheet: Sheet, spec: Spec, foot: Foot) -> tuple[dict[str, Forces], list[BaseShear]]:
    """Record the loads by case, and the shears at the base."""
    loads = {case: Forces(P if sheet.recording else float(P)) for case, P in foot.lowest.story.cases.items()}
    shears: list[BaseShear] = []
    if foot.framed:
        loads, shears = _with_frame(sheet, foot.framed, foot.lowest.story.cases)
    shears += _gravity_shears(sheet, foot)
    # A load may bend the column and add nothing to its axial force.
    loads |= {case: Forces(0.0) for shear in shears for case in shear.cases if case not in loads}
    if spec.codes.vertical_seismic and "E" not in loads:
        loads["E"] = Forces(sheet.given("P_E", 0.0, "kip", "Axial force, seismic: no frame force", symbol="PE"))
    return loads, shears


def _gravity_shears(sheet: Sheet, foot: Foot) -> Iterator[BaseShear]:
    """Of a pinned base. A frame gives those in its own plane. Mirror images come out alike, with a positive first."""
    for axis, moments in foot.lowest.moments.items():
        moments = {case: M for case, M in moments.items() if abs(M) > _NO_MOMENT}
        if not moments or (foot.framed and foot.framed.base and foot.framed.axis == axis):
            continue
        if axis not in foot.lowest.story.top.joint.moments:
            sheet.assume("Simple beam connections bend their column, but put no shear or moment on its foundation.")
            continue
        sheet.assume("The shear at a column's pinned base acts on top of its foundation, and bends it by V·h.")
        sign, cases, length = math.copysign(1, next(iter(moments.values()))), {}, named(foot.lowest.story.length, "Lc")
        for case, M in moments.items():
            about = f"Moment along {axis} at the top of the lowest story: {CASE_NAMES[case].lower()}"
            M = sheet.given(
                f"M{axis}_top_{case}", sign * M, "kip-ft", about, symbol=f"Mt{axis}{case}", source="the column"
            )
            V = sheet.let(f"V{axis}_{case}", M / length, "kip", "Its shear at the base", symbol=f"V{axis}{case}")
            cases[REVERSED.get(case, case) if foot.framed else case] = V
        yield BaseShear(across(axis), cases)


def _with_frame(sheet: Sheet, framed: FramedColumn, cases: ByCase) -> tuple[dict[str, Forces], list[BaseShear]]:
    """The shear at the base adds its moment at the foundation's underside."""
    sheet.assume(
        "A frame's foundations take its first-order gravity forces with every span loaded, and its wind and seismic "
        "forces times B2, in both senses. The shear at a base acts 3 ft above the foundation's underside, or on top of "
        "a thicker one."
    )
    sheet.note(f"The loads have those of frame {framed.frame}. Wr and Er act in the sense that lifts the column.")
    arm = sheet.given("e_V", _SHEAR_ARM, "ft", "From the base down to the underside", source="assumed")
    found, shears = {}, {}
    for case, (P, moments, *_) in framed.with_takedown(cases).items():
        bottom, top = moments.get("x", (0, 0))
        P = sheet.let(f"P_{case}", P, "kip", f"Axial force, {case}", symbol=f"P{case}")
        M = bottom + (bottom - top) * arm / framed.height if bottom or top else 0.0
        M = M and sheet.let(f"M_{case}", M, "kip-ft", f"Moment at the underside, {case}", symbol=f"M{case}")
        found[case] = Forces(P, {across(framed.axis): (M, M)} if M else {})
        if bottom != top:
            shears[case] = (bottom - top) / framed.height
    return found, [BaseShear(across(framed.axis), shears, counted=arm)] if shears else []


def flag_sliding(sheet: Sheet, spec: Spec, foot: Foot) -> None:
    framed = present(foot.framed)
    loading = combined_loading(spec.codes, ASD, framed.with_takedown(foot.lowest.story.cases))
    V = max(moment_change(forces, "x") for forces in loading.demands) / float(framed.height)
    reason = (
        f"Frame {framed.frame} pushes on it with up to {show(V, 'kip', 3)} at service load. "
        "Check the soil or the piles for that, or tie it to the slab or to grade beams."
    )
    sheet.not_checked("sliding", "Sliding", reason, "IBC chapter 18")
