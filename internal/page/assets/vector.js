// Vectors, boxes and placements.

/** Returns a + k × b. @param {Vector} a @param {number} k @param {Vector} b @returns {Vector} */
export const plus = (a, k, b) => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
/** @param {Vector} a @param {Vector} b */
export const minus = (a, b) => plus(a, -1, b);
/** @param {Vector} a @param {number} k */
export const scaled = (a, k) => plus([0, 0, 0], k, a);
/** @param {Vector} a @param {Vector} b */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @param {Vector} a @param {Vector} b @returns {Vector} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @param {Vector} a */
export const norm = (a) => Math.hypot(...a);
/** The zero vector stays as it is. @param {Vector} a */
export const unit = (a) => scaled(a, 1 / (norm(a) || 1));
/** @param {Vector} a @param {Vector} b @param {number} share */
export const between = (a, b, share) => plus(a, share, minus(b, a));
/** Returns the scalar products of a vector with three axes. @param {Vector[]} axes @param {Vector} v @returns {Vector} */
export const components = (axes, v) => [dot(axes[0], v), dot(axes[1], v), dot(axes[2], v)];
/** Returns the vector that has some coordinates along three axes. @param {Vector[]} axes @param {Vector} v */
export const combined = (axes, v) => plus(plus(scaled(axes[0], v[0]), v[1], axes[1]), v[2], axes[2]);

/** @param {Iterable<Vector>} points @returns {Box} */
export function boxOf(points = []) {
  /** @type {Box} */
  const box = { low: [Infinity, Infinity, Infinity], high: [-Infinity, -Infinity, -Infinity] };
  for (const point of points) enclose(box, point);
  return box;
}

/** @param {Box} box @param {Vector} point */
export function enclose({ low, high }, point) {
  for (let axis = 0; axis < 3; axis++) {
    low[axis] = Math.min(low[axis], point[axis]);
    high[axis] = Math.max(high[axis], point[axis]);
  }
}

/** @param {Box} box */
export const isEmpty = (box) => !(box.low[0] <= box.high[0]);
/** @param {Box} box */
export const centreOf = (box) => between(box.low, box.high, 0.5);
/** @param {Box} box */
export const diagonalOf = (box) => (isEmpty(box) ? 0 : norm(minus(box.high, box.low)));

/** @param {Box} box @returns {Vector[]} */
export function cornersOf(box) {
  const ends = [box.low, box.high];
  return isEmpty(box) ? [] : [0, 1, 2, 3, 4, 5, 6, 7].map((n) => [ends[n & 1][0], ends[(n >> 1) & 1][1], ends[n >> 2][2]]);
}

/** Returns where a point of a body is in the scene. @param {Placement} placement @param {Vector} point */
export const placed = ({ origin, axes }, point) => plus(origin, 1, combined(axes, point));
/** Returns a vector of the scene as a body has it. A placement may mirror and scale, but not shear. @param {Placement} placement @param {Vector} v */
export const unturned = ({ axes }, v) => scaled(components(axes, v), 1 / dot(axes[0], axes[0]));
/** Returns the corners of a box of a body in the scene. @param {Placement} placement @param {Box} box */
export const placedCorners = (placement, box = placement.body.box) => cornersOf(box).map((corner) => placed(placement, corner));
