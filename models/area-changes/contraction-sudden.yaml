format: 1
id: contraction-sudden
title: Sudden contraction, sharp edge
family: Area changes
description: >-
  An abrupt step from a large pipe to a small one, at any Reynolds number.
keywords: [reducer, narrowing, step]
source: idelchik3
diagram: [4-9, 4-10]
via: [modelica, stream]
grade: two-sources
uses: [contraction]
reverse: expansion-sudden
formulas:
  zeta_turbulent: {when: Re > 1e4, value: 0.5 * (1 - area_ratio)^0.75, diagram: 4-9}
  zeta:
    jump: At Re = 10 the creeping-flow formula gives 3, and the table starts at 5.
    diagram: 4-10
    cases:
      - {name: turbulent, diagram: 4-9, when: Re >= 3.5e4, value: zeta_turbulent}
      - {name: creeping, when: Re < 10, value: 30 / Re}
      - {name: low Re, when: Re <= 1e4, value: 'contraction_low_re(area_ratio, Re)'}
      - name: bridge
        source: hydrareg
        value: zeta_turbulent + (contraction_low_re(area_ratio, 1e4) - zeta_turbulent) * ln(3.5e4 / Re) / ln(3.5)
corrections:
  - printed: The table ends at Re = 10 000, and the turbulent formula starts at 35 000.
    used: A bridge between them, linear in the logarithm of Re.
    why: They do not meet. At an area ratio of 0.5 the table ends at 0.25, and the formula gives 0.297.
tables:
  contraction_low_re:
    title: Sudden contraction at low Re
    result: zeta
    source: idelchik3 p. 217
    diagram: 4-10
    via: [calculix, stream]
    grade: two-sources
    axes:
      - {name: area_ratio, points: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}
      - {name: Re, points: [10, 20, 30, 40, 50, 100, 200, 500, 1000, 2000, 4000, 5000, 1e4], scale: log}
    values:
      - [5.00, 3.20, 2.40, 2.00, 1.80, 1.30, 1.04, 0.82, 0.64, 0.50, 0.80, 0.75, 0.50]
      - [5.00, 3.10, 2.30, 1.84, 1.62, 1.20, 0.95, 0.70, 0.50, 0.40, 0.60, 0.60, 0.40]
      - [5.00, 2.95, 2.15, 1.70, 1.50, 1.10, 0.85, 0.60, 0.44, 0.30, 0.55, 0.55, 0.35]
      - [5.00, 2.80, 2.00, 1.60, 1.40, 1.00, 0.78, 0.50, 0.35, 0.25, 0.45, 0.50, 0.30]
      - [5.00, 2.70, 1.80, 1.46, 1.30, 0.90, 0.65, 0.42, 0.30, 0.20, 0.40, 0.42, 0.25]
      - [5.00, 2.60, 1.70, 1.35, 1.20, 0.80, 0.56, 0.35, 0.24, 0.15, 0.35, 0.35, 0.20]
sketch:
  - fluid: M25 -75 H220 V-35 H455 V35 H220 V75 H25 Z
  - {wall: M25 -75 H220 V-35 H455, mirror: true}
plots:
  - {title: Loss coefficient against the area ratio, x: area_ratio, range: [0, 1]}
  - {title: Loss coefficient against the Reynolds number, x: Re, range: [3, 1e6], log: xy}
examples:
  - title: Turbulent flow
    source: idelchik3 diagram 4-9
    inputs: {D0: 0.06324555, D1: 0.1, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 0.340, atol: 0.0025}}
    note: Half the printed factor of 0.680, which is rounded to 0.01.
  - title: Oil at Re = 100
    source: idelchik3 diagram 4-10
    kind: table-node
    inputs: {D0: 0.05, D1: 0.07071068, w0: 0.2, rho: 900, nu: 1e-4}
    expect: {zeta: 0.90}
