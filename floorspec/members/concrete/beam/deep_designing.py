"""Choosing the bars of a span that has a strut-and-tie model."""

import math
from collections.abc import Mapping

from floorspec.calc import Sheet
from floorspec.members.concrete.beam.checking import sections_of, twist_of
from floorspec.members.concrete.beam.designing import Designer
from floorspec.members.concrete.beam.faces import Face, check_face, record_face
from floorspec.members.concrete.beam.hooks import hooks_of, shortfall
from floorspec.members.concrete.beam.model import Cage
from floorspec.members.concrete.beam.options import bar_options, side_options
from floorspec.members.concrete.beam.sag import check_deflection
from floorspec.members.concrete.beam.truss import (
    Truss,
    check_stirrup_ties,
    check_tie,
    chords_of,
    has_lever,
    record_truss,
)
from floorspec.members.concrete.beam.twist import Twist, check_side_bars, check_torsion_bars
from floorspec.members.concrete.beam.web_steel import check_horizontal, check_vertical, needs_web_steel
from floorspec.members.concrete.shear import Stirrups, record_stirrups

_TIE_FACTOR = 1.2
"""φ in flexure over φ of a tie."""


class TrussDesigner(Designer):
    """Starts from the bars of sectional design, and makes them the ties. It prefers one layer whose hooks fit."""

    def _choose_bars(self, stirrups: Stirrups | None) -> Cage:
        cage, spec = super()._choose_bars(stirrups), self.spec
        given = {"top": spec.top, "top_edge": spec.top_edge or spec.top, "bottom": spec.bottom}
        # Each face's bars move the chords, and so change the other's force.
        for _ in range(3):
            before = cage
            for key in (key for key, bars in given.items() if getattr(cage, key) and not bars):
                cage = self._as_tie(cage, key)
            if cage == before:
                break
        return cage if spec.side else self._with_sides(cage)

    def _check_stirrups(self, trial: Sheet, cage: Cage, faces: dict[str, Face]) -> None:
        super()._check_stirrups(trial, cage, faces)
        mix, shape, twist = self.mix, self.shape, self._twist(cage, faces)
        ties = cage.stirrups and record_stirrups(trial, mix, shape.bw, cage.stirrups)
        check_vertical(trial, mix, shape, ties, self._is_direct, min(face.section.d for face in faces.values()))
        for truss in self._trusses(faces, twist):
            check_stirrup_ties(trial, shape, truss, ties)

    def _trusses(self, faces: Mapping[str, Face], twist: Twist | None) -> list[Truss]:
        return [
            record_truss(self.sheet.trial(), self.mix, self.shape, region, chords_of(self.forces, faces, region), twist)
            for region in self.forces.regions
            if not region.gap and has_lever(self.shape, region, *chords_of(self.forces, faces, region))
        ]

    def _twist(self, cage: Cage, faces: Mapping[str, Face]) -> Twist | None:
        d = min(face.section.d for face in faces.values())
        return twist_of(self.sheet.trial(), self.mix, self.shape, self.forces, cage, d)

    def _as_tie(self, cage: Cage, key: str) -> Cage:
        """With the bars under one key strong enough for the ties that they make."""
        mix, shape, forces, top = self.mix, self.shape, self.forces, key != "bottom"
        places = [end.place for end in forces.ends if end.edge == (key == "top_edge")] if top else [forces.place]
        Mu = max(moment for place, _, _, moment in sections_of(forces, cage) if place in places)
        faces = self._faces(cage)
        twist = self._twist(cage, faces)

        def placed(trial: Sheet, text: str) -> dict[str, Face]:
            return faces | {place: record_face(trial, mix, shape, cage, place, text, top) for place in places}

        def check(trial: Sheet, text: str) -> None:
            now = placed(trial, text)
            for truss in self._trusses(now, twist):
                if not top or truss.region.place in places:
                    check_tie(trial, truss, truss.top if top else truss.bottom)
            check_face(trial, mix, shape, now[places[0]], Mu)
            if twist:
                check_torsion_bars(trial, mix, now[places[0]], Mu, twist)
            if forces.service:
                check_deflection(trial, mix, forces.service, now, now[forces.place])

        supports = [end.place for end in forces.ends]

        def misfit(text: str) -> float:
            """A near miss is better than a wide one only in a member, which can be widened."""
            ends = hooks_of(self._trusses(placed(self.sheet.trial(), text), twist))
            own = [(each.hook, shortfall(self.sheet, mix, shape, each)) for each in ends if each.face.place in places]
            return max(
                (round(by, 6) if hook.place in supports and not hook.column else math.inf for hook, by in own if by),
                default=0.0,
            )

        def layers(text: str) -> int:
            return placed(self.sheet.trial(), text)[places[0]].layers

        trusses = [each for each in self._trusses(faces, twist) if not top or each.region.place in places]
        if not trusses:
            return cage
        tie = max(_TIE_FACTOR * each.z * (each.T_top if top else each.T_bottom) for each in trusses)
        options = bar_options(mix, shape, cage, top, max(Mu, tie), twist.Al_face if twist else 0.0)
        text = self._first(options := [getattr(cage, key), *options], check)
        if misfit(text):
            text = min([text, *(each for each in self._passing(options, check) if layers(each) == 1)], key=misfit)
        return (
            cage._replace(top=text)
            if key == "top"
            else cage._replace(top_edge=text)
            if top
            else cage._replace(bottom=text)
        )

    def _with_sides(self, cage: Cage) -> Cage:
        mix, shape, is_direct = self.mix, self.shape, self._is_direct
        if not needs_web_steel(mix, is_direct):
            return cage
        faces = self._faces(cage)
        twist, d = self._twist(cage, faces), min(face.section.d for face in faces.values())

        def check(trial: Sheet, option: Cage) -> None:
            check_horizontal(trial, mix, shape, check_side_bars(trial, mix, shape, option, twist), is_direct, d)

        area = twist.Al_face if twist and twist.on_sides else 0.0
        return self._first([cage._replace(side=text) for text in side_options(shape, area)], check)
