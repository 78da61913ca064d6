format: 1
id: coil
title: Coil
family: Bends and elbows
description: >-
  A smooth round tube wound into a helix. The loss is the friction of its whole length, raised by the secondary flow.
keywords: [helix, helical, spiral, Dean]
source: idelchik3
diagram: 6-2
via: [libhydrocalc, dyntherm]
grade: two-sources
uses: [section-circular, flow, contents, curved-pipe-friction, losses]
reverse: symmetric
inputs: [R0, turns]
symbols:
  R0: {meaning: Radius of the coil to the axis of the tube}
  turns: {unit: 1, latex: N, meaning: Number of turns}
formulas:
  curvature_ratio: R0 / D0
  l: 2 * pi * R0 * turns
  zeta: lambda_el * l / Dh
limits:
  - {rule: curvature_ratio >= 3, note: For a tighter curve use bend-smooth-circular.}
assumptions:
  - The wall is smooth, and the pitch is small beside the diameter of the coil.
sketch:
  - fluid: M145 0 a95 95 0 1 0 190 0 a95 95 0 1 0 -190 0 M170 0 a70 70 0 1 1 140 0 a70 70 0 1 1 -140 0
  - wall: M145 0 a95 95 0 1 0 190 0 a95 95 0 1 0 -190 0 M170 0 a70 70 0 1 1 140 0 a70 70 0 1 1 -140 0
  - axis: M157.5 0 a82.5 82.5 0 1 0 165 0 a82.5 82.5 0 1 0 -165 0
  - {dimension: M240 0 L298 -58, label: R0, at: [256, -36]}
  - {dimension: M310 0 H335, label: D0, at: [352, 0]}
  - {flow: M158 10 A82.5 82.5 0 0 1 182 -58, label: w0, at: [134, -36]}
plots:
  - {title: Loss coefficient against the Reynolds number, x: Re, range: [400, 35000], log: xy}
examples:
  - title: Laminar flow at a Dean number of 200
    source: fluids helical_laminar_fd_White
    kind: independent
    inputs: {D0: 0.02, R0: 0.5, turns: 10, w0: 0.07071068, rho: 1000, nu: 1e-6}
    expect: {lambda_el: 0.08793562}
    rtol: 0.03
    note: White's correlation is another fit to such measurements.
