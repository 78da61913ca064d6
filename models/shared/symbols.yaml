format: 1
id: symbols
kind: library
title: Shared symbols
description: One name for each quantity across the catalogue.
symbols:
  # Geometry
  D0: {unit: m, meaning: Inner diameter, aliases: [D]}
  D1: {unit: m, meaning: Inner diameter upstream}
  D2: {unit: m, meaning: Inner diameter downstream}
  a0: {unit: m, meaning: Width of the section, aliases: [a]}
  b0: {unit: m, meaning: Height of the section, aliases: [b]}
  l: {unit: m, meaning: Length along the axis, aliases: [L]}
  r: {unit: m, meaning: Radius of the rounded edge, sign: nonnegative}
  R0: {unit: m, meaning: Radius of curvature of the axis}
  angle: {unit: deg, latex: '\delta', meaning: Turning angle, aliases: [delta]}
  thickness: {unit: m, latex: t, meaning: Thickness}
  gap: {unit: m, latex: h, meaning: Clear gap}
  roughness: {unit: m, latex: '\Delta', meaning: Absolute roughness of the wall, sign: nonnegative, aliases: [Delta]}
  Dh: {unit: m, latex: D_h, meaning: Hydraulic diameter, sign: positive, aliases: [dh]}
  F0: {unit: m^2, meaning: Area of the section, sign: positive, aliases: [S]}
  F1: {unit: m^2, meaning: Area of the section upstream, sign: positive}
  F2: {unit: m^2, meaning: Area of the section downstream, sign: positive}
  Dn: {unit: m, latex: D_n, meaning: Nominal size}
  opening: {unit: 1, latex: '\bar{h}', meaning: Height of the opening over that of the pipe}
  expansion_ratio: {unit: 1, latex: n, meaning: Outlet area over inlet area}
  perimeter: {unit: m, latex: '\Pi', meaning: Wetted perimeter, sign: positive}
  V: {unit: m^3, meaning: Volume of fluid inside}
  M: {unit: kg, meaning: Mass of fluid inside}
  area_ratio: {unit: 1, latex: f, meaning: Narrow area over wide area}
  aspect_ratio: {unit: 1, latex: '\bar{a}', meaning: Side across the plane of the turn over the side in it}
  curvature_ratio: {unit: 1, latex: '\bar{R}', meaning: Radius of the axis over the size of the section in its plane}
  relative_length: {unit: 1, latex: '\bar{l}', meaning: Length over hydraulic diameter}
  relative_radius: {unit: 1, latex: '\bar{r}', meaning: Radius of the edge over hydraulic diameter}
  relative_gap: {unit: 1, latex: '\bar{h}', meaning: Gap over hydraulic diameter}
  relative_roughness: {unit: 1, latex: '\bar{\Delta}', meaning: Relative roughness, sign: nonnegative}

  # Fluid
  rho: {unit: kg/m^3, meaning: Density}
  nu: {unit: m^2/s, meaning: Kinematic viscosity}
  mu: {unit: Pa*s, meaning: Dynamic viscosity}
  T: {unit: K, meaning: Temperature}
  P: {unit: Pa, meaning: Absolute pressure}
  P_gas: {unit: Pa, latex: P, meaning: Absolute pressure of a gas}
  g: {unit: m/s^2, value: 9.80665, meaning: Standard gravity}

  # Flow
  Q: {unit: m^3/s, meaning: Volume flow, sign: any, aliases: [Qv]}
  G: {unit: kg/s, meaning: Mass flow, sign: any, aliases: [Qm]}
  w0: {unit: m/s, meaning: Mean velocity in the section, sign: any}
  w1: {unit: m/s, meaning: Mean velocity upstream, sign: any}
  w2: {unit: m/s, meaning: Mean velocity downstream, sign: any}
  Re: {unit: 1, latex: '\mathrm{Re}', meaning: Reynolds number, sign: nonnegative}
  regime: {unit: 1, meaning: Flow regime}

  # Losses
  lambda_circ: {unit: 1, meaning: Darcy friction factor of a circular pipe, sign: positive}
  k_nonc: {unit: 1, latex: 'k_{\text{non-c}}', meaning: Correction for the shape of the section, sign: positive}
  friction_factor: {unit: 1, latex: '\lambda', meaning: Darcy friction factor, sign: positive}
  lambda_el: {unit: 1, meaning: Friction factor of the bend with a smooth wall, sign: positive}
  k_Re: {unit: 1, meaning: Correction for the Reynolds number, sign: positive}
  zeta: {unit: 1, meaning: Loss coefficient, sign: nonnegative}
  zeta_loc: {unit: 1, meaning: Local part of the loss coefficient}
  zeta_fr: {unit: 1, meaning: Friction part of the loss coefficient}
  zeta_turbulent: {unit: 1, latex: '\zeta_\mathrm{turb}', meaning: Loss coefficient in fully turbulent flow}
  zeta_edge: {unit: 1, latex: "\\zeta'", meaning: Loss coefficient of the same edge as an entrance}
  dP: {unit: Pa, latex: '\Delta P', meaning: Loss of total pressure, sign: any}
  dP_static: {unit: Pa, latex: '\Delta P_\mathrm{static}', meaning: 'Static pressure upstream minus downstream; negative where it recovers'}
  dH: {unit: m, latex: '\Delta H', meaning: Head loss in metres of the fluid, sign: any}
  Wh: {unit: W, latex: W_h, meaning: Hydraulic power lost, sign: nonnegative}
  Leq: {unit: m, latex: 'L_\mathrm{eq}', meaning: Length of straight pipe with the same loss}
  Av: {unit: m^2, latex: A_v, meaning: Flow coefficient Av, sign: positive}
  Kv: {unit: m^3/h, latex: K_v, meaning: 'Flow coefficient Kv: the flow of water at a loss of 1 bar', sign: positive}
  Cv: {unit: gpm, latex: C_v, meaning: 'Flow coefficient Cv: the flow of water at a loss of 1 psi', sign: positive}
