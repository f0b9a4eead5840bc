// What the reader has chosen. It is kept in the address, as in "#findings&q=hole"
// or "#finding-3", so that a reload or a link brings it back.

import { data, findings, NOTE } from "./report.js";

/** The first section that the page has. */
const firstTab = document.querySelector(".tab")?.id ?? "";
const notesFirst = data.showNotes || findings.every((finding) => finding.level === NOTE);

/** The numbers are indexes, or -1 for none. File and part narrow the list of findings. */
export const NO_FILTER = { q: "", file: -1, part: -1 };
const DEFAULTS = { ...NO_FILTER, tab: "", finding: -1, levels: notesFirst ? "321" : "32", group: "rule" };

/** @typedef {typeof DEFAULTS} State */

function readAddress() {
  const [first, ...rest] = location.hash.slice(1).split("&");
  const read = { ...DEFAULTS, tab: first || firstTab };
  if (/^finding-\d+$/.test(first)) Object.assign(read, { tab: "findings", finding: Number(first.split("-")[1]) });
  for (const [key, value] of new URLSearchParams(rest.join("&"))) {
    const usual = Object.entries(DEFAULTS).find(([name]) => name === key)?.[1];
    if (usual !== undefined) Object.assign(read, { [key]: typeof usual === "number" ? Number(value) : value });
  }
  return read;
}

export const state = readAddress();

/** @param {Partial<State>} some @param {State} others */
const differences = (some, others) => Object.entries(some).filter(([key, value]) => others[/** @type {keyof State} */ (key)] !== value);

function writeAddress() {
  const linked = state.tab === "findings" && state.finding >= 0;
  const rest = differences({ ...state, tab: "", finding: linked ? -1 : state.finding }, DEFAULTS).map(([key, value]) => [key, String(value)]);
  const address = `#${[linked ? `finding-${state.finding}` : state.tab, String(new URLSearchParams(rest))].filter(Boolean).join("&")}`;
  try {
    history.replaceState(null, "", address);
  } catch {
    // A viewer that shows the page in a sandbox may refuse. The choice then lasts until a reload.
  }
}

/** @type {{keys: string[], react: () => void}[]} */
const watchers = [];

/** Calls react now, and whenever one of the keys changes. @param {(keyof State)[]} keys @param {() => void} react */
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

/** @param {Partial<State>} changes */
export function update(changes) {
  const changed = differences(changes, state).map(([key]) => key);
  Object.assign(state, changes);
  writeAddress();
  for (const { keys, react } of watchers) if (keys.some((key) => changed.includes(key))) react();
}

/** Takes the choice from the address, after a link was followed. */
export const followAddress = () => update(readAddress());
