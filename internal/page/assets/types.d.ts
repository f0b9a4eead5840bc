// The types that the modules share. Only the type checker reads this file.

type Child = Node | string | false | 0 | null | undefined | Child[];
type Vector = [number, number, number];

/** Where something lies on the model. A stroke is the id of a body, and then the six coordinates of two ends. */
interface Site { parts?: number[]; occurrences?: number[]; bodies?: number[]; faces?: number[]; edges?: number[]; strokes?: number[][] }
interface Mark { tone: string; site: Site }

// What data.go writes. A number in place of a text is an index into Data.texts.

type PartRow = [label: string, instance: string, children: [part: number, count: number][]];
type NeighbourRow = [words: number[], line: number];
type Neighbours = [first: NeighbourRow[], more: number];
type FindingRow = [
  file: number, rule: number, level: number, line: number, column: number, words: number[], excerpt: number[],
  details: number[], related: number[], site: Site, usedBy?: Neighbours, refersTo?: Neighbours,
];
interface FileData {
  path: string; verdict: string; worst: number; coverage: number[];
  parts?: PartRow[]; scene?: string; sceneLeftOut?: boolean; notDrawn?: number[];
}
interface Rule { id: string; heading: string; title: string; description: string; help: string; source: string; text: string; language: string }
interface Data { showNotes: boolean; files: FileData[]; rules: Rule[]; findings: FindingRow[]; texts: string[] }

// The report.

interface Part {
  index: number; label: string; children: { part: Part; count: number }[]; parents: Part[];
  tally: import("./report.js").Tally;
  /** The worst level among the findings of its components, at any depth. */
  inside: number;
}
interface StepFile extends Omit<FileData, "parts"> { index: number; parts: Part[]; named: Map<string, number[] | undefined> }
interface Finding {
  index: number; file: StepFile; rule: Rule; level: number; line: number; column: number; site: Site;
  message: string; instance: string; entity: string; part: string; label: string; help: string; lowered: string; affects: string; meaning: string; fixable: string;
  excerpt: number[]; details: number[]; related: number[]; usedBy?: Neighbours; refersTo?: Neighbours;
  haystack?: string;
}
interface Grouping {
  key(finding: Finding): string | number;
  title(finding: Finding): string;
  subtitle(finding: Finding): Child;
  lead(finding: Finding): Child;
}

// The scene. Lengths are millimetres, and the points of a body count from its origin.

interface Box { low: Vector; high: Vector }
/** A stretch of one of the scene's arrays. */
interface Run { first: number; count: number }
/** Its run is of Scene.corners. */
interface Face extends Run { id: number; body: Body3D; box: Box; edges: Edge[] }
/** Its run is of Scene.lines. */
interface Edge extends Run { id: number; body: Body3D; box: Box }
interface Body3D {
  id: number; solid: boolean; origin: Vector; step: number; box: Box;
  faces: Face[]; corners: Run; lines: Run; placements: Placement[];
}
/** An occurrence of a shape, with the number of placements inside it. */
interface SceneNode { parent?: SceneNode; part: number; id: number; placed: number }
interface Placement { body: Body3D; node?: SceneNode; colour: number; hidden: boolean; origin: Vector; axes: Vector[] }
interface Scene {
  /** For each vertex three coordinates, and eight bytes for its normal and its colour. */
  points: Float32Array; looks: Uint8Array;
  /** Vertices in threes for triangles, and in twos for lines. */
  corners: Uint32Array; lines: Uint32Array;
  bodies: Map<number, Body3D>; faces: Map<number, Face>; edges: Map<number, Edge>;
  /** All those that are not hidden, and of them those that the first view must hold. */
  placements: Placement[]; framed: Placement[];
  nodes: SceneNode[]; radius: number;
}

/** Some occurrences of one body. */
interface Batch { body: Body3D; placements: Placement[] }
/** What is marked on a batch in one colour. */
interface Layer extends Batch { tone: string; whole: boolean; faces: Face[]; edges: Edge[]; strokes: [Vector, Vector][] }
/** All that is drawn. With washed set, colours are paled so that the layers stand out. */
interface Look { solid: Batch[]; faded: Batch[]; layers: Layer[]; washed: boolean }
/** A camera that looks at a target from a direction, and sees at least span to each side of it. */
interface Pose { yaw: number; pitch: number; target: Vector; span: number }
interface Hit { face: Face; placement: Placement; distance: number }
