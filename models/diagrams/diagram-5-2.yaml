format: 1
id: diagram-5-2
kind: part
title: Diagram 5-2, conical diffuser
description: >-
  The loss of a conical diffuser with a uniform velocity at its inlet.
tables:
  conical_diffuser:
    title: Conical diffuser, uniform inlet
    result: zeta
    source: idelchik3
    diagram: 5-2
    via: [mnasoft, python-hvac]
    grade: two-sources
    note: >-
      The 120 cells that the second transcription has agree within 0.01. The value 0.895 at an area ratio of 6, 45°
      and Re = 200 000 is out of line with its neighbours, but both have it.
    axes:
      - {name: expansion_ratio}
      - {name: angle}
      - {name: Re, scale: log}
    csv: diagram-5-2.csv
