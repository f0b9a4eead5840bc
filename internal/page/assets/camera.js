// The camera. It has no perspective, as in a CAD system, and Z stays up.

import { between, boxOf, centreOf, combined, components, cross, minus, plus } from "./vector.js";

const DEGREE = Math.PI / 180;
/** The pixels at the bottom of the picture that a framing leaves to the buttons. */
const TOOLS_HEIGHT = 40;

/** @param {number} yaw @param {number} pitch */
export const angles = (yaw, pitch) => ({ yaw: yaw * DEGREE, pitch: pitch * DEGREE });
export const FIRST_ANGLES = angles(-55, 30);

/** Returns the directions to the right, up, and towards the eye. @param {{yaw: number, pitch: number}} pose @returns {Vector[]} */
export function axesOf({ yaw, pitch }) {
  /** @type {Vector[]} */
  const [right, eye] = [[-Math.sin(yaw), Math.cos(yaw), 0], [Math.cos(pitch) * Math.cos(yaw), Math.cos(pitch) * Math.sin(yaw), Math.sin(pitch)]];
  return [right, cross(eye, right), eye];
}

export class Camera {
  /** @type {Pose} */
  pose = { ...FIRST_ANGLES, target: [0, 0, 0], span: 1 };
  /** The size of the picture, in CSS pixels. */
  width = 1;
  height = 1;
  /** That of the scene, which bounds the zoom. */
  radius = 1;

  /** The length that a pixel stands for. */
  get pixel() {
    return (2 * this.pose.span) / Math.min(this.width, this.height);
  }

  /** Returns the pose that holds some points, with a margin as a factor. @param {Vector[]} points @param {{yaw: number, pitch: number}} from @param {number} margin @returns {Pose} */
  framing(points, { yaw, pitch }, margin) {
    const axes = axesOf({ yaw, pitch }), box = boxOf(points.map((point) => components(axes, point)));
    const [across, up] = minus(box.high, box.low), shorter = Math.min(this.width, this.height);
    const span = (margin * shorter * Math.max(across / this.width, up / Math.max(this.height - TOOLS_HEIGHT, 1))) / 2 || this.radius;
    return { yaw, pitch, span, target: plus(combined(axes, centreOf(box)), (-TOOLS_HEIGHT * span) / shorter, axes[1]) };
  }

  /** Returns the point of the target's plane at some pixels right of and below the picture's middle. @param {number} x @param {number} y */
  pointAt(x, y) {
    const [right, up] = axesOf(this.pose);
    return plus(plus(this.pose.target, x * this.pixel, right), -y * this.pixel, up);
  }

  /** Turns the model as if it were dragged by some pixels. @param {number} x @param {number} y */
  turn(x, y) {
    const rate = 0.45 * DEGREE;
    this.pose.yaw -= x * rate;
    this.pose.pitch = Math.min(Math.max(this.pose.pitch + y * rate, -90 * DEGREE), 90 * DEGREE);
  }

  /** @param {number} x @param {number} y */
  pan(x, y) {
    this.pose.target = this.pointAt(-x, -y);
  }

  /** Enlarges the model about a place in the picture. @param {number} factor */
  zoom(factor, x = 0, y = 0) {
    const { span, target } = this.pose, bounded = Math.min(Math.max(span / factor, this.radius * 1e-5), Math.max(span, this.radius * 20));
    Object.assign(this.pose, { span: bounded, target: between(this.pointAt(x, y), target, bounded / span) });
  }
}

/** Returns the pose at a share of a flight, which starts and ends gently. @param {Pose} from @param {Pose} to @param {number} time @returns {Pose} */
export function inFlight(from, to, time) {
  const share = time * time * (3 - 2 * time), turn = Math.atan2(Math.sin(to.yaw - from.yaw), Math.cos(to.yaw - from.yaw));
  return {
    yaw: from.yaw + share * turn, pitch: from.pitch + share * (to.pitch - from.pitch),
    target: between(from.target, to.target, share), span: from.span + share * (to.span - from.span),
  };
}
