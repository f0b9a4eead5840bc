// Findings in groups. Only what is open is ever built.

import { cardOf, explanationOf } from "./card.js";
import { all, byId, disclosure, element, fill, paged, unfold } from "./dom.js";
import { files, levelNames, partNames, Tally, text } from "./report.js";

const GROUPS_AT_FIRST = 50, FINDINGS_AT_FIRST = 5, GROUPS_OPEN = 3, GROUPS_ON_PAPER = 200;

/** @param {StepFile} file */
export const coverageOf = (file) => element("div.explanation", file.coverage.map((remark) => element("p", text(remark))));

/** @type {Record<string, Grouping>} */
const groupings = {
  rule: {
    key: ({ rule }) => rule.id,
    title: ({ rule }) => rule.heading,
    subtitle: ({ rule }) => rule.id,
    lead: ({ rule }) => explanationOf(rule),
  },
  affects: {
    key: ({ affects }) => affects,
    title: ({ affects }) => `Affects ${affects}`,
    subtitle: ({ meaning }) => meaning,
    lead: () => null,
  },
  part: {
    key: ({ file, site, part }) => `${file.index} ${site.parts ?? `"${part}`}`,
    title: (finding) => partNames(finding) || "Not in any one part",
    subtitle: ({ file }) => files.length > 1 && file.path,
    lead: () => null,
  },
  file: {
    key: ({ file }) => file.index,
    title: ({ file }) => file.path,
    subtitle: ({ file }) => file.verdict,
    lead: ({ file }) => coverageOf(file),
  },
};

/** Returns the groups in the order of their worst findings, each sorted by level and place. @param {Finding[]} shown @param {Grouping} grouping */
function groupsOf(shown, grouping) {
  /** @type {Map<string | number, Finding[]>} */
  const groups = new Map();
  for (const finding of shown) {
    const key = grouping.key(finding);
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return [...groups.values()].map((group) => group.sort((a, b) => b.level - a.level || a.file.index - b.file.index || a.line - b.line));
}

/** Moves an item to the front of a list of which only so many are shown at first. @template Item @param {Item[]} list @param {number} at @param {number} shown */
function bringForward(list, at, shown) {
  if (at >= shown) list.unshift(...list.splice(at, 1));
}

/** @param {Finding[]} group @param {Grouping} grouping */
function sectionOf(group, grouping) {
  const [first] = group, tally = new Tally(group);
  const heading = [
    element("span.title", element("h3", grouping.title(first)), element("small", grouping.subtitle(first))),
    element("span.counts", tally.badges()),
  ];
  return disclosure(`.group.panel.${levelNames[tally.worst]}`, heading, () => element("div.content",
    grouping.lead(first),
    paged(group, FINDINGS_AT_FIRST, "finding", (finding) => cardOf(finding, grouping === groupings.rule))));
}

/** Lists some findings, with the chosen one in view if it is among them. @param {Finding[]} shown @param {string} by @param {Finding} [chosen] */
export function listGroups(shown, by, chosen) {
  const grouping = Object.hasOwn(groupings, by) ? groupings[by] : groupings.rule, groups = groupsOf(shown, grouping);
  const holder = chosen && groups.find((group) => group.includes(chosen));
  if (holder) {
    bringForward(holder, holder.indexOf(chosen), FINDINGS_AT_FIRST);
    bringForward(groups, groups.indexOf(holder), GROUPS_AT_FIRST);
  }
  fill(byId("groups"), paged(groups, GROUPS_AT_FIRST, "group", (group) => sectionOf(group, grouping)));
  for (const [n, section] of all(".group").entries()) if (n < GROUPS_OPEN || groups[n] === holder) unfold(section);
}

/** Paper cannot be clicked, so every group opens for it, and closes again afterwards. */
export function openForPrint() {
  for (let n = GROUPS_AT_FIRST; n < GROUPS_ON_PAPER; n += GROUPS_AT_FIRST) all("#groups > .paged > .more")[0]?.click();
  const groups = all(".group:not([open])");
  groups.forEach(unfold);
  const reasons = all(".why:not([open])");
  reasons.forEach(unfold);
  addEventListener("afterprint", () => {
    for (const section of [...groups, ...reasons]) section.removeAttribute("open");
  }, { once: true });
}
