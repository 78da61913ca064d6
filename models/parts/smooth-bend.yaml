format: 1
id: smooth-bend
kind: part
title: Smooth bend
description: >-
  What the rectangular and the circular bend share. b0 is the size of the section in the plane of the turn. The model
  supplies C1 and lambda_el.
source: idelchik3
diagram: 6-1
via: [hydraucalc, stepin, libhydrocalc, modelica]
grade: two-sources
uses: [flow, contents, friction-nonuniform, diagram-6-1, losses]
inputs: [R0, angle]
symbols:
  lambda_circ: {aliases: [lambda_r]}
  friction_factor: {meaning: Darcy friction factor of this section, aliases: [lambda_rect]}
  A1: {unit: 1, meaning: Effect of the angle}
  B1: {unit: 1, meaning: Effect of the radius}
  C1: {unit: 1, meaning: Effect of the shape of the section}
  A2: {unit: 1, meaning: Effect of a low Reynolds number}
  k_roughness: {unit: 1, latex: 'k_\Delta', meaning: Correction of the local loss for roughness, aliases: [k_Delta]}
  lambda_smooth: {unit: 1, latex: '\lambda_\mathrm{sm}', meaning: Darcy friction factor of a smooth circular pipe, aliases: [lambda_s, lambda_sm]}
  Cf: {unit: 1, latex: C_f, meaning: Friction factor of the rough wall over that of a smooth one, sign: positive}
formulas:
  l: 2 * pi * R0 * angle / 360
  curvature_ratio: R0 / b0
  lambda_smooth:
    when: &compares_walls curvature_ratio >= 3 or (curvature_ratio > 0.55 and 4e4 < Re <= 2e5 and relative_roughness <= 0.001)
    value: at(lambda_circ, relative_roughness=0)
  Cf: {when: *compares_walls, value: lambda_circ / lambda_smooth, source: miller equation 9.3}
  A1: {when: curvature_ratio < 3, value: bend_angle(angle)}
  B1: {when: curvature_ratio < 3, value: bend_radius(curvature_ratio)}
  zeta_loc: {when: curvature_ratio < 3, value: A1 * B1 * C1}
  friction_factor: {when: curvature_ratio < 3, value: lambda_circ * k_nonc}
  zeta_fr: {when: curvature_ratio < 3, value: radians(angle) * friction_factor * R0 / Dh}
  k_roughness:
    when: curvature_ratio < 3 and Re >= 1e4
    jump: The handbook's classes do not meet at Re = 40 000 and 200 000, at a relative radius of 0.55, or at a relative roughness of 0.001.
    cases:
      - {when: Re <= 4e4, value: 1}
      - {when: curvature_ratio <= 0.55, value: '1 + 500 * min(relative_roughness, 0.001)'}
      - {when: Re <= 2e5 and relative_roughness <= 0.001, value: Cf}
      - {value: '1 + 1000 * min(relative_roughness, 0.001)'}
  k_Re:
    when: curvature_ratio < 3 and Re >= 1e4
    jump: The curve changes at relative radii of 0.55 and 0.70.
    cases:
      - {when: curvature_ratio <= 0.55, value: bend_reynolds_tight(Re)}
      - {when: curvature_ratio <= 0.7, value: bend_reynolds_middle(Re)}
      - {value: bend_reynolds_wide(Re)}
  A2:
    when: curvature_ratio < 3 and Re < 1e4
    jump: The handbook gives it by classes of relative radius.
    cases:
      - {when: curvature_ratio <= 0.55, value: 4000}
      - {when: curvature_ratio <= 0.7, value: 6000}
      - {when: curvature_ratio <= 1, value: 4000 - 2000 * (curvature_ratio - 0.7) / 0.3}
      - {when: curvature_ratio <= 2, value: 1000}
      - {value: 600}
  zeta:
    jump: The three formulas do not meet at a relative radius of 3 or at Re = 10 000.
    cases:
      - {name: gentle bend, diagram: 6-2, when: curvature_ratio >= 3, value: radians(angle) * lambda_el * Cf * R0 / Dh}
      - {name: tight bend, when: Re >= 1e4, value: k_roughness * k_Re * zeta_loc + zeta_fr}
      - {name: tight bend at low Re, value: A2 / Re + zeta_loc + zeta_fr}
  Leq:
    jump: The gentle bend is compared with a circular pipe, and the tight bend with its own section.
    cases:
      - {when: curvature_ratio >= 3, value: zeta * Dh / lambda_circ}
      - {value: zeta * Dh / friction_factor}
limits:
  - {rule: curvature_ratio >= 0.5, source: theory, note: The inner wall would have a negative radius.}
validity:
  - angle <= 180
  - {rule: Re >= 3000, when: curvature_ratio < 3}
assumptions:
  - The flow that enters the bend is fully developed.
  - A straight run of at least ten hydraulic diameters follows the bend.
corrections:
  - printed: The roughness correction is 1 + 0.5·10⁻³ or 1 + 10⁻³ times the relative roughness.
    used: 1 + 500 and 1 + 1000 times it.
    why: Only these join the next row at a relative roughness of 0.001, and three transcriptions have them.
  - printed: The row of A2 is headed "A2 × 10⁻³", with values from 0.6 to 6.
    used: A2 runs from 600 to 6000, and falls linearly from 4000 to 2000 between relative radii of 0.7 and 1.
    why: Two transcriptions read it so.
  - printed: The angle is multiplied by 0.0175.
    used: π/180.
    why: The worked example needs it. Its ζ is 0.2224741, and 0.0175 gives 0.2230694.
  - printed: The equivalent length of a gentle bend divides by a friction factor that is not defined.
    used: That of the rough circular pipe, with no correction for the section.
    why: It reproduces the worked example.
sketch:
  - fluid: M40 -90 H110 A150 150 0 0 1 260 60 V100 H200 V60 A90 90 0 0 0 110 -30 H40 Z
  - wall: M40 -90 H110 A150 150 0 0 1 260 60 V100 M200 100 V60 A90 90 0 0 0 110 -30 H40
  - axis: M30 -60 H110 A120 120 0 0 1 230 60 V106
  - {flow: M48 -60 H100, label: w0, at: [72, -74]}
  - line: M110 -90 V60 H260
  - {dimension: M110 60 L195 -25, label: R0, at: [150, -2]}
  - {line: M110 32 A28 28 0 0 1 138 60, label: angle, at: [148, 46]}
  - {dimension: M200 86 H260, label: b0, at: [276, 86]}
plots:
  - {title: Loss coefficient against the angle, x: angle, range: [5, 180]}
  - {title: Loss coefficient against the relative radius, x: curvature_ratio, range: [0.5, 2.99]}
