format: 1
id: orifice-wall-rounded
title: Rounded hole in a large wall (1966 edition)
family: Orifices
description: >-
  A hole between two large volumes whose upstream edge is rounded, in turbulent flow.
keywords: [opening, nozzle, discharge coefficient]
source: idelchik1966
diagram: 4-18
via: [combaero]
grade: one-source
uses: [hole-in-wall]
inputs: [r]
formulas:
  relative_radius: r / Dh
  zeta: rounded_hole(relative_radius)
validity:
  - Re >= 1e5
tables:
  rounded_hole:
    title: Rounded hole
    result: zeta
    source: idelchik1966
    diagram: 4-18
    via: [combaero]
    grade: one-source
    axes:
      - {name: relative_radius, points: [0, 0.01, 0.02, 0.03, 0.04, 0.06, 0.08, 0.12, 0.16, 0.20]}
    values: [2.85, 2.72, 2.56, 2.40, 2.27, 2.06, 1.88, 1.60, 1.38, 1.37]
sketch:
  - {solid: M242 -75 H272 V-30 A30 30 0 0 1 242 -60 Z, mirror: true}
  - {line: M250 -39 L226 -22, label: r, at: [217, -18]}
plots:
  - {title: Loss coefficient against the radius, x: relative_radius, range: [0, 0.2]}
examples:
  - {source: idelchik1966 diagram 4-18, kind: table-node, inputs: {D0: 0.05, r: 0.002, w0: 4, rho: 1000, nu: 1e-6}, expect: {zeta: 2.27}}
