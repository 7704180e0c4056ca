"""One span of a beam, joist or one-way slab: its checks, and the design of its bars from given forces."""

from floorspec.members.concrete.beam.model import (
    BeamSpec,
    Cage,
    DeepRegion,
    End,
    Envelope,
    Forces,
    Hook,
    Service,
    Shape,
    Stage,
    StirrupSpec,
    Torsion,
)
from floorspec.members.concrete.beam.outlines import Bounds, Outline, choose_outline, suggest_outline
from floorspec.members.concrete.beam.reinforcing import Beam, can_reinforce, record_cover, reinforce, without_bars

__all__ = [
    "Beam",
    "BeamSpec",
    "Bounds",
    "Cage",
    "DeepRegion",
    "End",
    "Envelope",
    "Forces",
    "Hook",
    "Outline",
    "Service",
    "Shape",
    "Stage",
    "StirrupSpec",
    "Torsion",
    "can_reinforce",
    "choose_outline",
    "record_cover",
    "reinforce",
    "suggest_outline",
    "without_bars",
]
