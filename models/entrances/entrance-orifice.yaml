format: 1
id: entrance-orifice
title: Entrance through an orifice or perforated plate
family: Entrances
description: >-
  A thin, sharp-edged orifice or perforated plate across the mouth of a pipe.
keywords: [inlet, grille, strainer]
source: idelchik
via: [unidentified]
grade: one-source
uses: [entrance, turbulent-flow]
reverse: exit-orifice
inputs: [area_ratio]
symbols:
  area_ratio: {meaning: Open area of the plate over the area of the pipe, aliases: [open_fraction]}
limits:
  - {rule: area_ratio <= 1, source: theory, note: 'It is a fraction, not a percentage.'}
plots:
  - {title: Loss coefficient against the open area, x: area_ratio, range: [0.1, 1], log: y}
formulas:
  zeta: (1.707 / area_ratio - 1)^2
sketch:
  - fluid: M20 -105 H180 V-35 H455 V35 H180 V105 H20 Z
  - {wall: M180 -105 V-16 M180 -35 H455, mirror: true}
  - {label: area_ratio, at: [164, -12]}
examples:
  - title: Berlamont's measurement
    source: calculix after Berlamont
    inputs: {D0: 0.1, area_ratio: 0.5, w0: 2, rho: 1000, nu: 1e-6}
    expect: {zeta: 5.26}
    rtol: 0.17
    note: The formula lies 9 to 17 % above this independent table over its whole range.
