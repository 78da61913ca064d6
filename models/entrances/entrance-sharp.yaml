format: 1
id: entrance-sharp
title: Sharp entrance, flush or re-entrant
family: Entrances
description: >-
  A square-cut pipe that ends flush with the wall of a tank, or projects into it. A thin wall that projects far
  doubles the loss.
keywords: [inlet, tank outlet, Borda, projecting]
source: idelchik3
diagram: 3-1
via: [fluids, modelica]
grade: two-sources
uses: [entrance, turbulent-flow]
reverse: exit-straight
inputs: [protrusion, thickness]
symbols:
  protrusion: {unit: m, latex: b, meaning: Length of pipe inside the tank, sign: nonnegative, default: 0}
  thickness: {meaning: Thickness of the pipe wall, sign: nonnegative, default: 0}
  relative_protrusion: {unit: 1, latex: '\bar{b}', meaning: Protrusion over diameter}
  relative_thickness: {unit: 1, latex: '\bar{t}', meaning: Wall thickness over diameter}
formulas:
  relative_protrusion: protrusion / Dh
  relative_thickness: thickness / Dh
  zeta: sharp_entrance(relative_thickness, relative_protrusion)
tables:
  sharp_entrance:
    title: Sharp entrance
    result: zeta
    source: idelchik3 p. 160
    diagram: 3-1
    via: [fluids, modelica, python-hvac]
    grade: two-sources
    axes:
      - {name: relative_thickness, points: [0, 0.004, 0.008, 0.012, 0.016, 0.020, 0.024, 0.030, 0.040, 0.050], above: hold}
      - {name: relative_protrusion, points: [0, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5], above: hold}
    values:
      - [0.50, 0.57, 0.63, 0.68, 0.73, 0.80, 0.86, 0.92, 0.97, 1.00]
      - [0.50, 0.54, 0.58, 0.63, 0.67, 0.74, 0.80, 0.86, 0.90, 0.94]
      - [0.50, 0.53, 0.55, 0.58, 0.62, 0.68, 0.74, 0.81, 0.85, 0.88]
      - [0.50, 0.52, 0.53, 0.55, 0.58, 0.63, 0.68, 0.75, 0.79, 0.83]
      - [0.50, 0.51, 0.51, 0.53, 0.55, 0.58, 0.64, 0.70, 0.74, 0.77]
      - [0.50, 0.51, 0.51, 0.52, 0.53, 0.55, 0.60, 0.66, 0.69, 0.72]
      - [0.50, 0.50, 0.50, 0.51, 0.52, 0.53, 0.58, 0.62, 0.65, 0.68]
      - [0.50, 0.50, 0.50, 0.51, 0.52, 0.52, 0.54, 0.57, 0.59, 0.61]
      - [0.50, 0.50, 0.50, 0.51, 0.51, 0.51, 0.51, 0.52, 0.52, 0.54]
      - [0.50, 0.50, 0.50, 0.50, 0.50, 0.50, 0.50, 0.50, 0.50, 0.50]
sketch:
  - fluid: M20 -105 H260 V-35 H455 V35 H260 V105 H20 Z
  - {solid: M160 -43 H455 V-35 H160 Z, mirror: true}
  - {wall: M260 -105 V-43, mirror: true}
  - line: M160 48 V82 M155 -43 H132 M155 -35 H132
  - {dimension: M160 74 H260, label: protrusion, at: [210, 88]}
  - {dimension: M140 -43 V-35, label: thickness, at: [120, -39]}
plots:
  - {title: Loss coefficient against the protrusion, x: relative_protrusion, range: [0, 0.6]}
examples:
  - title: A re-entrant pipe
    source: fluids entrance_distance
    kind: independent
    inputs: {D0: 0.1, protrusion: 0.02, thickness: 0.0005, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 0.8475}
  - title: A flush pipe
    source: crane
    inputs: {D0: 0.1, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 0.5}
