// The programs of the graphics card.

/** The locations of the attributes. A placement takes four: the rows of its matrix, and its colour. */
export const POINT = 0, NORMAL = 1, COLOUR = 2, PLACEMENT = 3, OTHER_END = 1, CORNER = 2;

const placing = `#version 300 es
layout(location = ${POINT}) in vec3 point;
layout(location = ${PLACEMENT}) in mat4 placement;
uniform mat3 turn;
uniform vec3 target, scale;
invariant gl_Position;
vec3 turned(vec3 v, float moved) { return ((vec4(v, moved) * placement).xyz - moved * target) * turn; }
vec3 project(vec3 p) { return turned(p, 1.0) * scale; }
`;

const colouring = `#version 300 es
precision highp float;
uniform vec4 paint;
out vec4 result;
`;

/** Each is a vertex shader and a fragment shader. The alpha of paint is the opacity, and results are multiplied by it. */
export const SHADERS = {
  faces: [
    `${placing}
    layout(location = ${NORMAL}) in vec3 normal;
    layout(location = ${COLOUR}) in vec4 colour;
    out vec3 facing, own;
    flat out float solid, mirrored;
    void main() {
      gl_Position = vec4(project(point), 1.0);
      facing = turned(normal, 0.0) / length(placement[0].xyz);
      own = mix(colour.rgb, placement[3].rgb, placement[3].a);
      solid = colour.a;
      mirrored = determinant(mat3(placement)) < 0.0 ? 1.0 : 0.0;
    }`,
    `${colouring}
    uniform float painted, washed;
    in vec3 facing, own;
    flat in float solid, mirrored;
    void main() {
      vec3 n = normalize(facing + vec3(0.0, 0.0, 1e-3));
      bool behind = gl_FrontFacing == (mirrored > 0.5);
      if (behind) n = -n;
      if (n.z < -0.5) n = -n;
      vec3 key = normalize(vec3(-0.35, 0.65, 0.68));
      float light = 0.42 + 0.5 * max(dot(n, key), 0.0) + 0.2 * max(dot(n, normalize(vec3(0.6, -0.15, 0.8))), 0.0);
      float gleam = pow(max(dot(n, normalize(key + vec3(0.0, 0.0, 1.0))), 0.0), 28.0);
      // Black is lifted, so that it has shades too.
      vec3 base = mix(0.1 + 0.9 * own, vec3(0.66 + 0.24 * dot(own, vec3(0.3, 0.55, 0.15))), washed);
      // The inside of a solid, as seen through a hole in it, is dark.
      if (behind && solid > 0.5 && paint.a == 1.0) base *= 0.5;
      result = vec4(mix(base * light + 0.14 * gleam, paint.rgb * (0.25 + 0.8 * light), painted), 1.0) * paint.a;
    }`,
  ],
  lines: [
    `${placing} void main() { gl_Position = vec4(project(point), 1.0); }`,
    `${colouring} void main() { result = vec4(paint.rgb, 1.0) * paint.a; }`,
  ],
  // A stroke is a thick line with round ends. Its corner says which end, which side, and how large the thing is that a ring stands for.
  // A ring shows only while that is too small to be noticed. A line has a size below zero.
  strokes: [
    `${placing}
    layout(location = ${OTHER_END}) in vec3 otherEnd;
    layout(location = ${CORNER}) in vec3 corner;
    uniform vec2 halfSize;
    out vec2 place;
    flat out float extent, size;
    void main() {
      vec3 from = project(point), to = project(otherEnd);
      vec2 along = (to - from).xy * halfSize;
      float pixels = scale.x * halfSize.x, reach = corner.z < 0.0 ? 3.0 : 17.0;
      extent = length(along);
      size = corner.z * length(placement[0].xyz) * pixels;
      along = extent > 1e-3 ? along / extent : vec2(1.0, 0.0);
      vec2 offset = vec2(2.0 * corner.x - 1.0, corner.y) * (size > 16.0 ? 0.0 : reach);
      place = offset + vec2(corner.x * extent, 0.0);
      vec3 end = mix(from, to, corner.x);
      // It is lifted by a few pixels, so that the faces beside it do not cover half of it.
      gl_Position = vec4(end.xy + mat2(along, -along.y, along.x) * offset / halfSize, end.z + 5.0 * scale.z / pixels, 1.0);
    }`,
    `${colouring}
    uniform float thickness;
    in vec2 place;
    flat in float extent, size;
    float within(float distance, float radius) { return clamp(radius + 0.5 - distance, 0.0, 1.0); }
    void main() {
      float distance = length(vec2(place.x - clamp(place.x, 0.0, extent), place.y));
      if (size < 0.0) {
        result = vec4(paint.rgb, 1.0) * within(distance, thickness / 2.0) * paint.a;
        return;
      }
      float off = min(abs(distance - 13.0), size < 4.0 ? max(distance - 1.5, 0.0) : 99.0);
      result = vec4(mix(vec3(1.0), paint.rgb, within(off, 1.3)), 1.0) * within(off, 2.6) * paint.a;
    }`,
  ],
};
