# Every text here tries to become markup, LaTeX or script. A test expects it all to stay text.
format: 1
id: hostile
title: &text </title></script><img src=x onerror="window.owned=1"> {{ 7*7 }} *a* [b](javascript:window.owned=1) $c$ \d }%#&_^~`
family: *text
description: *text
keywords: [*text]
source: own
grade: derived
sources:
  own: {citation: *text, short: *text}
uses: [section-circular, flow, losses]
options:
  edge: {meaning: *text, default: sharp, choices: {sharp: *text, round: *text}}
symbols:
  k: {unit: 1, meaning: *text, latex: 'k</script><img src=x>'}
formulas:
  regime:
    cases:
      - {when: Re > 10, label: '</script><b>$\x}'}
      - {label: slow}
  k: {by: edge, values: {sharp: 1, round: 0.5}, note: *text}
  zeta:
    jump: *text
    cases:
      - {when: Re > 10, value: k * curve(Re), name: *text}
      - 30 / Re
tables:
  curve:
    {title: *text, note: *text, source: own, grade: derived, axes: [{name: Re, points: [10, 1000000]}], values: [1, 1]}
validity:
  - {rule: Re <= 1e5, note: *text}
assumptions: [*text]
corrections:
  - {printed: *text, used: *text, why: *text}
sketch:
  - {wall: M20 40 H400, label: '<img src=x onerror=f()>', at: [200, 0]}
plots:
  - {title: *text, x: Re, range: [20, 1000]}
examples:
  - {title: *text, note: *text, source: own, valid: false, inputs: {D0: 0.1, w0: 2, rho: 1000, nu: 1e-6}, expect: {zeta: 1}}
