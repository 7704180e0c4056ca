"""The standard hooks that anchor a strut-and-tie model's ties where a line of beams ends."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from floorspec.calc import Sheet, greatest, plain, show
from floorspec.codes.aci318 import footings
from floorspec.codes.aci318 import strut_and_tie as stm
from floorspec.members.concrete.beam.faces import Face, bars_in_a_layer
from floorspec.members.concrete.beam.model import Hook, Shape
from floorspec.members.concrete.beam.truss import Truss, tie_area
from floorspec.members.concrete.flexure import place_words, suffixed
from floorspec.members.concrete.section import Mix


class TieEnd(NamedTuple):
    """`hooked` of the face's bars make up the tie, and are hooked."""

    hook: Hook
    face: Face
    hooked: int


def hooks_of(trusses: Sequence[Truss]) -> list[TieEnd]:
    """Those of the ties that have a force. Where two ties end in one place, the larger bars stand for both."""
    found = []
    for truss in trusses:
        for hook in truss.region.hooks:
            face = truss.top if hook.top else truss.bottom
            if area := float(tie_area(truss, face)):
                needed = math.ceil(area / min(bar.area for _, bar in face.bars.bars.groups) - 1e-9)
                found.append(TieEnd(hook, face, min(max(needed, 2), math.ceil(face.bars.number))))
    return list(
        {each.hook: each for each in sorted(found, key=lambda each: (float(each.face.db), each.hooked))}.values()
    )


def _spacing(bw: float, face: Face, count: int) -> float:
    """The least between the centers of the hooked bars, chosen evenly from a layer that lies in the width `bw`."""
    if face.bars.bars.spacing or count < 2:
        return face.bars.bars.spacing or bw
    gaps = face.in_layer - 1
    width = max(bw - 2 * float(face.inset) - float(face.db), 0.0)
    return width / gaps * (gaps // (count - 1)) if gaps else 0.0


def _record_length(sheet: Sheet, mix: Mix, shape: Shape, end: TieEnd) -> float:
    hook, face, count = end
    fc, s, db, fy = (
        float(mix.fc),
        _spacing(min(float(shape.bw), hook.column or math.inf), face, count),
        face.db,
        face.bars.fy_highest,
    )
    if hook.is_covered:
        factor = stm.covered_hook_factor(mix.year, fc, s, float(db))
    else:
        factor = footings.hook_factor(fc, s, float(db)) if mix.year >= 2019 else 1.0
    what = f"Factors on the hook, {'with' if hook.is_covered else 'without'} side cover"
    what += f", for {count} hooked bars {'at least' if s >= 6 * db else 'under'} 6·db apart" * (mix.year >= 2019)
    psi = sheet.given("psi", factor, "", what, footings.HOOKS, inputs=[mix.fc, db, shape.bw])
    if mix.year >= 2019:
        return sheet.calc(footings.hook_length_from_2019, fy, psi, mix.lam, mix.root_fc_shear, db)
    return sheet.calc(footings.hook_length_to_2014, psi * fy, mix.lam, mix.root_fc_shear, db)


def _is_crowded(end: TieEnd) -> bool:
    """Whether the hooked bars are too many to enter the column."""
    hook, face, count = end
    return bool(hook.column) and count > face.layers * bars_in_a_layer(hook.column, stm.HOOK_COVER, face.db)


def shortfall(sheet: Sheet, mix: Mix, shape: Shape, end: TieEnd) -> float:
    """By how much the hook is too long for its support; 0 if it fits. Nothing is recorded."""
    if _is_crowded(end):
        return math.inf
    ldh = _record_length(sheet.trial(), plain(mix), plain(shape), plain(end))
    return max(ldh - (end.hook.room - float(stm.HOOK_COVER)) - 1e-9, 0.0)


def check_hooks(sheet: Sheet, mix: Mix, shape: Shape, hooks: Sequence[TieEnd]) -> list[str]:
    """Check those that fit, and say why each of the others is not checked."""
    reasons = []
    for end in hooks:
        hook = end.hook
        side, words = "top" if hook.top else "bottom", place_words(hook.place)
        working = sheet.scope(f"{hook.place}.{side}_hook")
        ldh = _record_length(working, mix, shape, end)
        width = working.given("width", hook.room, "in", f"Concrete for the {side} hooks{words}", source="the supports")
        la = working.let("la", greatest(width - stm.HOOK_COVER, 0), "in", "Length for the hooks", stm.ANCHORAGE)
        if _is_crowded(end):
            reasons.append(f"The {end.hooked} bars of the {side} tie{words} do not fit across the column.")
        elif shortfall(sheet, mix, shape, end):
            reasons.append(
                f"The {side} tie's hooks{words} need {show(ldh, 'in', 3)} and have {show(la, 'in', 3)}. "
                "Detail headed bars or U-bars there, or widen the concrete."
            )
        else:
            name, description = suffixed(f"{side}_anchorage", hook.place), f"Hooks of the {side} tie{words}"
            sheet.check(name, description, ldh, la, "in", stm.ANCHORAGE, detail=True)
    return reasons
