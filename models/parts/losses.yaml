format: 1
id: losses
kind: part
title: Losses
description: Pressure, head and power lost, from the loss coefficient zeta on the velocity w0. Pressure and head take the sign of the flow.
source: idelchik3
formulas:
  dP: {value: zeta * rho * w0 * abs(w0) / 2, no_flow: 0}
  dH: {value: zeta * w0 * abs(w0) / (2 * g), no_flow: 0}
  Wh: {value: dP * Q, no_flow: 0}
validity:
  - rule: abs(dP) <= P_gas / 10
    source: hydrareg
    note: The model is incompressible, and a gas that loses over a tenth of its pressure is not.
