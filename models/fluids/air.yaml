format: 1
id: air
kind: fluid
phase: gas
title: Dry air
description: An ideal gas, with a polynomial in temperature for its viscosity.
source: tsilingiris
via: [airproperties]
grade: one-source
inputs: [T, P]
symbols:
  R: {unit: J/(mol*K), value: 8.314462618, meaning: Molar gas constant}
  molar_mass: {unit: kg/mol, latex: M, value: 0.02897, meaning: Molar mass of dry air}
  T_unit: {unit: K, value: 1, meaning: Unit of temperature in the fit}
  mu_unit: {unit: Pa*s, value: 1e-6, meaning: Unit of viscosity in the fit}
  t: {unit: 1, meaning: Temperature in kelvins}
formulas:
  rho: P * molar_mass / (R * T)
  t: T / T_unit
  mu: mu_unit * (-0.98601 + 9.080125e-2 * t - 1.17635575e-4 * t^2 + 1.2349703e-7 * t^3 - 5.7971299e-11 * t^4)
limits:
  - {rule: 250 <= T <= 600, note: "A bare T is in kelvins; for Celsius write T='20 degC'."}
  - rule: 1e3 <= P <= 2e6
    source: hydrareg
    note: >-
      A bare P is absolute and in pascals. Above 20 bar air departs from an ideal gas by 1 % and more; use CoolProp's
      fluid='HEOS::Air' there.
examples:
  - source: hydraucalc general formulas
    inputs: {T: 35 degC, P: 101300}
    expect: {rho: 1.145825, mu: 1.89275e-5}
    rtol: 0.001
