# Results of the first release that have been corrected. Patterns are `spec/id`, with * for any text; after a colon
# comes a column of the comparison. `moved` results are pinned anew in frozen/corrected.json. `absent` ids belonged to
# a size or a branch that the corrected calculation no longer takes.

- reason: A composite joist's studs take SJI's position factor, so each is weaker and design uses more.
  moved:
    - "*.composite_joists.*joist*.construction_load"
    - "*.composite_joists.*joist*.*stud*"
    - given/corner.composite_joists.joist*.load
    - given/corner.composite_joists.joist*_deflection
    - "given/corner.composite_joists:*"
    - "*designed/*.composite_joists:sizes"
    - "first-street/square.composite_joist:redesign_*"

- reason: A joist's inertia comes from the last row of its table.
  moved: ["*.joists.*vibration.*", "*.joists:vibration_percent_g", tower/top.joists.joist*.total_deflection]

- reason: Camber thickens a level topping on planks, which adds weight.
  moved: ["*.planks.*plank.*", "*.planks.*beam_*", "*.planks.*girder_*", "*.planks.*vibration.*", "*.planks:*"]

- reason: >-
    A concrete girder carries the reactions of its joists or beams, its top bars lie under theirs, and an overhang
    levers and twists its edge member. Designed sizes follow.
  moved:
    - "*.pans.*girder_*"
    - "*.pans.*beam_*"
    - "*.pans.*joist.flexure_redistributed"
    - "*.pans:*"
    - "*.slab.*girder_*"
    - "*.slab.*beam*"
    - "*.slab:*"
    - office/edge.joists.girder_*
    - office/edge.joists.beam_*
    - "office/edge.joists:*"
  # With the greater moment, a third more steel than is needed no longer comes to less than the minimum.
  absent: [whole-given/floor.slab.*.girder_B.at_*.As_req, whole-given/floor.slab.*.girder_B.at_*.As_least]

- reason: Punching takes the greater frame's shear, and an edge beam's depth earns little credit.
  moved:
    - whole-*/floor.plate.*column_*.punching*
    - "whole-*/floor.plate:*"
    - first-street/typical.flat_slab.column_*.punching*

- reason: A two-way slab under its minimum thickness only warns if its calculated deflections pass.
  moved: [helios/typical.flat_plate.min_thickness, office/edge.flat_slab.min_thickness]

- reason: The design of a two-way slab may use stud rails, so it is thinner.
  moved:
    - designed/corner.plate[.:]*
    - starter/typical.concrete[.:]*
    - "helios/typical.flat_plate:redesign_*"
    - "office/edge.flat_slab:redesign_*"
    - "first-street/typical.flat_slab:redesign_*"
  # Only a column without stud rails has this value.
  absent: ["*designed/*.plate.*column_*.phi_vc", starter/typical.concrete.column_*.phi_vc]

- reason: Under IBC 2024, deflections and service loads take 0.7 of the snow.
  moved:
    - tower/top.joists.*_deflection
    - tower/top.joists.deck.load
    - "tower/top.joists:max_deflection_in"
    - tower/frames.front.roof.*_deflection

- reason: A drift with no place, and an edge column's moments from the floor, are not checked, and now say so.
  moved:
    - "tower/top.joists:status"
    - "tower/top.joists:governing_check"
    - "tower/top.joists:ratio"
    - tower/columns.concrete.floor_moments

- reason: A catalog joist with no strength for its bare stage is not checked there, which was only a warning.
  moved: ["first-street/square.composite_joist.joist*.construction_load"]

- reason: The gap between studs across a point load counts, so a designed girder's studs are spread differently.
  moved:
    - "*.girder_*.stud_spacing"
    - "*.girder_*.stud_fit"
    - "*.girder_*.composite_action"
    - "*designed/*.composite.*girder_*"
    - office/edge.composite.girder_C.*_deflection
    - "office/edge.composite:*"
    - "given/corner.composite:*"
    - vibration/bay.floor.girder_*.flexure

- reason: Planks load an unbraced girder at its top flange. Designed girders follow.
  moved: ["*.planks.*plank.bearing"]
  absent: ["*designed/floor.planks.*.girder_*.lam_rf", "*designed/floor.planks.*.girder_*.M_flb"]

- reason: On a whole floor, a girder carries the real weight of the infill on each side, and is designed once.
  moved: ["whole-*/floor.*joists.*.girder_*", "whole-*/floor.composite.*.girder_*"]

- reason: On a whole one-way floor, each span has the real widths of its supports, and a girder the beams of both sides.
  moved: ["whole-designed/floor.slab.*.girder_B.*", "whole-designed/floor.slab.*.beam.*", "whole-designed/floor.slab:*"]
