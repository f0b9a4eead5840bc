// The tab of the findings: the filters, and the line that says what they leave.

import { all, button, byId, element, fill, number, plural } from "./dom.js";
import { coverageOf, listGroups, openForPrint } from "./groups.js";
import { inPart } from "./parts.js";
import { files, findings, levelNames, Tally } from "./report.js";
import { searchFor } from "./search.js";
import { NO_FILTER, state, update, watch } from "./state.js";

/** @param {string} id */
const field = (id) => /** @type {HTMLInputElement} */ (byId(id));
const levelBoxes = /** @type {HTMLInputElement[]} */ (all("#levels input"));

/** Returns the findings that pass all the filters but that of the levels. */
function matching() {
  /** @type {StepFile | undefined} */
  const file = files[state.file], part = file?.parts[state.part];
  const within = part ? inPart(part) : (/** @type {Finding} */ finding) => !file || finding.file === file;
  return findings.filter(within).filter(searchFor(state.q));
}

function refresh() {
  const found = matching(), tally = new Tally(found);
  field("search").value = state.q;
  field("grouping").value = state.group;
  for (const box of levelBoxes) {
    box.checked = state.levels.includes(box.value);
    fill(/** @type {HTMLElement} */ (box.nextElementSibling), number(tally.counts[Number(box.value)]));
  }
  const shown = found.filter((finding) => state.levels.includes(String(finding.level)));
  showStatus(shown.length, tally);
  listGroups(shown, state.group, findings[state.finding]);
  if (files.length > 1 && files[state.file] && !files[state.file].parts[state.part]) byId("groups").append(coverageOf(files[state.file]));
}

/** @param {number} shown @param {Tally} tally */
function showStatus(shown, tally) {
  /** @type {StepFile | undefined} */
  const file = files[state.file], part = file?.parts[state.part], query = state.q.trim();
  const offers = levelBoxes.filter((box) => !box.checked && tally.counts[Number(box.value)] > 0).map((box) =>
    button("", `Show ${plural(tally.counts[Number(box.value)], levelNames[Number(box.value)])}`, () => {
      box.click();
      box.focus();
    }));
  fill(byId("status"),
    shown === findings.length ? plural(shown, "finding") : `${number(shown)} of ${plural(findings.length, "finding")}`,
    file && [" in ", element("b", part?.label ?? file.path)],
    part?.children.length > 0 && " and its parts",
    query && [", matching ", element("b", query)],
    offers,
    (file || query) && button(".clear", "Clear the filter", () => {
      update(NO_FILTER);
      byId("search").focus({ preventScroll: true });
    }));
}

/** Brings the card of a finding into view, and lifts the filters that would hide it. @param {Finding} finding */
export function revealFinding(finding) {
  const level = String(finding.level);
  update({
    ...(matching().includes(finding) ? {} : NO_FILTER),
    tab: "findings", finding: finding.index, levels: state.levels.includes(level) ? state.levels : state.levels + level,
  });
  refresh();
  const [card] = all('.finding[aria-current="true"]');
  const { top, bottom } = card.getBoundingClientRect();
  if (top < Number.parseFloat(getComputedStyle(card).scrollMarginTop) || Math.min(bottom, top + 200) > innerHeight) card.scrollIntoView();
  card.focus({ preventScroll: true });
}

/** @param {KeyboardEvent} event */
function focusSearch(event) {
  if (event.key !== "/" || event.target === byId("search")) return;
  event.preventDefault();
  update({ tab: "findings" });
  byId("search").focus();
}

export function startFilters() {
  byId("digest").remove();
  byId("filters").hidden = false;
  byId("filters").addEventListener("input", () => update({
    q: field("search").value, group: field("grouping").value,
    levels: levelBoxes.filter((box) => box.checked).map((box) => box.value).join(""),
  }));
  addEventListener("keydown", focusSearch);
  addEventListener("beforeprint", openForPrint);
  watch(["q", "group", "levels", "file", "part"], refresh);
  watch(["finding"], () => {
    for (const card of all(".finding")) card.setAttribute("aria-current", String(card.dataset.index === String(state.finding)));
  });
}
