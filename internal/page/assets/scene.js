// Unpacks a scene. internal/scene/pack.go describes the form.

import { boxOf, centreOf, diagonalOf, enclose, minus, placed, placedCorners, scaled } from "./vector.js";

/** Reads numbers from bytes, one after another. */
class Reader {
  at = 0;

  /** @param {ArrayBuffer} buffer */
  constructor(buffer) {
    this.view = new DataView(buffer);
  }

  count() {
    for (let value = 0, weight = 1; ; weight *= 128) {
      const byte = this.view.getUint8(this.at++);
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }

  delta() {
    const folded = this.count();
    return folded % 2 ? -(folded + 1) / 2 : folded / 2;
  }

  /** Moves a vector on by the next three deltas. @param {Vector} previous */
  advance(previous) {
    for (let axis = 0; axis < 3; axis++) previous[axis] += this.delta();
    return previous;
  }

  /** @param {4 | 8} bytes */
  real(bytes) {
    this.at += bytes;
    return bytes === 4 ? this.view.getFloat32(this.at - 4, true) : this.view.getFloat64(this.at - 8, true);
  }

  /** @param {4 | 8} bytes @returns {Vector} */
  vector(bytes) {
    return [this.real(bytes), this.real(bytes), this.real(bytes)];
  }
}

/** A typed array that grows. @template {Float32Array | Uint32Array | Uint8Array} Numbers */
class Growing {
  length = 0;

  /** @param {new (length: number) => Numbers} Kind */
  constructor(Kind) {
    this.Kind = Kind;
    this.numbers = new Kind(1 << 12);
  }

  /** @param {number[]} values */
  push(...values) {
    if (this.length + values.length > this.numbers.length) {
      const old = this.numbers;
      this.numbers = new this.Kind(2 * old.length);
      this.numbers.set(old);
    }
    for (const value of values) this.numbers[this.length++] = value;
  }

  get all() {
    return /** @type {Numbers} */ (this.numbers.subarray(0, this.length));
  }
}

/** The colour of what the file gives none: a pale steel. */
const NO_COLOUR = 0xb4bfcf;

/** @param {number} colour @returns {Vector} */
export const channelsOf = (colour) => [(colour >> 16) & 255, (colour >> 8) & 255, colour & 255];

class Unpacker extends Reader {
  points = new Growing(Float32Array);
  looks = new Growing(Uint8Array);
  corners = new Growing(Uint32Array);
  lines = new Growing(Uint32Array);
  /** @type {Scene["faces"]} */
  faces = new Map();
  /** @type {Scene["edges"]} */
  edges = new Map();
  /** What the next deltas count from. @type {{id: number, point: Vector, normal: Vector}} */
  last = { id: 0, point: [0, 0, 0], normal: [0, 0, 0] };

  body() {
    /** @type {Body3D} */
    const body = {
      id: this.count(), solid: this.count() === 1, origin: this.vector(8), step: this.real(8), box: boxOf(), faces: [], placements: [],
      corners: { first: this.corners.length, count: 0 }, lines: { first: this.lines.length, count: 0 },
    };
    this.last = { id: 0, point: [0, 0, 0], normal: [0, 0, 0] };
    const faces = this.count(), edges = this.count();
    for (let n = 0; n < faces; n++) body.faces.push(this.face(body));
    for (let n = 0; n < edges; n++) this.edge(body);
    body.corners.count = this.corners.length - body.corners.first;
    body.lines.count = this.lines.length - body.lines.first;
    return body;
  }

  id() {
    this.last.id += this.delta();
    return this.last.id;
  }

  /** Reads so many points, and returns their box. @param {Body3D} body @param {number} count */
  vertices(body, count) {
    const box = boxOf();
    for (let n = 0; n < count; n++) {
      const point = scaled(this.advance(this.last.point), body.step);
      this.points.push(...point);
      enclose(box, point);
      enclose(body.box, point);
    }
    return box;
  }

  /** @param {Body3D} body */
  face(body) {
    const id = this.id(), [red, green, blue] = channelsOf(this.count() || NO_COLOUR), vertices = this.count(), count = 3 * this.count();
    let unused = this.points.length / 3;
    /** @type {Face} */
    const face = { id, body, first: this.corners.length, count, box: this.vertices(body, vertices), edges: [] };
    for (let n = 0; n < vertices; n++) {
      const [x, y, z] = this.advance(this.last.normal);
      this.looks.push(x, y, z, 0, red, green, blue, body.solid ? 255 : 0);
    }
    for (let n = 0; n < count; n++) {
      const back = this.count();
      this.corners.push(back === 0 ? unused++ : unused - back);
    }
    if (!this.faces.has(id)) this.faces.set(id, face);
    return face;
  }

  /** @param {Body3D} body */
  edge(body) {
    const id = this.id(), sides = [this.count(), this.count()], vertices = this.count(), start = this.points.length / 3;
    /** @type {Edge} */
    const edge = { id, body, first: this.lines.length, count: 2 * (vertices - 1), box: this.vertices(body, vertices) };
    for (let n = 0; n < vertices; n++) {
      this.looks.push(0, 0, 0, 0, 0, 0, 0, 0);
      if (n > 0) this.lines.push(start + n - 1, start + n);
    }
    for (const side of sides) body.faces[side - 1]?.edges.push(edge);
    if (!this.edges.has(id)) this.edges.set(id, edge);
  }

  /** @returns {Scene} */
  scene() {
    /** @type {SceneNode[]} */
    const nodes = [];
    for (let n = this.count(); n > 0; n--) nodes.push({ parent: nodes[this.count() - 1], part: this.count() - 1, id: this.count(), placed: 0 });
    const bodyCount = this.count(), placementCount = this.count();
    const bodies = Array.from({ length: bodyCount }, () => this.body());
    const everyPlacement = Array.from({ length: placementCount }, () => ({
      body: bodies[this.count()], node: nodes[this.count() - 1], colour: this.count(), hidden: this.count() === 1,
      origin: this.vector(8), axes: [this.vector(4), this.vector(4), this.vector(4)],
    }));
    const placements = everyPlacement.filter((placement) => !placement.hidden);
    for (const { node } of placements) if (node) node.placed++;
    for (const { parent, placed: count } of [...nodes].reverse()) if (parent) parent.placed += count;
    // Exporters add vast planes to work from, so the view goes by the solids where there are any.
    const framed = [placements.filter(({ body }) => body.solid), placements].find((some) => some.length > 0) ?? everyPlacement;
    const box = boxOf(framed.flatMap((placement) => placedCorners(placement)));
    for (const placement of everyPlacement) {
      // The graphics card has few digits, so the model moves to the origin.
      placement.origin = minus(placement.origin, centreOf(box));
      placement.body.placements.push(placement);
    }
    return {
      points: this.points.all, looks: this.looks.all, corners: this.corners.all, lines: this.lines.all,
      bodies: new Map(bodies.map((body) => [body.id, body])), faces: this.faces, edges: this.edges,
      nodes, placements, framed, radius: diagonalOf(box) / 2 || 1,
    };
  }
}

/** @param {string} base64 */
export async function unpack(base64) {
  const letters = atob(base64), packed = new Uint8Array(letters.length);
  for (let n = 0; n < letters.length; n++) packed[n] = letters.charCodeAt(n);
  const inflater = new DecompressionStream("deflate"), writer = inflater.writable.getWriter();
  const [buffer] = await Promise.all([new Response(inflater.readable).arrayBuffer(), writer.write(packed), writer.close()]);
  return new Unpacker(buffer).scene();
}

/** Returns a point of a body. @param {Scene} scene @param {number} vertex @returns {Vector} */
export const pointAt = ({ points }, vertex) => [points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]];

/** Returns points that the first view must hold: those of the triangles, or where they are too many, of the boxes. @param {Scene} scene */
export function outlineOf(scene) {
  const few = scene.framed.reduce((sum, { body }) => sum + body.corners.count + body.lines.count, 0) < 60_000;
  return scene.framed.flatMap((placement) => {
    if (!few) return placedCorners(placement);
    const { corners, lines } = placement.body;
    const vertices = new Set([...scene.corners.subarray(corners.first, corners.first + corners.count), ...scene.lines.subarray(lines.first, lines.first + lines.count)]);
    return [...vertices].map((vertex) => placed(placement, pointAt(scene, vertex)));
  });
}

/** Returns the index of the part that a placement is of, or -1. @param {Placement} placement */
export function partOf({ node }) {
  let above = node;
  while (above && above.part < 0) above = above.parent;
  return above?.part ?? -1;
}
