format: 1
id: expansion-sudden
title: Sudden expansion
family: Area changes
description: >-
  An abrupt step from a small pipe to a large one, with a uniform velocity at the step. In turbulent flow this is the
  Borda-Carnot loss.
keywords: [enlargement, Borda-Carnot, step, increaser]
source: idelchik3
diagram: 4-1
via: [modelica, stepin]
grade: two-sources
uses: [expansion]
reverse: contraction-sudden
formulas:
  zeta:
    jump: The table misses the formulas on either side, by 3 % at Re = 10 and by up to 2 % at Re = 3300.
    cases:
      - {name: turbulent, when: Re >= 3300, value: (1 - area_ratio)^2}
      - {name: creeping, when: Re < 10, value: 30 / Re}
      - {name: between, value: 'expansion_low_re(area_ratio, Re)'}
  dP_static: {value: dP + rho * (w2^2 - w0^2) / 2, source: theory}
assumptions:
  - The static pressure is that of uniform velocities at both ends.
tables:
  expansion_low_re:
    title: Sudden expansion at low Re
    result: zeta
    source: idelchik3 p. 208
    diagram: 4-1
    via: [calculix, stepin, stream]
    grade: two-sources
    note: CalculiX heads the last column 3500.
    axes:
      - {name: area_ratio, points: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}
      - {name: Re, points: [10, 15, 20, 30, 40, 50, 100, 200, 500, 1000, 2000, 3000, 3300], scale: log}
    values:
      - [3.10, 3.20, 3.00, 2.40, 2.15, 1.95, 1.70, 1.65, 1.70, 2.00, 1.60, 1.00, 0.81]
      - [3.10, 3.20, 2.80, 2.20, 1.85, 1.65, 1.40, 1.30, 1.30, 1.60, 1.25, 0.70, 0.64]
      - [3.10, 3.10, 2.60, 2.00, 1.60, 1.40, 1.20, 1.10, 1.10, 1.30, 0.95, 0.60, 0.50]
      - [3.10, 3.00, 2.40, 1.80, 1.50, 1.30, 1.10, 1.00, 0.85, 1.05, 0.80, 0.40, 0.36]
      - [3.10, 2.80, 2.30, 1.65, 1.35, 1.15, 0.90, 0.75, 0.65, 0.90, 0.65, 0.30, 0.25]
      - [3.10, 2.70, 2.15, 1.55, 1.25, 1.05, 0.80, 0.60, 0.40, 0.60, 0.50, 0.20, 0.16]
plots:
  - {title: Loss coefficient against the Reynolds number, x: Re, range: [3, 1e5], log: xy}
examples:
  - title: Turbulent flow
    source: fluids diffuser_sharp
    kind: independent
    inputs: {D0: 0.05, D2: 0.1, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 0.5625}
  - title: The pressure recovered
    source: theory
    kind: theory
    inputs: {D0: 0.05, D2: 0.1, w0: 2, rho: 1000, nu: 1e-6}
    expect: {dP_static: -750}
    note: The momentum balance gives a rise of ρ w2 (w0 − w2).
  - title: Oil at Re = 100
    source: idelchik3 diagram 4-1
    kind: table-node
    inputs: {D0: 0.05, D2: 0.07071068, w0: 0.2, rho: 900, nu: 1e-4}
    expect: {zeta: 0.90}
