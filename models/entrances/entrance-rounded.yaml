format: 1
id: entrance-rounded
title: Rounded entrance
family: Entrances
description: >-
  A bellmouth of circular profile, set in a wall or standing free. A radius of a fifth of the diameter removes nearly
  all the loss.
keywords: [inlet, bellmouth, collector]
source: idelchik3
diagram: 3-4
via: [fluids, modelica]
grade: two-sources
uses: [entrance, turbulent-flow, diagram-3-4]
reverse: exit-straight
inputs: [r]
options:
  mounting:
    meaning: Where the mouth is
    default: wall
    choices: {wall: Set in a wall, free: 'Free-standing, away from any wall'}
formulas:
  relative_radius: r / Dh
  zeta:
    by: mounting
    values: {wall: rounded_in_wall(relative_radius), free: rounded_free(relative_radius)}
sketch:
  - fluid: M20 -105 H180 V-75 A40 40 0 0 0 220 -35 H455 V35 H220 A40 40 0 0 0 180 75 V105 H20 Z
  - {wall: M180 -105 V-75 A40 40 0 0 0 220 -35 H455, mirror: true}
  - {dimension: M220 -75 L192 -47, label: r, at: [230, -82]}
plots:
  - {title: Loss coefficient against the radius, x: relative_radius, range: [0, 0.25], curves: {mounting: [wall, free]}}
examples:
  - title: A bellmouth in a wall
    source: idelchik3 diagram 3-4
    kind: table-node
    inputs: {D0: 0.1, r: 0.004, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 0.26}
  - title: Between two printed radii
    source: fluids entrance_rounded
    kind: independent
    inputs: {D0: 0.1, r: 0.0055, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 0.2088536, atol: 0.005}}
    note: fluids draws a spline through the same table, which is printed to two decimals.
