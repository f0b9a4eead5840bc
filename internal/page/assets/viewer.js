// The 3D view: what it marks, what it fades, and where it looks.

import { axesOf, Camera, inFlight } from "./camera.js";
import { batchesOf, layerOf } from "./marks.js";
import { Renderer } from "./renderer.js";
import { outlineOf } from "./scene.js";
import { bestSide, faceAt } from "./sight.js";
import { markedBoxes } from "./strokes.js";
import { boxOf, diagonalOf, norm, placedCorners } from "./vector.js";

const FLIGHT_MILLISECONDS = 450;
const darkPage = matchMedia("screen and (prefers-color-scheme: dark)");

export class Viewer {
  camera = new Camera();
  /** @type {Scene | undefined} */
  scene;
  /** @type {Layer[]} */
  layers = [];
  /** @type {Hit | undefined} */
  picked;
  switches = { showMarks: true, seeThrough: false };
  /** @type {Look} */
  look = { solid: [], faded: [], layers: [], washed: false };
  /** @type {{from: Pose, to: Pose, start: number} | undefined} */
  flight;
  waiting = false;
  /** Whether all but the marks is paled and faded. */
  isolating = false;

  /**
   * It throws where the browser has no WebGL 2.
   * @param {HTMLCanvasElement} canvas @param {{picked: (hit?: Hit) => void, drawn: () => void}} listeners
   */
  constructor(canvas, listeners) {
    // The picture is kept after it is drawn, so that it can be printed.
    const gl = canvas.getContext("webgl2", { preserveDrawingBuffer: true });
    if (!gl) throw new Error("no WebGL 2");
    this.canvas = canvas;
    this.listeners = listeners;
    this.renderer = new Renderer(gl);
    new ResizeObserver(() => this.redraw()).observe(canvas);
    darkPage.addEventListener("change", () => this.redraw());
    // A phone takes the graphics card away from a page in the background.
    canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    canvas.addEventListener("webglcontextrestored", () => {
      this.renderer = new Renderer(gl);
      if (this.scene) this.renderer.load(this.scene);
      this.arrange();
    });
  }

  /** Shows a scene with some layers, either close up or as a whole. @param {Scene} scene @param {Layer[]} layers @param {boolean} close */
  show(scene, layers, close) {
    // A file that only has warnings is first seen as it is, with the marks on top.
    this.isolating = close || layers.some((layer) => layer.tone !== "warning");
    // A face that only has a new outline says little of where a change is.
    const telling = layers.some((layer) => layer.tone !== "reshaped") ? layers.filter((layer) => layer.tone !== "reshaped") : layers;
    const fresh = scene !== this.scene, { from, hidden } = bestSide(scene, this.isolating ? telling : []);
    if (fresh) this.renderer.load(scene);
    this.scene = scene;
    this.layers = layers;
    this.picked = undefined;
    this.camera.radius = scene.radius;
    this.measure();
    const marked = telling.flatMap((layer) => {
      const { placements, whole } = layer, boxes = markedBoxes(layer);
      return (whole ? placements : placements.slice(0, 1)).flatMap((placement) => boxes.flatMap((box) => placedCorners(placement, box)));
    });
    const framed = new Set(scene.framed), isOutside = (/** @type {Layer} */ layer) => !framed.has(layer.placements[0]);
    let to = this.camera.framing([...outlineOf(scene), ...(layers.some(isOutside) ? marked : [])], from, 1.18);
    if (close && marked.length > 0) {
      const near = this.closeUp(telling[0], marked, from);
      if (near.span < to.span) to = near;
    }
    const atOnce = fresh || matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.flight = { from: this.camera.pose, to, start: atOnce ? -Infinity : performance.now() };
    this.set({ showMarks: true, seeThrough: hidden });
  }

  /** Returns the pose that shows some marked points, of which a layer has the first. @param {Layer} layer @param {Vector[]} marked @param {{yaw: number, pitch: number}} from */
  closeUp(layer, marked, from) {
    const [placement] = layer.placements, scale = norm(placement.axes[0]), bodySize = scale * diagonalOf(layer.body.box);
    const largest = markedBoxes(layer).reduce((a, b) => (diagonalOf(b) > diagonalOf(a) ? b : a), layer.whole ? layer.body.box : boxOf());
    const together = this.camera.framing(marked, from, 1.5), size = scale * diagonalOf(largest);
    // Some of the body stays in view, so that one can tell where on it the mark is.
    together.span = Math.max(together.span, 0.2 * bodySize);
    // Small faces would then be only dots, so the largest is shown alone, unless it is too small to be worth it.
    const alone = size < together.span / 12 && size > bodySize / 500;
    return alone ? this.camera.framing(placedCorners(placement, largest), from, 5) : together;
  }

  /** @param {Partial<Viewer["switches"]>} switches */
  set(switches) {
    Object.assign(this.switches, switches);
    this.arrange();
  }

  /** Fades the bodies that have no mark, and with seeThrough the others too. */
  arrange() {
    const { scene, picked, switches } = this;
    if (!scene) return;
    const layers = switches.showMarks ? this.layers : [];
    const marked = new Set(layers.flatMap((layer) => layer.placements)), shown = new Set([...scene.placements, ...marked]);
    const washed = this.isolating && marked.size > 0;
    const isSolid = (/** @type {Placement} */ placement) => !switches.seeThrough && (!washed || marked.has(placement));
    const chosen = picked ? [layerOf({ body: picked.face.body, placements: [picked.placement] }, "chosen", { faces: [picked.face] })] : [];
    this.look = {
      solid: batchesOf([...shown].filter(isSolid)), faded: batchesOf([...shown].filter((placement) => !isSolid(placement))),
      layers: [...layers, ...chosen], washed,
    };
    this.renderer.arrange(scene, this.look);
    this.redraw();
  }

  /** Chooses the face at some pixels from the middle. One that is faded comes last. @param {number} x @param {number} y */
  pick(x, y) {
    const { scene, camera, look } = this;
    if (!scene) return;
    const marked = look.layers.map((layer) => ({ ...layer, faces: layer.whole ? undefined : layer.faces }));
    /** @param {Parameters<typeof faceAt>[1]} batches */
    const among = (batches) => faceAt(scene, batches, camera.pointAt(x, y), axesOf(camera.pose)[2]);
    this.picked = among([...marked, ...look.solid]) ?? among(look.faded);
    this.arrange();
    this.listeners.picked(this.picked);
  }

  /** Moves the camera by hand, which ends a flight. @param {(camera: Camera) => void} change */
  move(change) {
    this.flight = undefined;
    change(this.camera);
    this.redraw();
  }

  measure() {
    this.camera.width = this.canvas.clientWidth || 1;
    this.camera.height = this.canvas.clientHeight || 1;
  }

  /** Draws at the next frame. The canvas says that it is busy until the picture stands still. */
  redraw() {
    if (this.waiting) return;
    this.waiting = true;
    this.canvas.setAttribute("aria-busy", "true");
    requestAnimationFrame(() => this.draw());
  }

  draw() {
    const { canvas, camera, flight } = this;
    if (flight) {
      const time = (performance.now() - flight.start) / FLIGHT_MILLISECONDS;
      camera.pose = time < 1 ? inFlight(flight.from, flight.to, time) : flight.to;
      if (time >= 1) this.flight = undefined;
    }
    this.measure();
    const density = Math.min(devicePixelRatio, 2), width = Math.round(camera.width * density), height = Math.round(camera.height * density);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.renderer.draw(camera, darkPage.matches);
    this.listeners.drawn();
    this.waiting = false;
    if (this.flight) this.redraw();
    else canvas.setAttribute("aria-busy", "false");
  }
}
