// Finds the pieces of a scene that some marks stand for.

import { minus } from "./vector.js";

/** The colours of marks. They are the same on a light and a dark page. @type {Record<string, number>} */
export const TONES = { error: 0xee2a22, warning: 0xf59b0a, note: 0x1f9bd7, chosen: 0x2470f0, added: 0x1fab4c, removed: 0xee2a22, moved: 0xf59b0a, reshaped: 0xb9a6f2 };

/** @param {Batch} batch @param {string} tone @param {Partial<Layer>} pieces @returns {Layer} */
export const layerOf = ({ body, placements }, tone, pieces = {}) => ({ body, placements, tone, whole: false, faces: [], edges: [], strokes: [], ...pieces });

/** Groups placements by their bodies. @param {Iterable<Placement>} placements @returns {Batch[]} */
export function batchesOf(placements) {
  /** @type {Map<Body3D, Placement[]>} */
  const byBody = new Map();
  for (const placement of placements) if (!byBody.get(placement.body)?.push(placement)) byBody.set(placement.body, [placement]);
  return [...byBody].map(([body, own]) => ({ body, placements: own }));
}

/** Returns the layers for some sites in one tone. A site that has no geometry in the scene stands for its parts. @param {Scene} scene @param {string} tone @param {Site[]} sites */
function layersInTone(scene, tone, sites) {
  /** @type {Map<Body3D, Layer>} */
  const layers = new Map();
  /** @type {Set<number>} */
  const parts = new Set();
  for (const site of sites) {
    let found = false;
    /** @param {Body3D} body */
    const on = (body) => {
      const layer = layers.get(body) ?? layerOf({ body, placements: body.placements }, tone);
      layers.set(body, layer);
      found = true;
      return layer;
    };
    for (const body of known(scene.bodies, site.bodies)) on(body).whole = true;
    for (const face of known(scene.faces, site.faces)) on(face.body).faces.push(face);
    for (const edge of known(scene.edges, site.edges)) on(edge.body).edges.push(edge);
    for (const [id, x, y, z, toX, toY, toZ] of site.strokes ?? []) {
      for (const body of known(scene.bodies, [id])) on(body).strokes.push([minus([x, y, z], body.origin), minus([toX, toY, toZ], body.origin)]);
    }
    if (!found) for (const part of site.parts ?? []) parts.add(part);
  }
  return [...layers.values(), ...wholeParts(scene, parts, new Set(sites.flatMap((site) => site.occurrences ?? []))).map((batch) => layerOf(batch, tone, { whole: true }))];
}

/** @template Piece @param {Map<number, Piece>} pieces @param {number[]} ids */
const known = (pieces, ids = []) => ids.flatMap((id) => pieces.get(id) ?? []);

/** Leaves out a part that is the whole model, since to mark all is to mark nothing. @param {Scene} scene @param {Set<number>} parts @param {Set<number>} occurrences */
function wholeParts(scene, parts, occurrences) {
  if (parts.size + occurrences.size === 0) return [];
  /** The nodes inside what is marked. Each comes after its parent. @type {Set<SceneNode | undefined>} */
  const inside = new Set();
  for (const node of scene.nodes) {
    const marked = (parts.has(node.part) && node.placed < scene.placements.length) || occurrences.has(node.id);
    if (marked || inside.has(node.parent)) inside.add(node);
  }
  return batchesOf(scene.placements.filter((placement) => inside.has(placement.node)));
}

/** @param {Scene} scene @param {Mark[]} marks */
export function layersOf(scene, marks) {
  const tones = [...new Set(marks.map((mark) => mark.tone))];
  const layers = tones.flatMap((tone) => layersInTone(scene, tone, marks.filter((mark) => mark.tone === tone).map((mark) => mark.site)));
  // A body that is all one colour would hide what is marked on it.
  const inDetail = (/** @type {Layer} */ layer) => layer.faces.length + layer.edges.length + layer.strokes.length > 0;
  const detailed = new Set(layers.filter(inDetail).map((layer) => layer.body));
  return layers.filter((layer) => inDetail(layer) || !detailed.has(layer.body)).map((layer) => ({ ...layer, whole: !inDetail(layer) }));
}

/** Reports whether a site lies on a face: on itself, on one of its edges, or on all of its body. @param {Site} site @param {Face} face */
export function liesOn({ faces, edges, bodies, strokes }, face) {
  const near = 32 * face.body.step, { low, high } = face.box;
  const inBox = (/** @type {number[]} */ [id, ...ends]) =>
    id === face.body.id && ends.every((x, n) => x - face.body.origin[n % 3] >= low[n % 3] - near && x - face.body.origin[n % 3] <= high[n % 3] + near);
  return Boolean(faces?.includes(face.id) || bodies?.includes(face.body.id) ||
    (edges && face.edges.some((edge) => edges.includes(edge.id))) || (!faces && !edges && strokes?.some(inBox)));
}
