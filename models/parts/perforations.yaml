format: 1
id: perforations
kind: part
title: Round holes in a plate
description: >-
  The Reynolds number of equal holes of diameter D0.
uses: [openings]
inputs: [D0]
symbols:
  D0: {meaning: Diameter of a hole}
  Re: {meaning: Reynolds number of a hole}
formulas:
  Dh: D0
  Re: abs(w0) * Dh / nu
sketch:
  - {line: M275 -11 H320, mirror: true}
  - {dimension: M312 -11 V11, label: D0, at: [330, 0]}
