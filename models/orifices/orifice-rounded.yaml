format: 1
id: orifice-rounded
title: Rounded orifice in a pipe (1966 edition)
family: Orifices
description: >-
  A concentric hole whose upstream edge is rounded, in turbulent flow. The third edition's form of this formula was
  not found in any source.
keywords: [restriction, plate, quadrant edge]
source: idelchik1966
diagram: 4-16
via: [combaero]
grade: one-source
uses: [orifice-in-pipe, diagram-3-4]
inputs: [r]
formulas:
  relative_radius: r / Dh
  zeta_edge: {value: rounded_in_wall(relative_radius), source: idelchik3 diagram 3-4}
  zeta:
    value: (sqrt(zeta_edge * (1 - area_ratio)) + 1 - area_ratio)^2 / area_ratio^2
    note: At a relative radius of 0.16 this lies 12 to 25 % above the printed table, which implies a lower edge loss there.
validity:
  - Re >= 1e4
sketch:
  - {solid: M242 -75 H272 V-30 A30 30 0 0 1 242 -60 Z, mirror: true}
  - {line: M250 -39 L226 -22, label: r, at: [217, -18]}
examples:
  - title: A small hole
    source: idelchik1966 diagram 4-16
    inputs: {D0: 0.031622777, D1: 0.1, r: 0.0012649111, w1: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 192}
    rtol: 0.022
    note: At this radius the formula and the printed table differ by up to 2.2 %.
  - title: A wide hole
    source: idelchik1966 diagram 4-16
    inputs: {D0: 0.070710678, D1: 0.1, r: 0.0028284271, w1: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 3.0}
    rtol: 0.022
    note: At this radius the formula and the printed table differ by up to 2.2 %.
