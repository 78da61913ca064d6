format: 1
id: wye-symmetric-diverging
title: Symmetric diverging wye (1986 edition)
family: Tees and wyes
description: >-
  A duct that splits into two equal arms, each of half its area. The table is attested twice, but no source confirms
  that its angle is that of each arm, so the model is provisional.
keywords: [Y piece, breeches, junction, dividing]
source: idelchik1986
diagram: 7-30
via: [ducts, python-hvac]
grade: provisional
uses: [symmetric-wye]
reverse: wye-symmetric-converging
formulas:
  zeta_s: dividing_wye(angle, velocity_ratio)
  zeta_st: dividing_wye(angle, 2 - velocity_ratio)
tables:
  dividing_wye:
    title: Dividing symmetric wye
    result: zeta_s
    source: idelchik1986
    diagram: 7-30
    via: [ducts, python-hvac]
    grade: two-sources
    axes:
      - {name: angle, points: [15, 30, 45, 60, 90]}
      - {name: velocity_ratio, points: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0]}
    values:
      - [0.81, 0.65, 0.51, 0.38, 0.28, 0.20, 0.11, 0.06, 0.14, 0.30, 0.51, 0.76, 1.00]
      - [0.84, 0.69, 0.56, 0.44, 0.34, 0.26, 0.19, 0.15, 0.15, 0.30, 0.51, 0.76, 1.00]
      - [0.87, 0.74, 0.63, 0.54, 0.45, 0.38, 0.29, 0.24, 0.23, 0.30, 0.51, 0.76, 1.00]
      - [0.90, 0.82, 0.79, 0.66, 0.59, 0.53, 0.43, 0.36, 0.33, 0.39, 0.51, 0.76, 1.00]
      - [1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
sketch:
  - {flow: M40 0 H100, label: wc, at: [70, -14]}
examples:
  - source: idelchik1986 diagram 7-30
    kind: table-node
    inputs: {Dc: 0.2, angle: 30, Qs: 0.03, Qst: 0.07, rho: 1000, nu: 1e-6}
    expect: {zeta_s: 0.26, zeta_st: 0.30}
