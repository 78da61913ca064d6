format: 1
id: orifice-bevelled
title: Bevelled orifice in a pipe
family: Orifices
description: >-
  A concentric hole whose upstream edge is chamfered, in turbulent flow.
keywords: [restriction, plate, chamfer]
source: idelchik3 p. 220
diagram: 4-13
via: [modelica, combaero]
grade: one-source
uses: [orifice-in-pipe, orifice-edition]
inputs: [l]
symbols:
  l: {meaning: Depth of the bevel}
formulas:
  relative_length: l / Dh
  zeta_edge: 0.13 + 0.34 * 10^-(3.4 * relative_length + 88.4 * relative_length^2.3)
  zeta: (sqrt(zeta_edge * contraction) + 1 - area_ratio)^2 / area_ratio^2
validity:
  - Re >= 1e4
assumptions:
  - The bevel faces the flow, and its full angle is 40° to 60°.
corrections:
  - printed: The transcription expands the square, and garbles it.
    used: The perfect square.
    why: The first edition has that form, and it reproduces the printed tables.
sketch:
  - {solid: M242 -75 H272 V-30 L242 -46 Z, mirror: true}
  - line: M242 -80 V-100 M272 -80 V-100
  - {dimension: M242 -93 H272, label: l, at: [286, -93]}
examples:
  - title: A small hole
    source: idelchik1966
    inputs: {D0: 0.031622777, D1: 0.1, l: 0.0012649111, w1: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 214}
    rtol: 0.036
    note: The editions agree within a few per cent for so small a hole.
  - title: A wide hole, by the first edition
    source: idelchik1966
    inputs: {D0: 0.070710678, D1: 0.1, l: 0.0028284271, w1: 2, edition: first, rho: 1000, nu: 1e-6}
    expect: {zeta: 3.36}
    rtol: 0.036
    note: The first edition's formula and its printed table differ by up to 3.6 %.
