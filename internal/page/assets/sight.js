// What can be seen from where: the face under the pointer, and the best side from which to look at a mark.

import { angles, axesOf, FIRST_ANGLES } from "./camera.js";
import { pointAt } from "./scene.js";
import { between, centreOf, cross, diagonalOf, dot, isEmpty, minus, norm, plus, scaled, unit, unturned } from "./vector.js";

/** Reports whether a line passes through a box. @param {Box} box @param {Vector} from @param {Vector} along */
function meetsBox(box, from, along) {
  let enters = -Infinity, leaves = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const rate = 1 / (along[axis] || 1e-30), a = (box.low[axis] - from[axis]) * rate, b = (box.high[axis] - from[axis]) * rate;
    enters = Math.max(enters, Math.min(a, b));
    leaves = Math.min(leaves, Math.max(a, b));
  }
  return !isEmpty(box) && enters <= leaves + 1e-6 * Math.abs(leaves);
}

/** @param {Scene} scene @param {number} corner */
const triangleAt = (scene, corner) => [0, 1, 2].map((k) => pointAt(scene, scene.corners[corner + k]));

/**
 * Returns how far along a line, in the coordinates of its body, it last passes through a face, or -Infinity.
 * Seen along the line, the line is a point, and a triangle holds it if each side passes it on the same hand.
 * @param {Scene} scene @param {Face} face @param {Vector} from @param {Vector} along
 */
function lastCrossing({ points, corners }, face, from, along) {
  let furthest = -Infinity;
  if (!meetsBox(face.box, from, along)) return furthest;
  const right = unit(cross(along, Math.abs(along[0]) < Math.abs(along[2]) ? [1, 0, 0] : [0, 0, 1])), up = cross(along, right);
  /** @param {number} corner @param {Vector} axis */
  const offset = (corner, axis) => {
    const at = 3 * corners[corner];
    return (points[at] - from[0]) * axis[0] + (points[at + 1] - from[1]) * axis[1] + (points[at + 2] - from[2]) * axis[2];
  };
  for (let n = face.first; n < face.first + face.count; n += 3) {
    const ax = offset(n, right), bx = offset(n + 1, right), cx = offset(n + 2, right);
    if (Math.min(ax, bx, cx) > 0 || Math.max(ax, bx, cx) < 0) continue;
    const ay = offset(n, up), by = offset(n + 1, up), cy = offset(n + 2, up);
    const a = bx * cy - by * cx, b = cx * ay - cy * ax, c = ax * by - ay * bx, sum = a + b + c;
    if (sum !== 0 && a * sum >= 0 && b * sum >= 0 && c * sum >= 0) {
      furthest = Math.max(furthest, (a * offset(n, along) + b * offset(n + 1, along) + c * offset(n + 2, along)) / sum / dot(along, along));
    }
  }
  return furthest;
}

/** Returns the face that is nearest to the eye on a line of sight. @param {Scene} scene @param {(Batch & {faces?: Face[]})[]} batches @param {Vector} point @param {Vector} eye */
export function faceAt(scene, batches, point, eye) {
  /** @type {Hit | undefined} */
  let hit;
  for (const { body, placements, faces = body.faces } of batches) {
    for (const placement of placements) {
      const from = unturned(placement, minus(point, placement.origin)), along = unturned(placement, eye);
      for (const face of meetsBox(body.box, from, along) ? faces : []) {
        const distance = lastCrossing(scene, face, from, along);
        if (distance > (hit?.distance ?? -Infinity)) hit = { face, placement, distance };
      }
    }
  }
  return hit;
}

/** Returns at most so many items, spread over a list. @template Item @param {Item[]} items @param {number} most */
const spread = (items, most) => Array.from({ length: Math.min(most, items.length) }, (_, n) => items[Math.floor((n * items.length) / Math.min(most, items.length))]);

/** @typedef {{point: Vector, normal?: Vector}} Sample */

/** Returns points of a face, as evenly over its area as its triangles allow. @param {Scene} scene @param {Face} face @param {number} count @returns {Sample[]} */
function samplesOfFace(scene, face, count) {
  const triangles = spread(Array.from({ length: face.count / 3 }, (_, n) => face.first + 3 * n), 200).map((corner) => {
    const [a, b, c] = triangleAt(scene, corner);
    return { point: between(between(a, b, 0.5), c, 1 / 3), normal: cross(minus(b, a), minus(c, a)) };
  });
  const share = triangles.reduce((sum, { normal }) => sum + norm(normal), 0) / count, samples = [];
  let area = share / 2;
  for (const { point, normal } of share > 0 ? triangles : []) {
    for (area += norm(normal); area >= share; area -= share) samples.push({ point, normal: unit(normal) });
  }
  return samples;
}

/** @param {Scene} scene @param {Layer} layer @param {number} most @returns {Sample[]} */
function samplesOf(scene, { faces, edges, strokes }, most) {
  const some = spread(faces, most);
  const onLines = [
    ...spread(edges, most).flatMap(({ first, count }) => [0.25, 0.75].map((share) => {
      const at = first + 2 * Math.floor((share * count) / 2);
      return between(pointAt(scene, scene.lines[at]), pointAt(scene, scene.lines[at + 1]), share);
    })),
    ...spread(strokes, most).map(([from, to]) => between(from, to, 0.5)),
  ];
  // Lines that go round a hole are best seen as its face would be, and from the side on which its middle is in sight.
  const [a, b, c] = spread(onLines, 3), normal = c && unit(cross(minus(b, a), minus(c, a)));
  if (c) onLines.push(...Array(Math.ceil(onLines.length / 2)).fill(between(between(a, b, 0.5), c, 1 / 3)));
  return [...some.flatMap((face) => samplesOfFace(scene, face, Math.ceil(most / some.length))), ...onLines.map((point) => ({ point, normal }))];
}

/** Returns the area that a box shows in a direction, as a share of the most that it can. A plate is best not seen edge on. @param {Box} box @param {Vector} eye */
function breadth({ low, high }, eye) {
  const [x, y, z] = minus(high, low);
  return dot(unit([y * z, z * x, x * y]), [Math.abs(eye[0]), Math.abs(eye[1]), Math.abs(eye[2])]);
}

const SIDES = [
  FIRST_ANGLES,
  ...[35, 125, -145].map((yaw) => angles(yaw, 30)),
  ...[-55, 35, 125, -145].map((yaw) => angles(yaw, -30)),
  ...[-75, 15, 105, -165].map((yaw) => angles(yaw, 12)),
  angles(-65, 58), angles(-65, -58),
];

/** Returns the angles from which most of the layers is seen, and whether their own bodies hide most of it even then. @param {Scene} scene @param {Layer[]} layers */
export function bestSide(scene, layers) {
  const marked = spread(layers.filter((layer) => !layer.whole), 4);
  const samples = marked.flatMap((layer) => samplesOf(scene, layer, layer.body.corners.count > 600_000 ? 2 : 12).map((sample) => ({ ...sample, layer })));
  let best = { from: FIRST_ANGLES, hidden: false, score: -Infinity };
  for (const from of samples.length > 0 ? SIDES : []) {
    // A view from above and across a corner wins unless another is clearly better, and of those the usual one.
    let seen = 0, score = (from === FIRST_ANGLES ? 0.08 : 0) + (from.pitch > 0 ? 0.08 : 0) + (SIDES.indexOf(from) < 8 ? 0.08 : 0);
    for (const { point, normal, layer: { body, placements } } of samples) {
      const eye = unit(unturned(placements[0], axesOf(from)[2])), start = plus(point, 48 * body.step, eye);
      const outward = scaled(minus(point, centreOf(body.box)), 2 / diagonalOf(body.box));
      const visible = !body.faces.some((face) => lastCrossing(scene, face, start, eye) > 0);
      seen += Number(visible);
      score += (Number(visible) * (normal ? 0.6 + 0.4 * Math.abs(dot(normal, eye)) : 1) + 0.3 * dot(outward, eye) + 0.2 * breadth(body.box, eye)) / samples.length;
    }
    if (score > best.score) best = { from, hidden: seen < 0.2 * samples.length, score };
  }
  return best;
}
