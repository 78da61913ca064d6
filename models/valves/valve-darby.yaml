format: 1
id: valve-darby
title: Fully open valve or fitting at any Re (Darby)
family: Valves and dampers
description: >-
  A valve or standard elbow by Darby's 3-K method, which covers laminar flow and the effect of size.
keywords: [3-K, laminar, viscous, gate, globe, ball, check, elbow]
source: darby
via: [fluids]
grade: one-source
uses: [section-circular, in-line-component]
inputs: [Dn]
options:
  valve:
    meaning: Type of valve or fitting
    choices:
      gate: Gate
      ball: Ball
      globe: Globe
      angle-45: Angle, 45°
      angle-90: Angle, 90°
      plug: Plug, straight
      diaphragm-weir: Diaphragm, weir
      swing-check: Swing check
      lift-check: Lift check
      elbow-threaded: Threaded 90° elbow, r/D = 1
      elbow-flanged: Flanged or welded 90° elbow, r/D = 1
      mitre: Single 90° mitre
symbols:
  D0: {meaning: Inner diameter of the pipe}
  inch: {unit: m, value: 0.0254, latex: '\mathrm{in}', meaning: One inch}
  K1: {unit: 1, meaning: Laminar constant}
  Ki: {unit: 1, latex: K_i, meaning: Turbulent constant}
  Kd: {unit: 1, latex: K_d, meaning: Size constant}
formulas:
  K1:
    by: valve
    values:
      gate: 300
      ball: 300
      globe: 1500
      angle-45: 950
      angle-90: 1000
      plug: 300
      diaphragm-weir: 1000
      swing-check: 1500
      lift-check: 2000
      elbow-threaded: 800
      elbow-flanged: 800
      mitre: 1000
  Ki:
    by: valve
    values:
      gate: 0.037
      ball: 0.017
      globe: 1.7
      angle-45: 0.25
      angle-90: 0.69
      plug: 0.084
      diaphragm-weir: 0.69
      swing-check: 0.46
      lift-check: 2.85
      elbow-threaded: 0.14
      elbow-flanged: 0.091
      mitre: 0.27
  Kd:
    by: valve
    values:
      gate: 3.9
      ball: 3.5
      globe: 3.6
      angle-45: 4.0
      angle-90: 4.0
      plug: 3.9
      diaphragm-weir: 4.9
      swing-check: 4.0
      lift-check: 3.8
      elbow-threaded: 4.0
      elbow-flanged: 4.0
      mitre: 4.0
  zeta: K1 / Re + Ki * (1 + Kd / (Dn / inch)^0.3)
validity:
  - {rule: D0 / 2 <= Dn <= 2.5 * D0, source: hydrareg, note: "The nominal size is far from the bore. A bare Dn is in metres; write Dn='2 in'."}
sketch:
  - {dimension: M125 -50 V50, label: D0, at: [141, -16]}
  - wall: M215 -32 L305 32 V-32 L215 32 Z M260 0 V-72 M242 -72 H278
plots:
  - {title: Loss coefficient against the Reynolds number, x: Re, range: [10, 1e6], log: xy, curves: {valve: [ball, gate, angle-45, globe]}}
examples:
  - title: A 45° angle valve of 2 inches
    source: fluids Darby3K
    kind: independent
    inputs: {D0: 0.05, Dn: 0.0508, valve: angle-45, w0: 0.2, rho: 1000, nu: 1e-6}
    expect: {zeta: 1.157252}
