format: 1
id: crane-friction
kind: part
title: Crane's friction factor
description: >-
  The friction factor of clean commercial steel pipe in complete turbulence, on which Crane's method rests.
source: crane
grade: one-source
uses: [section-circular, in-line-component, turbulent-flow]
symbols:
  D0: {meaning: Inner diameter of the pipe}
  f_T: {unit: 1, meaning: Friction factor in complete turbulence, sign: positive}
  N: {unit: 1, meaning: Equivalent length in diameters}
formulas:
  f_T: {value: crane_friction(D0), note: The table is by nominal size; it is entered here with the bore.}
tables:
  crane_friction:
    title: Friction factor by size
    result: f_T
    source: crane
    via: [fluids]
    grade: one-source
    interpolation: linear
    axes:
      - {name: D0, points: [0.015, 0.02, 0.025, 0.032, 0.04, 0.05, 0.065, 0.08, 0.1, 0.125, 0.15, 0.2, 0.25, 0.35, 0.4, 0.55, 0.6, 0.9]}
    values: [0.026, 0.024, 0.022, 0.021, 0.020, 0.019, 0.018, 0.017, 0.016, 0.015, 0.015, 0.014, 0.013, 0.013, 0.012, 0.012, 0.011, 0.011]
sketch:
  - {dimension: M125 -50 V50, label: D0, at: [141, -16]}
  - wall: M215 -32 L305 32 V-32 L215 32 Z M260 0 V-72 M242 -72 H278
