format: 1
id: curved-pipe-friction
kind: part
title: Friction in a gently curved circular pipe
description: The friction factor lambda_el of a smooth pipe of diameter D0 bent to the radius R0, where R0 is at least 3 D0.
source: idelchik3
diagram: 6-2
via: [libhydrocalc, dyntherm]
grade: two-sources
symbols:
  curvature: {unit: 1, latex: '\kappa', meaning: Pipe diameter over the diameter of the curve}
  De: {unit: 1, latex: '\mathrm{De}', meaning: Dean number}
formulas:
  curvature: {when: curvature_ratio >= 3, value: D0 / (2 * R0)}
  De: {when: curvature_ratio >= 3, value: Re * sqrt(curvature)}
  lambda_el:
    when: curvature_ratio >= 3
    jump: The three power laws miss each other by up to 1.5 % at Dean numbers of 600 and 1400.
    cases:
      - {when: De <= 600, value: 20 / Re^0.65 * curvature^0.175}
      - {when: De <= 1400, value: 10.4 / Re^0.55 * curvature^0.225}
      - {value: 5 / Re^0.45 * curvature^0.275}
validity:
  - {rule: 50 <= De <= 5000, note: The power law is extrapolated.}
