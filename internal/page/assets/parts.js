// The product structure, which is a graph that may be huge, deep or cyclic.

import { ERROR, files, findings, NOTE, partsOf, WARNING } from "./report.js";

/**
 * Returns the parts that next() leads to from the first ones, each once. A set
 * visits what is added while it is read, so no depth or cycle can overflow the stack.
 * @param {Part[]} first @param {(part: Part) => Part[]} next @param {Set<Part>} reached
 */
function reach(first, next, reached = new Set()) {
  const fresh = new Set(first);
  for (const part of fresh) {
    reached.add(part);
    for (const other of next(part)) if (!reached.has(other)) fresh.add(other);
  }
  return reached;
}

/** @param {Part} part */
const componentsOf = (part) => part.children.map((child) => child.part);

/** Returns a test for the findings of a part and of all that it holds. @param {Part} part */
export function inPart(part) {
  const held = reach([part], componentsOf);
  return (/** @type {Finding} */ finding) => partsOf(finding).some((own) => held.has(own));
}

/** Returns the parts that nothing uses, and one part of each cycle that those do not lead to. @param {StepFile} file */
export function rootsOf(file) {
  const roots = file.parts.filter((part) => part.parents.length === 0);
  const reached = reach(roots, componentsOf);
  for (const part of file.parts) {
    if (reached.has(part) || part.children.length === 0) continue;
    roots.push(part);
    reach([part], componentsOf, reached);
  }
  return roots;
}

/** Counts the findings of each part, and gives each assembly the worst level inside it. */
export function tallyParts() {
  for (const finding of findings) for (const part of partsOf(finding)) part.tally.add(finding.level);
  for (const file of files) {
    for (const level of [NOTE, WARNING, ERROR]) {
      const marked = file.parts.filter((part) => part.tally.worst === level);
      for (const part of reach(marked.flatMap((own) => own.parents), (own) => own.parents)) part.inside = level;
    }
  }
}
