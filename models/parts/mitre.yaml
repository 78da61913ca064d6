format: 1
id: mitre
kind: part
title: Mitre elbow
description: >-
  What the round and the rectangular mitre share. b0 is the size of the section in the plane of the turn. The model
  supplies C1.
source: idelchik3 p. 366
diagram: 6-7
via: [modelica, calculix]
grade: two-sources
uses: [flow, friction-nonuniform, diagram-6-7, losses]
inputs: [angle]
symbols:
  roughness: {default: 0}
  A: {unit: 1, meaning: Effect of the angle}
  C1: {unit: 1, meaning: Effect of the shape of the section}
  k_roughness: {unit: 1, latex: 'k_\Delta', meaning: Correction of the local loss for roughness}
formulas:
  zeta_loc: 0.95 * sind(angle / 2)^2 + 2.05 * sind(angle / 2)^4
  A: mitre_angle(angle)
  k_Re: mitre_reynolds(Re)
  k_roughness: {value: 'min(lambda_circ / at(lambda_circ, relative_roughness=0), 1.4)', source: miller}
  zeta: k_roughness * k_Re * C1 * A * zeta_loc
limits:
  - {rule: angle <= 180, source: theory}
assumptions:
  - The corner is sharp inside and outside, and has no vanes. Friction in the legs is not included.
corrections:
  - printed: The handbook has its own correction for a rough wall.
    used: Miller's ratio of the rough to the smooth friction factor, at most 1.4, as in the Modelica library.
    why: No transcription of the handbook's correction was found. For a smooth wall both are 1.
sketch:
  - fluid: M60 -90 H257 L372 75 L323 109 L226 -30 H60 Z
  - wall: M60 -90 H257 L372 75 M323 109 L226 -30 H60
  - axis: M50 -60 H380 M241.5 -60 L350 95
  - {flow: M75 -60 H135, label: w0, at: [105, -74]}
  - {dimension: M170 -90 V-30, label: b0, at: [186, -74]}
  - {dimension: M331 -60 A90 90 0 0 1 293 14, label: angle, at: [336, -18]}
plots:
  - {title: Loss coefficient against the angle, x: angle, range: [20, 180]}
