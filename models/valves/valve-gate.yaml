format: 1
id: valve-gate
title: Gate valve by opening (1986 edition)
family: Valves and dampers
description: >-
  A partly closed gate in a round pipe. The coefficient is interpolated in its logarithm.
keywords: [sluice, slide valve, throttling]
source: idelchik1986
diagram: 9-5
via: [ducts, calculix]
grade: one-source
uses: [section-circular, in-line-component, turbulent-flow]
reverse: symmetric
inputs: [[opening, gate_height]]
symbols:
  gate_height: {unit: m, latex: h, meaning: Height of the opening, aliases: [h]}
limits:
  - {rule: opening <= 1, source: theory, note: 'It is a fraction, not a percentage.'}
options:
  data:
    meaning: Table to use
    default: idelchik
    choices: {idelchik: 'The handbook, for openings of 0.2 to 0.9', berlamont: 'Berlamont, for openings of 0.125 to 1'}
formulas:
  gate_height: opening * D0
  zeta: {by: data, values: {idelchik: gate_idelchik(opening), berlamont: gate_berlamont(opening)}}
tables:
  gate_idelchik:
    title: Gate valve
    result: zeta
    source: idelchik1986
    diagram: 9-5
    via: [ducts]
    grade: one-source
    scale: log
    axes:
      - {name: opening, points: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]}
    values: [35, 10, 4.6, 2.1, 0.98, 0.44, 0.17, 0.06]
  gate_berlamont:
    title: Gate valve, after Berlamont
    result: zeta
    source: calculix after Berlamont
    via: [calculix]
    grade: one-source
    scale: log
    axes:
      - {name: opening, points: [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1]}
    values: [98, 17, 5.52, 2.0, 0.81, 0.26, 0.15, 0.12]
sketch:
  - {dimension: M125 -50 V50, label: D0, at: [141, -16]}
  - solid: M252 -100 H268 V8 H252 Z
  - line: M273 8 H310
  - {dimension: M302 8 V50, label: gate_height, at: [316, 29]}
plots:
  - {title: Loss coefficient against the opening, x: opening, range: [0.125, 1], log: y, curves: {data: [idelchik, berlamont]}}
examples:
  - {title: Half open, source: idelchik1986 diagram 9-5, kind: table-node, inputs: {D0: 0.1, opening: 0.5, w0: 2, rho: 1000, nu: 1e-6}, expect: {zeta: 2.1}}
  - title: A quarter open, between two points of the table
    source: lmnoeng
    inputs: {D0: 0.1, opening: 0.25, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 17, atol: 1}}
    note: This is another author's table, so it confirms the interpolation only roughly.
