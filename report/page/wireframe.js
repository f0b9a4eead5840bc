// Draws a shell's edges, with the faulty ones picked out. Z is up, as in most CAD systems.

const DRAWING_WIDTH = 720, DRAWING_HEIGHT = 340, PIXELS = 2;

function* pointsOf(lines) {
  for (const line of lines) for (let i = 0; i < line.length; i += 3) yield line.slice(i, i + 3);
}

// Returns the centre of the lines, and the radius of a ball about it that holds them.
function ballAround(lines) {
  const points = [...pointsOf(lines)];
  const extreme = (pick, axis) => points.reduce((value, point) => pick(value, point[axis]), points[0][axis]);
  const centre = [0, 1, 2].map((axis) => (extreme(Math.min, axis) + extreme(Math.max, axis)) / 2);
  const radius = points.reduce((most, [x, y, z]) => Math.max(most, Math.hypot(x - centre[0], y - centre[1], z - centre[2])), 1);
  return { centre, radius };
}

class Drawing {
  constructor({ sound, faulty }) {
    this.sound = sound;
    this.faulty = faulty;
    this.whole = ballAround([...sound, ...faulty]);
    this.canvas = withAttributes(element("canvas"), {
      width: DRAWING_WIDTH * PIXELS, height: DRAWING_HEIGHT * PIXELS, tabindex: 0, role: "img",
      "aria-label": `${plural(sound.length + faulty.length, "edge")}, ${number(faulty.length)} of them faulty. Arrow keys turn the drawing.`,
    });
    this.listen();
    this.reset();
  }

  reset() {
    this.yaw = -0.6;
    this.pitch = 0.5;
    this.frame(this.whole);
  }

  frameFault() {
    const { centre, radius } = ballAround(this.faulty);
    this.frame({ centre, radius: Math.max(radius * 1.3, this.whole.radius / 50) });
  }

  frame({ centre, radius }) {
    this.centre = centre;
    this.scale = (DRAWING_HEIGHT * PIXELS * 0.48) / radius;
    this.draw();
  }

  turn(yaw, pitch) {
    this.yaw += yaw;
    this.pitch += pitch;
    this.draw();
  }

  zoom(factor) {
    this.scale *= factor;
    this.draw();
  }

  listen() {
    const step = Math.PI / 18;
    const keys = {
      ArrowLeft: () => this.turn(-step, 0), ArrowRight: () => this.turn(step, 0),
      ArrowUp: () => this.turn(0, -step), ArrowDown: () => this.turn(0, step),
      "+": () => this.zoom(1.25), "-": () => this.zoom(0.8),
    };
    this.canvas.addEventListener("keydown", (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    });
    this.canvas.addEventListener("pointerdown", (event) => this.canvas.setPointerCapture(event.pointerId));
    this.canvas.addEventListener("pointermove", (event) => {
      if (this.canvas.hasPointerCapture(event.pointerId)) this.turn(event.movementX / 100, event.movementY / 100);
    });
  }

  project([x, y, z]) {
    const [dx, dy, dz] = [x - this.centre[0], y - this.centre[1], z - this.centre[2]];
    const across = dx * Math.cos(this.yaw) - dy * Math.sin(this.yaw);
    const away = dx * Math.sin(this.yaw) + dy * Math.cos(this.yaw);
    const up = dz * Math.cos(this.pitch) + away * Math.sin(this.pitch);
    return [this.canvas.width / 2 + across * this.scale, this.canvas.height / 2 - up * this.scale];
  }

  draw() {
    const pen = this.canvas.getContext("2d");
    pen.clearRect(0, 0, this.canvas.width, this.canvas.height);
    pen.lineCap = pen.lineJoin = "round";
    // Both colours read on a light page, on a dark one and on paper, where the width tells them apart.
    for (const [lines, colour, width] of [[this.sound, "#7d8999", 1], [this.faulty, "#e5322d", 3.5]]) {
      pen.beginPath();
      for (const line of lines) {
        pen.moveTo(...this.project(line));
        for (const point of pointsOf([line])) pen.lineTo(...this.project(point));
        // A line of no length would not show.
        const [x, y] = this.project(line.slice(-3));
        pen.lineTo(x + 0.1, y);
      }
      pen.strokeStyle = colour;
      pen.lineWidth = width * PIXELS;
      pen.stroke();
    }
  }
}

function figureOf(wireframe) {
  const { sound, faulty, leftOut } = wireframe;
  if (sound.length + faulty.length === 0) return element("p.hint", "The edges are not drawn, to keep this page small.");
  const drawing = new Drawing(wireframe);
  const caption = [
    faulty.length > 0 && element("b.error", `${plural(faulty.length, "faulty edge")} in red. `),
    leftOut > 0 && `${plural(leftOut, "edge")} further off not drawn. `,
    element("span.screen", "Drag or use the arrow keys to turn."),
  ];
  const controls = element("span.screen",
    faulty.length > 0 && button("", "Go to the fault", () => drawing.frameFault()),
    withAttributes(button("", "+", () => drawing.zoom(1.25)), { "aria-label": "Zoom in" }),
    withAttributes(button("", "−", () => drawing.zoom(0.8)), { "aria-label": "Zoom out" }),
    button("", "Reset", () => drawing.reset()));
  return element("figure", drawing.canvas, element("figcaption", element("span", caption), controls));
}

