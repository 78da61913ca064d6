format: 1
id: water
kind: fluid
phase: liquid
provider: if97
title: Liquid water
source: iapws
grade: printed
inputs: [T, P]
limits:
  - {rule: 273.15 <= T <= 1073.15, note: "A bare T is in kelvins; for Celsius write T='20 degC'."}
  - {rule: 612 <= P <= 1e8, note: "A bare P is absolute and in pascals; for bar write P='2 bar'."}
