format: 1
id: diagram-3-4
kind: part
title: Diagram 3-4, rounded entrance
description: >-
  The loss of a rounded edge, which contractions and orifices use too.
tables:
  rounded_in_wall:
    title: Rounded edge set in a wall
    result: zeta_edge
    source: idelchik3 p. 164
    diagram: 3-4
    via: [fluids, stepin, ducts, modelica]
    grade: two-sources
    axes:
      - {name: relative_radius, points: [0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.10, 0.12, 0.16, 0.20], above: hold}
    values: [0.50, 0.44, 0.37, 0.31, 0.26, 0.22, 0.20, 0.15, 0.12, 0.09, 0.06, 0.03]
  rounded_free:
    title: Free-standing bellmouth
    result: zeta_edge
    source: idelchik3 p. 164
    diagram: 3-4
    via: [python-hvac, ducts, modelica]
    grade: two-sources
    axes:
      - {name: relative_radius, points: [0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.10, 0.12, 0.16, 0.20], above: hold}
    values: [1.00, 0.87, 0.74, 0.61, 0.51, 0.40, 0.32, 0.20, 0.15, 0.10, 0.06, 0.03]
