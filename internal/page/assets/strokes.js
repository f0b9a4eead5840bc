// The thick lines and the rings of a layer, as vertices for the shader of strokes.

import { pointAt } from "./scene.js";
import { boxOf, centreOf, cornersOf, diagonalOf, isEmpty, minus, norm } from "./vector.js";

export const NUMBERS_IN_STROKE_VERTEX = 9;
const QUAD = [[0, -1], [1, -1], [1, 1], [0, -1], [1, 1], [0, 1]];
/** More rings than this would hide the model. */
const MOST_RINGS = 24;

/** Returns the box of a face with its edges, which is all that is drawn of one that has no triangles. @param {Face} face */
const outlineBox = (face) => boxOf([face, ...face.edges].flatMap((piece) => cornersOf(piece.box)));

/** Returns the boxes of what a layer marks. @param {Layer} layer */
export function markedBoxes({ whole, body, faces, edges, strokes }) {
  const boxes = whole ? [body.box] : [...strokes.map((ends) => boxOf(ends)), ...faces.map(outlineBox), ...edges.map((edge) => edge.box)];
  return boxes.filter((box) => !isEmpty(box));
}

export class Strokes {
  /** @type {number[]} */
  numbers = [];
  ringsLeft = MOST_RINGS;

  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
  }

  /** @param {[Vector, Vector, number][]} strokes Each has two ends and a size. @returns {Run} */
  add(strokes) {
    const first = this.numbers.length / NUMBERS_IN_STROKE_VERTEX;
    for (const [from, to, size] of strokes) for (const corner of QUAD) this.numbers.push(...from, ...to, ...corner, size);
    return { first, count: QUAD.length * strokes.length };
  }

  /** @param {Edge[]} edges @param {[Vector, Vector][]} straight */
  lines(edges, straight = []) {
    const { scene } = this, segments = straight.filter(([from, to]) => norm(minus(from, to)) > 0);
    for (const { first, count } of new Set(edges)) {
      for (let n = first; n < first + count; n += 2) segments.push([pointAt(scene, scene.lines[n]), pointAt(scene, scene.lines[n + 1])]);
    }
    return this.add(segments.map(([from, to]) => [from, to, -1]));
  }

  /** Adds a ring for each of a layer's first pieces while there is room, but none beside one that it has already. @param {Layer} layer */
  rings(layer) {
    /** @type {[Vector, Vector, number][]} */
    const rings = [];
    const near = diagonalOf(layer.body.box) / 25;
    for (const box of markedBoxes(layer).slice(0, 10 * MOST_RINGS)) {
      const centre = centreOf(box);
      if (this.ringsLeft < layer.placements.length || rings.some(([other]) => norm(minus(centre, other)) <= near)) continue;
      rings.push([centre, centre, diagonalOf(box)]);
      this.ringsLeft -= layer.placements.length;
    }
    return this.add(rings);
  }
}
