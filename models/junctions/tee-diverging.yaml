format: 1
id: tee-diverging
title: Diverging tee or wye
family: Tees and wyes
description: >-
  A branch that leaves a straight run of constant diameter, with a loss for each of the two paths.
keywords: [junction, dividing, splitting, take-off, lateral]
source: idelchik3
diagram: [7-18, 7-20]
via: [jeisonjei, dissipation, fluids]
grade: two-sources
uses: [junction]
reverse: tee-converging
inputs: [Ds]
limits:
  - {rule: Ds <= Dc, source: theory, note: The branch cannot be wider than the combined leg.}
formulas:
  area_ratio: Ds^2 / Dc^2
  A:
    source: idelchik3 table 7-4
    jump: The handbook's classes do not meet at an area ratio of 0.35, or at flow shares of 0.4 and 0.6.
    cases:
      - {when: area_ratio <= 0.35 and flow_ratio <= 0.4, value: 1.1 - 0.7 * flow_ratio}
      - {when: area_ratio <= 0.35, value: 0.85}
      - {when: flow_ratio <= 0.6, value: 1 - 0.6 * flow_ratio}
      - {value: 0.6}
  zeta_s: {value: A * (1 + velocity_ratio^2 - 2 * velocity_ratio * cosd(angle)), diagram: 7-18}
  tau:
    diagram: 7-20
    jump: The handbook's classes do not meet at an area ratio of 0.4.
    cases:
      - {when: area_ratio <= 0.4, value: 0.4}
      - {when: flow_ratio <= 0.5, value: 2 * (2 * flow_ratio - 1)}
      - {value: 0.3 * (2 * flow_ratio - 1)}
  zeta_st: {value: tau * flow_ratio^2, diagram: 7-20}
symbols:
  A: {unit: 1, latex: "A'", meaning: Factor of the branch loss}
  tau: {unit: 1, meaning: Factor of the run loss}
validity:
  - {rule: angle <= 90, source: hydrareg, note: No check value was found for a branch that points upstream.}
sketch:
  - fluid: M25 -80 H455 V-10 H261 L376 105 H305 L190 -10 H25 Z
  - wall: M25 -80 H455 M455 -10 H261 L376 105 M305 105 L190 -10 H25
  - axis: M15 -45 H465 M190.5 -45 L345 109
  - {flow: M40 -45 H100, label: wc, at: [70, -60]}
  - {flow: M298 62 L330 94, label: Qs, at: [275, 96]}
  - {flow: M375 -45 H435, label: Qst, at: [405, -60]}
  - {dimension: M130 -80 V-10, label: Dc, at: [146, -60]}
  - {dimension: M285 14 L249.5 49.5, label: Ds, at: [232, 60]}
  - {dimension: M251 -45 A60 60 0 0 1 233 -3, label: angle, at: [261, -26]}
examples:
  - title: An equal wye of 45°
    source: crane example 7-36
    inputs: {Dc: 0.146, Ds: 0.146, angle: 45, Qs: 950 l/min, Qst: 1515 l/min, rho: 1000, nu: 1e-6}
    expect: {zeta_s: 0.4640, zeta_st: -0.06809}
    rtol: 0.0002
