// The words below the picture.

import { all, button, element, paged, plural } from "./dom.js";
import { revealFinding } from "./filters.js";
import { liesOn, TONES } from "./marks.js";
import { inPart } from "./parts.js";
import { badge, findings, partNames, Tally, text } from "./report.js";
import { partOf } from "./scene.js";
import { state, update } from "./state.js";
import { scrollToTabs } from "./tabs.js";

/** Returns what a row of a table marks. @param {HTMLElement} row @returns {Mark[]} */
export const marksOfRow = (row) => JSON.parse(row.dataset.marks ?? "[]").map((/** @type {[string, Site]} */ [tone, site]) => ({ tone, site }));

/** @param {HTMLElement} row */
export const nameOfRow = (row) => all(".name", row)[0].textContent;

/** @param {string} tone */
function keyOf(tone) {
  const swatch = element("span.swatch");
  swatch.style.background = `#${TONES[tone].toString(16).padStart(6, "0")}`;
  return element("span.key", swatch, { error: "Where the errors are", warning: "Where the warnings are" }[tone] ?? `${tone[0].toUpperCase()}${tone.slice(1)}`);
}

/** Says what the colours mean, how to move the model, and what is missing from it. @param {StepFile} file @param {Layer[]} layers */
export function overviewCaption(file, layers) {
  const gestures = matchMedia("(pointer: coarse)").matches
    ? "Drag to turn. Move and zoom with two fingers. Tap a face."
    : "Drag to turn, right-drag to move, scroll to zoom. Click a face.";
  return element("div",
    element("p", [...new Set(layers.map((layer) => layer.tone))].map(keyOf)),
    element("p.hint.gestures", gestures),
    file.notDrawn && element("p.hint", `Not drawn: ${file.notDrawn.map(text).join("; ")}.`));
}

/** @param {Finding} finding @param {boolean} marked */
export function findingCaption(finding, marked) {
  const part = partNames(finding);
  return [
    element("div",
      element("p", badge(finding.level), " ", element("b", finding.rule.heading)),
      element("p.hint", [part && `Part ${part}`, !marked && "The picture has no one place for this"].filter(Boolean).join(" · "))),
    button(".details", "Details", () => revealFinding(finding)),
  ];
}

/** Lists the findings of a part and of all that it holds, with their worst level switched on. @param {StepFile} file @param {Part} part */
export function listFindingsOf(file, part) {
  const worst = String(Math.max(part.tally.worst, part.inside));
  update({ tab: "findings", file: file.index, part: part.index, q: "", levels: state.levels.includes(worst) ? state.levels : state.levels + worst });
  scrollToTabs();
}

/** @param {StepFile} file @param {Part} part */
export function partCaption(file, part) {
  const own = findings.filter(inPart(part));
  return [
    element("div", element("p", element("b", part.label)), element("p", new Tally(own).badges().map((made) => [made, " "]))),
    own.length > 0 && button(".details", `List ${plural(own.length, "finding")}`, () => listFindingsOf(file, part)),
  ];
}

/** @param {HTMLElement} row @param {boolean} marked */
export function rowCaption(row, marked) {
  return element("div", element("p", element("b", nameOfRow(row))), !marked && element("p.hint", "The picture has no one place for this"));
}

/** Lists the findings and the rows of tables that lie on a face. @param {StepFile} file @param {Hit} hit */
export function faceCaption(file, { face, placement }) {
  const part = file.parts[partOf(placement)];
  const rows = all(`[data-file="${file.index}"] [data-marks], #changes [data-marks]`).filter((row) => marksOfRow(row).some(({ site }) => liesOn(site, face)));
  const own = findings.filter((finding) => finding.file === file && liesOn(finding.site, face));
  const choices = [
    ...own.map((finding) => () => button("", [badge(finding.level), " ", finding.rule.heading], () => revealFinding(finding))),
    ...rows.map((row) => () => button("", nameOfRow(row), () => row.click())),
  ];
  return element("div",
    // The older of two versions has its numbers raised, so that they differ from those of the newer.
    element("p", element("b", `Face #${face.id % 2 ** 48}`), part && ` of ${part.label}`),
    findings.length > 0 && own.length === 0 && element("p.hint", "No finding lies on this face."),
    element("ul", paged(choices, 10, "choice", (make) => element("li", make()))));
}
