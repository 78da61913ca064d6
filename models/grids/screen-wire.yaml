format: 1
id: screen-wire
title: Wire screen
family: Plates, screens and beds
description: >-
  A clean screen woven of round wire, square to the flow.
keywords: [mesh, gauze, strainer, bird screen]
source: idelchik4 p. 598
diagram: 8-6
via: [stream, ducts]
grade: two-sources
uses: [openings]
reverse: symmetric
inputs: [d]
symbols:
  d: {unit: m, meaning: Diameter of the wire}
  Re: {meaning: 'Reynolds number of the wire, on the velocity in the openings'}
formulas:
  Re: abs(w0) * d / nu
  zeta_turbulent: 1.3 * (1 - area_ratio) + (1 / area_ratio - 1)^2
  k_Re: {when: 50 <= Re < 1000, value: screen_reynolds(Re)}
  zeta:
    jump: The formula for Re below 50 meets the table only where the turbulent loss is 1.
    cases:
      - {name: turbulent, when: Re >= 1000, value: zeta_turbulent}
      - {when: Re >= 50, value: k_Re * zeta_turbulent}
      - {name: low Re, value: 22 / Re + zeta_turbulent}
tables:
  screen_reynolds:
    title: Effect of the Reynolds number
    result: k_Re
    source: idelchik4 p. 598
    diagram: 8-6
    via: [stream]
    grade: one-source
    axes:
      - {name: Re, points: [50, 100, 150, 200, 300, 400, 500, 1000], scale: log}
    values: [1.44, 1.24, 1.13, 1.08, 1.03, 1.01, 1.01, 1.00]
sketch:
  - {solid: M257 -60 a8 8 0 1 0 16 0 a8 8 0 1 0 -16 0 M257 -30 a8 8 0 1 0 16 0 a8 8 0 1 0 -16 0, mirror: true}
  - solid: M257 0 a8 8 0 1 0 16 0 a8 8 0 1 0 -16 0
  - {line: M270 -8 H320, mirror: true}
  - {dimension: M312 -8 V8, label: d, at: [327, 0]}
plots:
  - {title: Loss coefficient against the Reynolds number, x: Re, range: [5, 5000], log: x}
examples:
  - source: ashrae
    inputs: {F1: 0.1, area_ratio: 0.7, d: 0.001, w1: 1, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 0.58, atol: 0.01}}
    note: The table is printed to two digits.
