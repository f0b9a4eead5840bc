// The frame around the 3D view: it loads the scene of a file, and keeps the tools and the caption in step.

import { axesOf } from "./camera.js";
import { faceCaption, overviewCaption } from "./caption.js";
import { all, button, byId, fill, withAttributes } from "./dom.js";
import { followGestures, ZOOM_STEP } from "./gestures.js";
import { layersOf } from "./marks.js";
import { files } from "./report.js";
import { unpack } from "./scene.js";
import { Viewer } from "./viewer.js";

/**
 * What to show of a file. Without a caption it is the overview, in which the whole model stays in view.
 * @typedef {{file: StepFile, marks: Mark[], caption?: (marked: boolean) => Child}} Showing
 */

/** @param {Pose} pose */
function drawAxes(pose) {
  const [right, up] = axesOf(pose);
  for (const [n, { children: [line, letter] }] of all("#axes g").entries()) {
    withAttributes(line, { x2: 17 * right[n], y2: -17 * up[n] });
    withAttributes(letter, { x: 24 * right[n], y: -24 * up[n] });
  }
}

export class Stage {
  /** @type {Viewer | undefined} */
  viewer;
  /** @type {Showing | undefined} */
  showing;
  /** Only one scene is kept unpacked. @type {{file: StepFile, scene: Promise<Scene>} | undefined} */
  loaded;
  /** The caption that comes back when no face is chosen. @type {Child} */
  caption;

  /** @param {() => void} reset Goes back to the overview. */
  constructor(reset) {
    this.reset = reset;
    try {
      if (typeof DecompressionStream === "function") this.startViewer();
    } catch (error) {
      byId("no-picture").title = String(error);
    }
    if (this.viewer) return;
    document.body.classList.remove("drawn");
    document.body.classList.add("undrawn");
    fill(byId("no-picture"), "The 3D view needs WebGL 2, which this browser lacks or has switched off. The rest of the page works without it.");
  }

  startViewer() {
    const viewer = new Viewer(/** @type {HTMLCanvasElement} */ (all("canvas")[0]), {
      picked: (hit) => this.say(hit && this.showing && faceCaption(this.showing.file, hit)),
      drawn: () => {
        drawAxes(viewer.camera.pose);
        withAttributes(byId("show-marks"), { "aria-pressed": viewer.switches.showMarks }).hidden = viewer.layers.length === 0;
        withAttributes(byId("see-through"), { "aria-pressed": viewer.switches.seeThrough });
      },
    });
    const tools = {
      "show-marks": () => viewer.set({ showMarks: !viewer.switches.showMarks, seeThrough: false }),
      "see-through": () => viewer.set({ seeThrough: !viewer.switches.seeThrough }),
      "zoom-in": () => viewer.move((camera) => camera.zoom(ZOOM_STEP)),
      "zoom-out": () => viewer.move((camera) => camera.zoom(1 / ZOOM_STEP)),
      reset: this.reset,
    };
    for (const [id, action] of Object.entries(tools)) byId(id).addEventListener("click", action);
    followGestures(viewer, this.reset);
    this.viewer = viewer;
  }

  /** @param {Child} onFace The caption of the chosen face, if there is one. */
  say(onFace) {
    const choosing = Boolean(onFace || this.showing?.caption);
    const close = choosing && withAttributes(button(".close", "✕", this.reset), { "aria-label": "Back to the whole model" });
    fill(byId("caption"), onFace || this.caption, close);
    document.body.classList.toggle("choosing", choosing);
  }

  /** @param {string} why It is empty while there is a picture. */
  explain(why) {
    byId("picture").hidden = Boolean(why);
    fill(byId("no-picture"), why).hidden = !why;
    fill(byId("caption"));
    document.body.classList.remove("choosing");
  }

  /** @param {Showing} showing */
  async show(showing) {
    const { viewer } = this, { file, marks, caption } = showing;
    this.showing = showing;
    if (!viewer) return;
    if (!file.scene) {
      this.explain(file.sceneLeftOut ? `The picture of ${file.path} is left out, to keep this page small.` : `${file.path} has no faces that could be drawn.`);
      return;
    }
    viewer.canvas.setAttribute("aria-busy", "true");
    if (this.loaded?.file !== file) this.loaded = { file, scene: unpack(file.scene) };
    const scene = await this.loaded.scene.catch(() => undefined);
    if (this.showing !== showing) return;
    if (!scene) {
      this.explain("The picture could not be unpacked. The page may have been damaged on its way, or be too large for this device.");
      return;
    }
    const layers = layersOf(scene, marks);
    this.explain("");
    fill(byId("viewed"), files.length > 1 && file.path);
    this.caption = caption ? caption(layers.length > 0) : overviewCaption(file, layers);
    this.say(null);
    viewer.show(scene, layers, Boolean(caption));
  }
}
