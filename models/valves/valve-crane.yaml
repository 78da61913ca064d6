format: 1
id: valve-crane
title: Fully open valve (Crane)
family: Valves and dampers
description: >-
  A full-bore valve by Crane's method: an equivalent length in diameters, times the friction factor of steel pipe in
  complete turbulence. A check valve must have flow enough to hold it fully open.
keywords: [gate, globe, ball, plug, check, non-return, diaphragm, foot, butterfly, equivalent length]
source: crane
via: [fluids]
grade: one-source
uses: [crane-friction]
options:
  valve:
    meaning: Type of valve
    choices:
      gate: Gate
      ball: Ball
      globe: Globe
      angle-55: Angle, of the pattern with 55 diameters
      angle-150: Angle, of the pattern with 150 diameters
      plug: Plug, straight
      plug-three-way-through: Three-way plug, straight through
      plug-three-way-branch: Three-way plug, through the branch
      swing-check-angled: Swing check, angled seat
      swing-check-straight: Swing check, straight seat
      lift-check-straight: Lift check, straight
      lift-check-angled: Lift check, angled
      diaphragm-weir: Diaphragm, weir
      diaphragm-straight: Diaphragm, straight through
      foot-poppet: Foot valve with strainer, poppet disc
      foot-hinged: Foot valve with strainer, hinged disc
      butterfly-centric: Butterfly, centric
      butterfly-double-offset: Butterfly, double offset
      butterfly-triple-offset: Butterfly, triple offset
      tilting-disc-5: Tilting-disc check, 5°
      tilting-disc-15: Tilting-disc check, 15°
formulas:
  N:
    jump: Butterfly and tilting-disc valves come in three classes of size, split here at 9 and 15 inches.
    cases:
      - {when: valve == 'gate', value: 8}
      - {when: valve == 'ball', value: 3}
      - {when: valve == 'globe', value: 340}
      - {when: valve == 'angle-55', value: 55}
      - {when: valve == 'angle-150', value: 150}
      - {when: valve == 'plug', value: 18}
      - {when: valve == 'plug-three-way-through', value: 30}
      - {when: valve == 'plug-three-way-branch', value: 90}
      - {when: valve == 'swing-check-angled', value: 100}
      - {when: valve == 'swing-check-straight', value: 50}
      - {when: valve == 'lift-check-straight', value: 600}
      - {when: valve == 'lift-check-angled', value: 55}
      - {when: valve == 'diaphragm-weir', value: 149}
      - {when: valve == 'diaphragm-straight', value: 39}
      - {when: valve == 'foot-poppet', value: 420}
      - {when: valve == 'foot-hinged', value: 75}
      - {when: valve == 'butterfly-centric' and D0 <= 0.2286, value: 45}
      - {when: valve == 'butterfly-centric' and D0 <= 0.381, value: 35}
      - {when: valve == 'butterfly-centric', value: 25}
      - {when: valve == 'butterfly-double-offset' and D0 <= 0.2286, value: 74}
      - {when: valve == 'butterfly-double-offset' and D0 <= 0.381, value: 52}
      - {when: valve == 'butterfly-double-offset', value: 43}
      - {when: valve == 'butterfly-triple-offset' and D0 <= 0.2286, value: 218}
      - {when: valve == 'butterfly-triple-offset' and D0 <= 0.381, value: 96}
      - {when: valve == 'butterfly-triple-offset', value: 55}
      - {when: valve == 'tilting-disc-5' and D0 <= 0.2286, value: 40}
      - {when: valve == 'tilting-disc-5' and D0 <= 0.381, value: 30}
      - {when: valve == 'tilting-disc-5', value: 20}
      - {when: valve == 'tilting-disc-15' and D0 <= 0.2286, value: 120}
      - {when: valve == 'tilting-disc-15' and D0 <= 0.381, value: 90}
      - {when: valve == 'tilting-disc-15', value: 60}
  zeta: N * f_T
validity:
  - rule: 0.045 <= D0 <= 0.61
    when: valve in ('butterfly-centric', 'butterfly-double-offset', 'butterfly-triple-offset')
    note: Crane gives these valves from 2 to 24 inches.
  - {rule: D0 >= 0.045, when: "valve in ('tilting-disc-5', 'tilting-disc-15')", note: Crane gives these valves from 2 inches.}
plots:
  - {title: Loss coefficient against the size, x: D0, range: [0.05, 0.6], log: y, curves: {valve: [ball, gate, butterfly-centric, globe]}}
examples:
  - title: A gate valve
    source: fluids K_gate_valve_Crane
    kind: independent
    inputs: {D0: 0.1, valve: gate, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 0.128}
    note: fluids was given Crane's friction factor of 0.016.
