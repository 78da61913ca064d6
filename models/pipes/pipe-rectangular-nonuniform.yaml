format: 1
id: pipe-rectangular-nonuniform
title: Straight pipe, rectangular section, nonuniform roughness
family: Pipes
description: >-
  Friction loss of a straight rectangular pipe in laminar, critical and turbulent flow. The turbulent friction
  factor is that of a commercial wall, by the Colebrook-White equation.
keywords: [square duct, channel, Colebrook, Moody]
source: idelchik3
diagram: [2-4, 2-6]
grade: one-source
via: [hydraucalc]
uses: [duct-rectangular, friction-nonuniform, straight-pipe]
reverse: symmetric
examples:
  - title: Water at 20 °C
    source: hydraucalc rectangular bend
    kind: published
    inputs: {a0: 0.1, b0: 0.05, l: 1, roughness: 1e-5, Q: 0.005, rho: 998.2061, nu: 1.00339695e-6}
    expect: {Re: 66440.97, lambda_circ: 0.02024362}
    note: The friction factor that the sheet of the bend gives for this section and flow.
  - title: Laminar oil in a square duct
    source: theory
    kind: theory
    inputs: {a0: 0.05, b0: 0.05, l: 10, roughness: 1e-5, Q: 1e-4, rho: 900, mu: 0.1}
    expect: {k_nonc: 0.8892, regime: laminar}
    rtol: 0.005
    note: The table is printed to two decimals.
