format: 1
id: steam
kind: fluid
phase: gas
provider: if97
title: Steam
source: iapws
grade: printed
inputs: [T, P]
limits:
  - {rule: 273.15 <= T <= 1073.15, note: "A bare T is in kelvins; for Celsius write T='150 degC'."}
  - {rule: 612 <= P <= 1e8, note: "A bare P is absolute and in pascals; for bar write P='2 bar'."}
