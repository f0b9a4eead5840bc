// The files and findings, as data.go writes them.

import { byId, element, plural } from "./dom.js";

export const NOTE = 1, WARNING = 2, ERROR = 3;
export const LEVELS = [ERROR, WARNING, NOTE];
export const levelNames = ["", "note", "warning", "error"];

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent);
/** @param {number} index */
export const text = (index) => data.texts[index];

/** @param {number} level @param {string} words */
export const badge = (level, words = levelNames[level]) => element(`span.badge.${levelNames[level]}`, words);

/** Counts findings by level. */
export class Tally {
  counts = [0, 0, 0, 0];
  worst = 0;

  /** @param {Finding[]} counted */
  constructor(counted = []) {
    for (const finding of counted) this.add(finding.level);
  }

  /** @param {number} level */
  add(level) {
    this.counts[level]++;
    this.worst = Math.max(this.worst, level);
  }

  badges() {
    return LEVELS.filter((level) => this.counts[level]).map((level) => badge(level, plural(this.counts[level], levelNames[level])));
  }
}

/** @param {FileData} file @param {number} index @returns {StepFile} */
function readFile(file, index) {
  const rows = file.parts ?? [];
  /** @type {Part[]} */
  const parts = rows.map(([label, instance], n) => ({ index: n, label: label || instance, children: [], parents: [], tally: new Tally(), inside: 0 }));
  for (const part of parts) {
    part.children = rows[part.index][2].map(([child, count]) => ({ part: parts[child], count }));
    for (const child of part.children) child.part.parents.push(part);
  }
  /** @type {StepFile["named"]} */
  const named = new Map();
  for (const part of parts) named.set(part.label, named.has(part.label) ? undefined : [part.index]);
  return { ...file, index, parts, named };
}

/** @param {FindingRow} row @param {number} index @returns {Finding} */
function readFinding([file, rule, level, line, column, words, excerpt, details, related, site, usedBy, refersTo], index) {
  const [message, instance, entity, part, label, help, lowered, affects, meaning, fixable] = words.map(text);
  // A finding that has no site still names its part, which will do unless two parts have that name.
  site.parts ??= files[file].named.get(part);
  return {
    index, file: files[file], rule: data.rules[rule], level, line, column, site,
    message, instance, entity, part, label, help, lowered, affects, meaning, fixable,
    // These stay as indexes until the finding is shown.
    excerpt, details, related, usedBy, refersTo,
  };
}

export const files = data.files.map(readFile);
/** Each finding stands at its index, which is what a link names. */
export const findings = data.findings.map(readFinding);

/** @param {Finding} finding */
export const partsOf = ({ file, site }) => (site.parts ?? []).map((index) => file.parts[index]).filter(Boolean);

/** @param {Finding} finding */
export const partNames = (finding) => finding.part || partsOf(finding).map((part) => part.label).join(", ");

/** Reports whether a site names geometry, and not only a part. @param {Site} site */
export const hasGeometry = (site) => Boolean(site.bodies ?? site.faces ?? site.edges ?? site.strokes);
