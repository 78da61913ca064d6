format: 1
id: nozzle-conical
title: Conical converging nozzle
family: Diffusers and nozzles
description: >-
  A cone from a large pipe to a small one, with its wall friction.
keywords: [reducer, gradual contraction, confuser, cone]
source: idelchik3 p. 316
diagram: 5-23
via: [jeisonjei, dissipation, mnasoft]
grade: two-sources
uses: [contraction, friction-nonuniform]
reverse: diffuser-conical
inputs: [[angle, l]]
symbols:
  angle: {latex: '\alpha', meaning: Full angle of the cone}
  l: {meaning: Length of the cone}
  t: {unit: 1, meaning: Full angle in radians}
  area_factor: {unit: 1, latex: k_f, meaning: Effect of the area ratio}
formulas:
  l: (D1 - D0) / (2 * tand(angle / 2))
  t: radians(angle)
  area_factor: -0.0125 * area_ratio^4 + 0.0224 * area_ratio^3 - 0.00723 * area_ratio^2 + 0.00444 * area_ratio - 0.00745
  zeta_loc: area_factor * (t^3 - 2 * pi * t^2 - 10 * t)
  zeta_fr: lambda_circ * (1 - area_ratio^2) / (8 * sind(angle / 2))
  zeta: zeta_loc + zeta_fr
limits:
  - {rule: angle <= 180, source: theory}
validity:
  - Re >= 1e5
sketch:
  - fluid: M25 -75 H140 L290 -35 H455 V35 H290 L140 75 H25 Z
  - {wall: M25 -75 H140 L290 -35 H455, mirror: true}
  - {dimension: M215 -55 A213 213 0 0 0 215 55, label: angle, at: [195, -16]}
  - line: M140 80 V102 M290 40 V102
  - {dimension: M140 95 H290, label: l, at: [225, 83]}
plots:
  - {title: Loss coefficient against the angle, x: angle, range: [3, 180]}
examples:
  - title: A 120° cone, beside another table
    source: smacna
    inputs: {D0: 0.1, D1: 0.2, angle: 120, roughness: 4.5e-5, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 0.27, atol: 0.055}}
    note: Over all its angles and area ratios this table differs from the formula by up to 0.055.
  - title: The formula with a friction factor of 0.02
    source: idelchik3 diagram 5-23
    kind: computed
    inputs: {D0: 0.1, D1: 0.2, angle: 30, roughness: 4.5e-5, w0: 2, rho: 1000, nu: 1e-6}
    overrides: {lambda_circ: 0.02}
    expect: {zeta: {value: 0.053, atol: 0.0005}}
