format: 1
id: contraction-bevelled
title: Sudden contraction, bevelled edge
family: Area changes
description: >-
  A step from a large pipe to a small one whose inlet edge is chamfered, in turbulent flow.
keywords: [reducer, narrowing, chamfer]
source: idelchik3
diagram: 4-9
via: [stepin, unidentified]
grade: two-sources
uses: [contraction, diagram-3-7]
reverse: expansion-sudden
inputs: [l, angle]
symbols:
  l: {meaning: Length of the bevel}
  angle: {latex: '\alpha', meaning: Full angle of the bevel, sign: nonnegative}
limits:
  - {rule: angle <= 180, source: theory}
formulas:
  relative_length: l / Dh
  zeta_edge: {value: 'cone_in_wall(relative_length, angle)', diagram: 3-7}
  zeta: zeta_edge * (1 - area_ratio)^0.75
validity:
  - {rule: Re >= 3.5e4, note: The limit is that of the sharp edge in the same diagram.}
sketch:
  - fluid: M25 -75 H220 V-56 L265 -35 H455 V35 H265 L220 56 V75 H25 Z
  - {wall: M25 -75 H220 V-56 L265 -35 H455, mirror: true}
  - line: M220 80 V100 M265 40 V100
  - {dimension: M220 93 H265, label: l, at: [243, 80]}
  - {dimension: M238 -47 A112 112 0 0 0 238 47, label: angle, at: [214, -16]}
plots:
  - {title: Loss coefficient against the angle, x: angle, range: [0, 180]}
examples:
  - title: A bevel of 60°
    source: ashrae
    inputs: {D0: 0.1, D1: 0.2, l: 0.01, angle: 60, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 0.14, atol: 0.01}}
    note: The table is printed to two decimals.
  - title: A bevel of 10°
    source: ashrae
    inputs: {D0: 0.1, D1: 0.2, l: 0.01, angle: 10, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 0.31, atol: 0.01}}
    note: The table is printed to two decimals.
