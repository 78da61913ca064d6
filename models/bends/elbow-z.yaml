format: 1
id: elbow-z
title: Z-shaped elbow, rectangular section (SMACNA table)
family: Bends and elbows
description: >-
  Two 90° mitres in one plane that shift a rectangular duct sideways.
keywords: [offset, double mitre, miter, duct]
source: smacna
via: [python-hvac]
grade: one-source
uses: [section-rectangular, flow, diagram-6-7, losses]
reverse: symmetric
inputs: [l]
symbols:
  a0: {meaning: Side across the plane of the turn}
  b0: {meaning: Side in the plane of the turn}
  l: {meaning: Offset between the two parallel axes}
  relative_offset: {unit: 1, latex: '\bar{l}', meaning: Offset over the side in the plane of the turns}
  C1: {unit: 1, meaning: Effect of the shape of the section}
formulas:
  relative_offset: l / b0
  aspect_ratio: a0 / b0
  zeta_loc:
    value: z_elbow(relative_offset)
    note: The transcription does not draw the offset. Its loss is zero at zero, which makes it the distance between the axes.
  C1: mitre_aspect(aspect_ratio)
  k_Re: mitre_reynolds(Re)
  zeta: k_Re * C1 * zeta_loc
assumptions:
  - The corners are sharp and the walls smooth. Friction in the legs is not included.
tables:
  z_elbow:
    title: Z-shaped elbow
    result: zeta_loc
    source: smacna
    via: [python-hvac]
    grade: one-source
    note: For an endless offset the source gives 2.3; two separate mitre elbows describe that case.
    axes:
      - {name: relative_offset, points: [0, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.4, 2.8, 3.2, 4, 5, 6, 7, 9, 10]}
    values: [0, 0.62, 0.90, 1.6, 2.6, 3.6, 4.0, 4.2, 4.2, 4.2, 3.7, 3.3, 3.2, 3.1, 2.9, 2.8, 2.7, 2.6, 2.5]
sketch:
  - fluid: M40 -90 H265 V40 H440 V90 H215 V-40 H40 Z
  - wall: M40 -90 H265 V40 H440 M440 90 H215 V-40 H40
  - axis: M30 -65 H400 M240 -65 V65 H450
  - {flow: M55 -65 H115, label: w0, at: [85, -78]}
  - {dimension: M150 -90 V-40, label: b0, at: [166, -78]}
  - {dimension: M380 -65 V65, label: l, at: [392, -8]}
plots:
  - {title: Loss coefficient against the offset, x: relative_offset, range: [0, 10]}
examples:
  - {source: smacna, kind: table-node, inputs: {a0: 0.3, b0: 0.3, l: 0.6, w0: 10, rho: 1.2, nu: 1.5e-5}, expect: {zeta: 4.2}}
