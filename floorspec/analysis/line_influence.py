"""A continuous line, solved once for a unit fixed-end moment at each end of each span.

Any load then needs only its own simple span, so a line takes any number of placed loads, each kept apart. Loads and
deflections are positive downward, sagging moments are positive, and places run from each span's left end.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from floorspec.analysis.flexural_member import Array
from floorspec.analysis.span_curves import Curves, Stations
from floorspec.analysis.span_loads import Load


class Alone(NamedTuple):
    """One span's loads on that span alone. A cantilever has all of its `reactions` and `fixed` moment at its root."""

    curves: Curves
    reactions: tuple[float, float]
    fixed: tuple[float, float]


class Supported(NamedTuple):
    """By loaded span, then by joint: the `simple` reactions, what continuity adds, and the supports' moments.

    A positive moment presses harder on the right side of its support.
    """

    simple: Array
    added: Array
    moments: Array

    @property
    def reactions(self) -> Array:
        return self.simple + self.added

    @property
    def lifts(self) -> Array:
        """The reactions that pull up on a support, and 0 for the rest."""
        return self.reactions.clip(max=0)


class Along(NamedTuple):
    """By loaded span, then by place. `sag` is the deflection times the stiffness of the span that it is in."""

    V: Array
    M: Array
    sag: Array


class ContinuousLine:
    """`springs` are the joints' rotational stiffnesses: 0 for a knife edge, and None for a cantilever's tip."""

    def __init__(self, lengths: Sequence[float], EI: Sequence[float], springs: Sequence[float | None]) -> None:
        count = len(lengths)
        self.lengths, self._EI = np.array(lengths, dtype=float), np.array(EI, dtype=float)
        self._springs = np.array([spring or 0.0 for spring in springs])
        self.tips = {span: end for span in range(count) for end in (0, 1) if springs[span + end] is None}
        self._is_held = np.array([span not in self.tips for span in range(count)])
        k = self._is_held * self._EI / self.lengths
        diagonal = self._springs + 4 * (np.append(k, 0) + np.append(0, k)) + [spring is None for spring in springs]
        flexibility = np.linalg.inv(np.diag(diagonal) + np.diag(2 * k, 1) + np.diag(2 * k, -1))
        # Clockwise, by loaded span, the end of its fixed moment, and joint.
        self._turns = np.stack([flexibility[:-1], -flexibility[1:]], axis=1)
        self._k = k

    def alone(self, span: int, loads: Sequence[Load]) -> Alone:
        L = float(self.lengths[span])
        curves = Stations(L, (0.0, 0.0), loads).under(loads)
        left, right, tip = curves.left, curves.right, self.tips.get(span)
        if tip is not None:
            if tip:
                return Alone(curves, (left + right, 0.0), (right * L, 0.0))
            return Alone(curves, (0.0, left + right), (0.0, left * L))
        first, last = curves.pieces[0][4], -curves.pieces[-1][4]
        return Alone(curves, (left, right), ((4 * first - 2 * last) / L, (4 * last - 2 * first) / L))

    def under(self, loads: Iterable[Sequence[Load]]) -> "Loaded":
        """`loads` has a list for each span."""
        alone = {span: self.alone(span, own) for span, own in enumerate(loads) if own}
        fixed, spans = np.zeros((len(self.lengths), 2)), np.arange(len(self.lengths))
        for span, each in alone.items():
            fixed[span] = each.fixed
        turns = (fixed[:, :, None] * self._turns).sum(axis=1)
        left, right = turns[:, :-1], turns[:, 1:]
        hogging = np.stack([-self._k * (4 * left + 2 * right), self._k * (2 * left + 4 * right)], axis=2)
        hogging[spans, spans] += fixed
        return Loaded(alone, turns, hogging)

    def supported(self, loaded: "Loaded") -> Supported:
        simple, added = np.zeros_like(loaded.turns), np.zeros_like(loaded.turns)
        for span, each in loaded.alone.items():
            simple[span, span : span + 2] = each.reactions
        couples = self._is_held * (loaded.hogging[:, :, 0] - loaded.hogging[:, :, 1]) / self.lengths
        added[:, :-1] += couples
        added[:, 1:] -= couples
        return Supported(simple, added, loaded.turns * self._springs)

    def along(self, loaded: "Loaded", span: int, x: Sequence[float]) -> Along:
        """At places in order. A repeated place gives the two sides of a point load."""
        L, own = float(self.lengths[span]), loaded.alone.get(span)
        t, left, right = np.array(x) / L, loaded.hogging[:, span, :1], loaded.hogging[:, span, 1:]
        V, M = (left - right) / L + 0 * t, -left * (1 - t) - right * t
        sag = -(L**2) / 6 * (left * (2 * t - 3 * t**2 + t**3) + right * (t - t**3))
        if own:
            V[span] += [own.curves.shear(at, n == 0 or at == x[n - 1]) for n, at in enumerate(x)]
            M[span] += [own.curves.moment(at) for at in x]
            sag[span] += [own.curves.deflection(at) for at in x]
        tip = self.tips.get(span)
        if tip is not None:
            # The chord swings until the slope at the root is the joint's.
            slope = (-left[:, 0] if tip else right[:, 0]) * L / 3
            slope[span] += own.curves.pieces[tip - 1][4] if own else 0.0
            swing = self._EI[span] * loaded.turns[:, span + 1 - tip] - slope
            sag += swing[:, None] * L * (t if tip else t - 1)
        return Along(V, M, sag)


class Loaded(NamedTuple):
    """One load on a line, with a row for each span that it stands on. `hogging` is then by span and by end."""

    alone: dict[int, Alone]
    turns: Array
    hogging: Array
