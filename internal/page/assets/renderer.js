// Draws a look with WebGL. Each body is on the graphics card once, however often it is placed.

import { axesOf } from "./camera.js";
import { TONES } from "./marks.js";
import { channelsOf } from "./scene.js";
import { COLOUR, CORNER, NORMAL, OTHER_END, PLACEMENT, POINT, SHADERS } from "./shaders.js";
import { NUMBERS_IN_STROKE_VERTEX, Strokes } from "./strokes.js";
import { norm, scaled } from "./vector.js";

const NUMBERS_IN_PLACEMENT = 16, EDGE_COLOUR = 0x141a24;

/** @param {WebGL2RenderingContext} gl @param {string[]} sources */
function link(gl, sources) {
  const program = gl.createProgram();
  for (const [n, kind] of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].entries()) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
    gl.shaderSource(shader, sources[n]);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`the shaders do not link: ${gl.getProgramInfoLog(program)}`);
  return program;
}

/** Returns the runs of a layer's faces, with those that follow each other joined. @param {Layer} layer */
function faceRuns({ whole, body, faces }) {
  /** @type {Run[]} */
  const runs = [];
  for (const { first, count } of whole ? [body.corners] : [...new Set(faces)].sort((a, b) => a.first - b.first)) {
    const last = runs.at(-1);
    if (last && last.first + last.count === first) last.count += count;
    else runs.push({ first, count });
  }
  return runs;
}

/** Returns the faces that get a thick outline, which on thousands would only cost time. @param {Layer} layer */
const outlined = ({ tone, faces }) => (tone === "reshaped" || faces.length > 2000 ? [] : faces);

/** Says how a layer shows where it is hidden. A change often lies inside what is left. @param {Layer} layer */
function showThrough({ tone, whole }) {
  if (tone === "removed" || (tone === "added" && !whole)) return "clearly";
  return whole || tone === "reshaped" ? "not" : "faintly";
}

/** @typedef {{body: Body3D, instances: Run}} Placed A batch whose placements are on the card. */
/** @typedef {Placed & {colour: number, whole: boolean, showThrough: string, faces: Run[], outline: Run, lines: Run, rings: Run}} PlacedLayer */

export class Renderer {
  /** @type {{solid: Placed[], faded: Placed[], layers: PlacedLayer[], washed: boolean}} */
  look = { solid: [], faded: [], layers: [], washed: false };

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    const [points, looks, corners, lines, placements, strokes] = Array.from({ length: 6 }, () => gl.createBuffer());
    this.buffers = { points, looks, corners, lines, placements, strokes };
    /** @param {string[]} sources @param {WebGLBuffer | null} indexes @param {[number, WebGLBuffer, number, number, number, number][]} attributes */
    const pass = (sources, indexes, attributes) => {
      const array = gl.createVertexArray();
      gl.bindVertexArray(array);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indexes);
      for (const [location, buffer, size, type, stride, offset] of attributes) {
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        gl.enableVertexAttribArray(location);
        gl.vertexAttribPointer(location, size, type, type === gl.UNSIGNED_BYTE, stride, offset);
      }
      for (let row = 0; row < 4; row++) {
        gl.enableVertexAttribArray(PLACEMENT + row);
        gl.vertexAttribDivisor(PLACEMENT + row, 1);
      }
      return { program: link(gl, sources), array };
    };
    const stride = 4 * NUMBERS_IN_STROKE_VERTEX;
    this.passes = {
      faces: pass(SHADERS.faces, corners, [[POINT, points, 3, gl.FLOAT, 0, 0], [NORMAL, looks, 3, gl.BYTE, 8, 0], [COLOUR, looks, 4, gl.UNSIGNED_BYTE, 8, 4]]),
      lines: pass(SHADERS.lines, lines, [[POINT, points, 3, gl.FLOAT, 0, 0]]),
      strokes: pass(SHADERS.strokes, null, [POINT, OTHER_END, CORNER].map((location, n) => [location, strokes, 3, gl.FLOAT, stride, 12 * n])),
    };
    this.program = this.passes.faces.program;
  }

  /** @param {WebGLBuffer} buffer @param {ArrayBufferView} numbers */
  upload(buffer, numbers) {
    this.gl.bindBuffer(this.gl.COPY_WRITE_BUFFER, buffer);
    this.gl.bufferData(this.gl.COPY_WRITE_BUFFER, numbers, this.gl.STATIC_DRAW);
  }

  /** @param {Scene} scene */
  load(scene) {
    for (const name of /** @type {const} */ (["points", "looks", "corners", "lines"])) this.upload(this.buffers[name], scene[name]);
  }

  /** @param {Scene} scene @param {Look} look */
  arrange(scene, { solid, faded, layers, washed }) {
    /** @type {number[]} */
    const numbers = [], strokes = new Strokes(scene);
    /** @param {Batch} batch */
    const place = ({ body, placements }) => {
      // Thousands in one place would look like one, and take long to draw.
      const distinct = new Map(placements.map((placement) => [`${placement.origin} ${placement.axes}`, placement]));
      const instances = { first: numbers.length / NUMBERS_IN_PLACEMENT, count: distinct.size };
      for (const { axes: [x, y, z], origin, colour } of distinct.values()) {
        for (let row = 0; row < 3; row++) numbers.push(x[row], y[row], z[row], origin[row]);
        numbers.push(...scaled(channelsOf(colour), 1 / 255), colour ? 1 : 0);
      }
      return { body, instances };
    };
    this.look = {
      solid: solid.map(place), faded: faded.map(place), washed,
      layers: layers.map((layer) => ({
        ...place(layer), colour: TONES[layer.tone], whole: layer.whole, showThrough: showThrough(layer), faces: faceRuns(layer),
        outline: strokes.lines(outlined(layer).flatMap((face) => face.edges)), lines: strokes.lines(layer.edges, layer.strokes),
        rings: strokes.rings(layer),
      })),
    };
    this.upload(this.buffers.placements, new Float32Array(numbers));
    this.upload(this.buffers.strokes, new Float32Array(strokes.numbers));
  }

  /** @param {string} name */
  uniform(name) {
    return this.gl.getUniformLocation(this.program, name);
  }

  /** @param {keyof Renderer["passes"]} name @param {Record<string, number>} settings */
  use(name, settings = {}) {
    const { gl } = this, { program, array } = this.passes[name];
    this.program = program;
    gl.useProgram(program);
    gl.bindVertexArray(array);
    for (const [setting, value] of Object.entries(settings)) gl.uniform1f(this.uniform(setting), value);
  }

  /** @param {number} colour @param {number} opacity */
  paint(colour, opacity, brightness = 1) {
    this.gl.uniform4f(this.uniform("paint"), ...scaled(channelsOf(colour), brightness / 255), opacity);
  }

  /** Draws some runs of the pass in use, once for each placement of a batch. @param {Placed} batch @param {Run[]} runs */
  repeat({ instances }, ...runs) {
    const { gl, program, passes } = this, stride = 4 * NUMBERS_IN_PLACEMENT;
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers.placements);
    for (let row = 0; row < 4; row++) gl.vertexAttribPointer(PLACEMENT + row, 4, gl.FLOAT, false, stride, stride * instances.first + 16 * row);
    for (const { first, count } of runs) {
      if (count === 0) continue;
      if (program === passes.strokes.program) gl.drawArraysInstanced(gl.TRIANGLES, first, count, instances.count);
      else gl.drawElementsInstanced(program === passes.lines.program ? gl.LINES : gl.TRIANGLES, count, gl.UNSIGNED_INT, 4 * first, instances.count);
    }
  }

  /** @param {import("./camera.js").Camera} camera */
  aim({ pose, pixel, width, height, radius }) {
    const { gl } = this, depth = 4 * radius + 2 * norm(pose.target) + 2 * pose.span;
    for (const name of /** @type {const} */ (["faces", "lines", "strokes"])) {
      this.use(name);
      gl.uniformMatrix3fv(this.uniform("turn"), false, axesOf(pose).flat());
      gl.uniform3fv(this.uniform("target"), pose.target);
      gl.uniform3f(this.uniform("scale"), 2 / (pixel * width), 2 / (pixel * height), -1 / depth);
    }
    gl.uniform2f(this.uniform("halfSize"), width / 2, height / 2);
  }

  /** @param {Placed[]} batches @param {number} opacity */
  drawFaces(batches, opacity) {
    this.use("faces", { painted: 0, washed: this.look.washed ? (opacity === 1 ? 0.8 : 0.4) : 0 });
    this.paint(0, opacity);
    for (const batch of batches) this.repeat(batch, batch.body.corners);
  }

  /** @param {Placed[]} batches @param {number} colour @param {number} opacity */
  drawEdges(batches, colour, opacity) {
    this.use("lines");
    this.paint(colour, opacity);
    for (const batch of batches) this.repeat(batch, batch.body.lines);
  }

  /** @param {PlacedLayer[]} layers @param {number} opacity */
  drawMarkedFaces(layers, opacity) {
    this.use("faces", { painted: 1 });
    for (const layer of layers) {
      this.paint(layer.colour, opacity);
      this.repeat(layer, ...layer.faces);
    }
  }

  /** @param {"outline" | "lines" | "rings"} kind @param {number} opacity */
  drawStrokes(kind, opacity) {
    this.use("strokes", { thickness: kind === "outline" ? 2 : 4.5 });
    for (const layer of this.look.layers.filter((own) => own[kind].count > 0)) {
      this.paint(layer.colour, opacity, kind === "outline" ? 0.65 : 1);
      this.repeat(layer, layer[kind]);
    }
  }

  /** @param {import("./camera.js").Camera} camera @param {boolean} dark Whether the page behind the picture is. */
  draw(camera, dark) {
    const { gl } = this, { solid, faded, layers } = this.look;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    for (const feature of [gl.DEPTH_TEST, gl.BLEND, gl.POLYGON_OFFSET_FILL]) gl.enable(feature);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.depthFunc(gl.LEQUAL);
    this.aim(camera);

    // Faces step back from their edges, and the others further than the marked ones, which may lie in the same place.
    gl.polygonOffset(1.5, 24);
    this.drawFaces(solid, 1);
    gl.polygonOffset(1, 2);
    this.drawMarkedFaces(layers, 1);
    gl.depthMask(false);
    this.drawEdges([...solid, ...layers.filter((layer) => layer.whole)], EDGE_COLOUR, 0.62);

    // What is marked shines through whatever still hides it.
    gl.depthFunc(gl.GREATER);
    this.drawMarkedFaces(layers.filter((layer) => layer.showThrough === "faintly"), 0.16);
    this.drawMarkedFaces(layers.filter((layer) => layer.showThrough === "clearly"), 0.6);
    this.drawStrokes("outline", 0.3);
    this.drawStrokes("lines", 0.4);
    gl.depthFunc(gl.LEQUAL);
    this.drawStrokes("outline", 1);
    this.drawStrokes("lines", 1);

    // Of the faded faces only the nearest is drawn, so that many layers of them do not add up to a wall.
    gl.polygonOffset(1.5, 24);
    gl.depthMask(true);
    this.drawFaces(faded, 0);
    this.drawFaces(faded, 0.25);
    this.drawEdges(faded, dark ? 0xdfe5ee : EDGE_COLOUR, 0.3);

    gl.disable(gl.DEPTH_TEST);
    this.drawStrokes("rings", 1);
  }
}
