format: 1
id: exit-straight
title: Exit from a straight pipe
family: Exits
description: >-
  A pipe that discharges into a tank or a room. The loss is the kinetic energy of the stream, which depends on its
  velocity profile.
keywords: [outlet, discharge, tank inlet]
source: idelchik3
diagram: 11-1
via: [modelica, stepin, fluids]
grade: two-sources
uses: [exit, power-law-profile]
reverse: entrance-sharp
inputs: [l]
options:
  profile:
    meaning: Velocity profile at the outlet
    default: uniform
    choices:
      uniform: Uniform, as is usual for turbulent flow
      power-law: A power law with the root m
      parabolic: Developed laminar flow
      developing: Laminar flow after a pipe of length l
symbols:
  l: {meaning: Length of pipe before the outlet}
  development: {unit: 1, latex: x, meaning: Length over diameter and Reynolds number}
formulas:
  development: {when: profile == 'developing', value: l / (Dh * Re)}
  zeta:
    by: profile
    values: {uniform: 1, power-law: N_power, parabolic: 2, developing: developing_exit(development)}
validity:
  - {rule: Re >= 4000, when: "profile in ('uniform', 'power-law')", source: hydrareg, note: For laminar flow choose another profile.}
  - {rule: Re <= 2000, when: "profile in ('parabolic', 'developing')", source: hydrareg, note: This profile is laminar.}
tables:
  developing_exit:
    title: Exit of developing laminar flow
    result: zeta
    source: calculix after Campbell and Slattery
    via: [calculix]
    grade: one-source
    axes:
      - {name: development, points: [0, 0.001, 0.0035, 0.0065, 0.010, 0.015, 0.020, 0.025, 0.035, 0.045, 0.056], above: hold}
    values: [1.00, 1.20, 1.40, 1.54, 1.63, 1.73, 1.80, 1.85, 1.93, 1.97, 2.00]
sketch:
  - fluid: M460 -105 H300 V-35 H25 V35 H300 V105 H460 Z
  - {wall: M25 -35 H300 V-105, mirror: true}
  - line: M240 -35 V35 M240 -35 C295 -32 295 32 240 35
plots:
  - {title: Loss coefficient against the Reynolds number, x: Re, range: [4000, 1e6], log: x, curves: {profile: [uniform, power-law]}}
examples:
  - {title: A uniform jet, source: fluids exit_normal, kind: independent, inputs: {D0: 0.1, w0: 2, rho: 1000, nu: 1e-6}, expect: {zeta: 1}}
  - title: The one-seventh power law
    source: idelchik3 diagram 11-1
    inputs: {D0: 0.1, w0: 2, profile: power-law, m: 7, rho: 1000, nu: 1e-6}
    expect: {zeta: {value: 1.06, atol: 0.005}}
  - title: Developing laminar flow
    source: calculix
    kind: table-node
    inputs: {D0: 0.01, l: 0.1, w0: 0.1, profile: developing, rho: 1000, nu: 1e-6}
    expect: {zeta: 1.63}
