"""Choosing the bars that a spec leaves out, by running the span's own checks on each option."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from floorspec.calc import WARN, InputError, Sheet, plain
from floorspec.members.concrete.beam.checking import check_sagging, check_span, sections_of, twist_of
from floorspec.members.concrete.beam.faces import Face, check_face, record_face
from floorspec.members.concrete.beam.model import BeamSpec, Cage, End, Forces, Shape, StirrupSpec
from floorspec.members.concrete.beam.options import bar_options, side_options, stirrup_options
from floorspec.members.concrete.beam.sag import check_deflection
from floorspec.members.concrete.beam.twist import (
    Twist,
    check_closed_stirrups,
    check_side_bars,
    check_torsion_bars,
    needs_side_bars,
)
from floorspec.members.concrete.beam.web import check_web
from floorspec.members.concrete.section import Mix
from floorspec.members.concrete.shear import Stirrups

T = TypeVar("T")
_Check = Callable[[Sheet, T], object]


class _NothingPasses(Exception):
    """Ends a strict design at its first dead end."""


class Designer:
    """Designs one span. Each choice is the first option that passes the checks which it bears on.

    A `strict` designer gives up when none does; any other takes the option that comes nearest.
    """

    def __init__(self, sheet: Sheet, mix: Mix, shape: Shape, forces: Forces, spec: BeamSpec, strict: bool) -> None:
        self.sheet, self.spec, self.strict = sheet, spec, strict
        self.mix, self.shape, self.forces = plain(mix), plain(shape), plain(forces)
        self._longitudinal: dict[tuple[int, int] | None, Cage | None] = {}

    def cage(self) -> Cage | None:
        """The first cage whose stirrups pass; failing that, unless strict, the one that comes nearest."""
        nearest = []
        for group in stirrup_options(self.shape, self.spec, self._is_direct):
            cage = self._with_bars(group[0])
            if cage is None:
                continue
            faces = self._faces(cage)

            def check(trial: Sheet, option: Cage, faces: dict[str, Face] = faces) -> None:
                self._check_stirrups(trial, option, faces)

            options = [cage._replace(stirrups=stirrups) for stirrups in group]
            nearest.append(options[-1])
            # The closest spacing is the strongest, so it tells whether any will do.
            if self._passes(check, options[-1]):
                return next(option for option in options if self._passes(check, option))
        return None if self.strict else self._nearest(nearest, self._check_all)

    @property
    def _is_direct(self) -> bool:
        """Whether it has a deep beam's web steel."""
        return any(region.is_direct and not region.gap for region in self.forces.regions)

    def passes(self, cage: Cage) -> bool:
        return self._passes(self._check_all, cage)

    def _check_all(self, trial: Sheet, cage: Cage) -> None:
        check_span(trial, self.mix, self.shape, self.forces, cage)

    def _with_bars(self, stirrups: Stirrups | None) -> Cage | None:
        """The longitudinal bars, which depend only on the stirrups' size and on whether they are closed."""
        key = stirrups and (stirrups.bar, min(stirrups.legs, 2))
        if key not in self._longitudinal:
            try:
                self._longitudinal[key] = self._choose_bars(stirrups)
            except _NothingPasses:
                self._longitudinal[key] = None
        return self._longitudinal[key]

    def _choose_bars(self, stirrups: Stirrups | None) -> Cage:
        spec, shape, forces = self.spec, self.shape, self.forces
        cage = Cage("", stirrups=stirrups, d=plain(spec.d))
        # The least depth that the bars could have, which gives the most torsion.
        twist = twist_of(
            self.sheet.trial(), self.mix, shape, forces, cage, cage.d or max(shape.h - shape.cover - 2.6, 0)
        )
        cage = cage._replace(
            top=self._top(cage, twist, [end for end in forces.ends if not end.edge], spec.top),
            top_edge=self._top(cage, twist, [end for end in forces.ends if end.edge], spec.top_edge or spec.top),
            side=spec.side,
        )
        if not spec.side and needs_side_bars(shape, twist):
            options = [cage._replace(side=text) for text in side_options(shape, twist.Al_face if twist else 0.0)]
            cage = self._first(options, lambda trial, option: check_side_bars(trial, self.mix, shape, option, twist))
        return cage._replace(bottom=spec.bottom or self._bottom(cage, twist))

    def _top(self, cage: Cage, twist: Twist | None, ends: Sequence[End], given: str | None) -> str | None:
        moments = [end.Mu for end in ends if end.Mu is not None]
        if given or not moments:
            return given if moments else None
        mix, shape, Mu = self.mix, self.shape, max(moments)
        service = self.forces.service

        def check(trial: Sheet, text: str) -> None:
            face = record_face(trial, mix, shape, cage, "", text, top=True)
            check_face(trial, mix, shape, face, Mu)
            if twist:
                check_torsion_bars(trial, mix, face, Mu, twist)
            if service and service.is_cantilever:
                check_deflection(trial, mix, service, {ends[0].place: face}, face)

        return self._first(bar_options(mix, shape, cage, True, Mu, twist.Al_face if twist else 0.0), check)

    def _bottom(self, cage: Cage, twist: Twist | None) -> str:
        """The lightest bars that are strong enough and, if any are, stiff enough."""
        mix, shape, forces = self.mix, self.shape, self.forces
        tops = self._faces(cage)

        def check(trial: Sheet, text: str, stiff: bool = False) -> None:
            face = record_face(trial, mix, shape, cage, forces.place, text, top=False)
            check_sagging(trial, mix, shape, forces, face)
            if twist:
                check_torsion_bars(trial, mix, face, forces.Mu, twist)
            if stiff and forces.service:
                check_deflection(trial, mix, forces.service, tops, face)

        Mu = max(forces.Mu, forces.Mu_redistributed or 0.0)
        options = bar_options(mix, shape, cage, False, Mu, twist.Al_face if twist else 0.0)
        stiff = next(self._passing(options, lambda trial, text: check(trial, text, stiff=True)), None)
        return stiff or self._first(() if self.strict else options, check)

    def _faces(self, cage: Cage) -> dict[str, Face]:
        trial = self.sheet.trial()
        return {
            place: record_face(trial, self.mix, self.shape, cage, place, text, top)
            for place, text, top, _ in sections_of(self.forces, cage)
            if text
        }

    def _check_stirrups(self, trial: Sheet, cage: Cage, faces: dict[str, Face]) -> None:
        web = check_web(trial, self.mix, self.shape, self.forces, cage, faces)
        d = min(face.section.d for face in faces.values())
        twist = twist_of(trial, self.mix, self.shape, self.forces, cage, d)
        if twist:
            check_closed_stirrups(trial, self.mix, twist, web)
        if any(check.status == WARN for check in trial.checks) and not isinstance(self.spec.stirrups, StirrupSpec):
            trial.fail("stirrups", "Stirrups", "Designed stirrups meet the rules even where none are needed.", None)

    def _passes(self, check: _Check[T], option: T) -> bool:
        try:
            return self.sheet.passes(lambda trial: check(trial, option))
        except InputError:
            return False

    def _passing(self, options: Sequence[T], check: _Check[T]) -> Iterator[T]:
        return (option for option in options if self._passes(check, option))

    def _first(self, options: Sequence[T], check: _Check[T]) -> T:
        for option in self._passing(options, check):
            return option
        if self.strict:
            raise _NothingPasses
        return self._nearest(options, check)

    def _nearest(self, options: Sequence[T], check: _Check[T]) -> T:
        def worst_ratio(option: T) -> float:
            trial = self.sheet.trial()
            try:
                check(trial, option)
            except InputError:
                return math.inf
            return round(max(made.ratio or 0.0 for made in trial.checks), 9)

        return min(options, key=worst_ratio)
