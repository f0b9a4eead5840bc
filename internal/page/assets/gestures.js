// The mouse, the fingers and the keys, as they move the camera.

/** A press that moves fewer pixels than this is a click. */
const CLICK_SLACK = 5, KEY_STEP = 30;
export const ZOOM_STEP = 1.4;

/** @typedef {import("./viewer.js").Viewer} Viewer */

/** Returns the pixels right of and below the picture's middle. @param {HTMLElement} canvas @param {MouseEvent} event */
function fromMiddle(canvas, { clientX, clientY }) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return { x: clientX - left - width / 2, y: clientY - top - height / 2 };
}

/** @param {Viewer} viewer */
function followPointers(viewer) {
  const { canvas } = viewer;
  /** @type {Map<number, {x: number, y: number}>} */
  const pressed = new Map();
  let travel = 0;
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, fromMiddle(canvas, event));
    travel = pressed.size === 1 && event.button === 0 ? 0 : Infinity;
  });
  canvas.addEventListener("pointermove", (event) => {
    const from = pressed.get(event.pointerId), to = fromMiddle(canvas, event);
    if (!from) return;
    const other = [...pressed.values()].find((place) => place !== from), x = to.x - from.x, y = to.y - from.y;
    pressed.set(event.pointerId, to);
    travel += Math.hypot(x, y);
    viewer.move((camera) => {
      if (other) {
        const apart = (/** @type {typeof to} */ place) => Math.hypot(place.x - other.x, place.y - other.y) || 1;
        camera.pan(x / 2, y / 2);
        camera.zoom(apart(to) / apart(from), (to.x + other.x) / 2, (to.y + other.y) / 2);
      } else if (event.buttons > 1 || event.shiftKey || event.ctrlKey) camera.pan(x, y);
      else camera.turn(x, y);
    });
  });
  canvas.addEventListener("pointerup", (event) => {
    const { x, y } = fromMiddle(canvas, event);
    if (pressed.delete(event.pointerId) && travel < CLICK_SLACK * (event.pointerType === "touch" ? 3 : 1)) viewer.pick(x, y);
  });
  canvas.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const { x, y } = fromMiddle(canvas, event), pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A pinch on a touchpad arrives as a slow wheel with Ctrl.
    viewer.move((camera) => camera.zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 400)), x, y));
  }, { passive: false });
}

/** @param {Viewer} viewer @param {() => void} reset */
function followKeys(viewer, reset) {
  viewer.canvas.addEventListener("keydown", (event) => {
    /** @param {number} x @param {number} y */
    const drag = (x, y) => () => viewer.move((camera) => camera[event.shiftKey ? "pan" : "turn"](x * KEY_STEP, y * KEY_STEP));
    /** @param {number} factor */
    const zoom = (factor) => () => viewer.move((camera) => camera.zoom(factor));
    const action = {
      ArrowLeft: drag(-1, 0), ArrowRight: drag(1, 0), ArrowUp: drag(0, -1), ArrowDown: drag(0, 1),
      "+": zoom(ZOOM_STEP), "=": zoom(ZOOM_STEP), "-": zoom(1 / ZOOM_STEP),
      Home: reset, 0: reset, Enter: () => viewer.pick(0, 0),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

/** @param {Viewer} viewer @param {() => void} reset */
export function followGestures(viewer, reset) {
  followPointers(viewer);
  followKeys(viewer, reset);
}
