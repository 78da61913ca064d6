// What generated kernels call: table interpolation and root finding. It mirrors hydrareg/backends.
"use strict";

class InputError extends Error {}

function locate(axis, argument) {
  const { points, knots } = axis;
  const lowest = axis.below === "extrapolate" ? (axis.log ? 1e-300 : -Infinity) : points[0];
  const highest = axis.above === "extrapolate" ? Infinity : points.at(-1);
  const clipped = Math.min(Math.max(argument, lowest), highest);
  // The browser's logarithm may differ from Python's in the last digit, and a node must not touch its neighbour.
  const node = points.indexOf(clipped);
  const x = node >= 0 ? knots[node] : axis.log ? Math.log(clipped) : clipped;
  let index = 0;
  while (index < knots.length - 2 && x >= knots[index + 1]) index++;
  return [index, (x - knots[index]) / (knots[index + 1] - knots[index])];
}

function interpolate(axes, values, cubics, point) {
  let corners = [[0, 1]];
  for (const [position, axis] of axes.entries()) {
    const [index, fraction] = locate(axis, point[position]);
    if (cubics && fraction >= 0 && fraction < 1) {
      const t = fraction * (axis.knots[index + 1] - axis.knots[index]);
      return cubics[index].reduce((sum, coefficient) => sum * t + coefficient);
    }
    corners = corners.flatMap(([cell, weight]) => [
      [cell * axis.knots.length + index, weight * (1 - fraction)],
      [cell * axis.knots.length + index + 1, weight * fraction],
    ]);
  }
  return corners.reduce((sum, [cell, weight]) => sum + values[cell] * weight, 0);
}

function lookups(data) {
  const held = data.axes.map((axis) => ({ ...axis, below: "hold", above: "hold" }));
  return {
    table(...point) {
      const value = interpolate(data.axes, data.values, data.cubics, point);
      return data.log ? Math.exp(value) : value;
    },
    empty: (...point) => interpolate(held, data.empty, null, point),
  };
}

// Null if there is no root. A pole or a step also changes sign, but leaves a large residual.
function bisect(residual, low, high) {
  const atLow = residual(low);
  if (atLow === 0) return low;
  if (!(atLow * residual(high) <= 0)) return null;
  const width = high - low;
  let middle = (low + high) / 2;
  while (middle !== low && middle !== high) {
    if (Math.sign(residual(middle)) === Math.sign(atLow)) low = middle;
    else high = middle;
    middle = (low + high) / 2;
  }
  const nearby = [-1, 1].map((side) => Math.abs(residual(middle + side * 1e-6 * (Math.abs(middle) || width))));
  return Math.abs(residual(middle)) <= 1e-3 * Math.max(...nearby) ? middle : null;
}

function rootFinder(symbols) {
  return (step, residual, start, operands, mostSteps, symbol) => {
    let x = start;
    for (let count = 0; count <= mostSteps; count++) {
      const [improved, converged] = step(x);
      x = improved;
      if (count && converged) return x;
    }
    if (!operands.every(Number.isFinite)) return NaN;
    x = bisect(residual, operands[0], operands[1]);
    if (x === null) throw new InputError(`The equation for ${symbols[symbol].name} has no root for these inputs.`);
    return x;
  };
}

function chebyshev(coefficients, [low, high], x) {
  const angle = Math.acos(Math.min(1, Math.max(-1, (2 * x - low - high) / (high - low))));
  return coefficients.reduce((sum, coefficient, degree) => sum + coefficient * Math.cos(degree * angle), 0);
}
