// One finding, and the explanation of one rule.

import { button, copy, disclosure, element, number, paged, withAttributes } from "./dom.js";
import { badge, files, hasGeometry, levelNames, partNames, text } from "./report.js";
import { state, update } from "./state.js";

/** @param {string} selector @param {string} label @param {string} words */
const labelled = (selector, label, words) => words && element(selector, element("b", `${label} `), words);

/** @param {Finding} finding */
const lineOf = ({ line, column }) => (line ? `line ${line}, column ${column}` : "the whole file");

/** @param {Finding} finding */
function placeOf(finding) {
  return element("p.place",
    badge(finding.level),
    labelled("span.part", "Part", partNames(finding)),
    files.length > 1 && element("span", finding.file.path),
    element("span", lineOf(finding)),
    finding.instance && element("span", `${finding.instance} ${finding.entity}`));
}

/** @param {Finding} finding */
function excerptOf(finding) {
  const [before, marked, after] = finding.excerpt.map(text);
  return (before || marked || after) && element("div.excerpt",
    element("span.line", String(finding.line)),
    element("code", before, element("mark", marked || " "), after),
    finding.label && element("span.label", finding.label));
}

/** @param {NeighbourRow} row */
function neighbourOf([words, line]) {
  const [instance, entity, attribute] = words.map(text);
  const where = [attribute && `as ${attribute}`, line && `line ${line}`].filter(Boolean).join(", ");
  return element("div.instance", element("b", instance), " ", entity, element("small", where));
}

/** @param {string} title @param {Neighbours} neighbours */
function sideOf(title, [first, more] = [[], 0]) {
  return element("div",
    element("h4", title),
    first.length > 0 ? first.map(neighbourOf) : element("p.hint", "nothing"),
    more > 0 && element("p.hint", `and ${number(more)} more`));
}

/** Returns a finding as plain text, for a mail. @param {Finding} finding */
function inWords(finding) {
  const { rule, level, file, instance, help } = finding, part = partNames(finding);
  return [
    `${rule.heading} (${levelNames[level]}, ${rule.id})`,
    finding.message,
    [file.path, lineOf(finding), instance, part && `part ${part}`].filter(Boolean).join(", "),
    ...[...finding.details, ...finding.related].map(text),
    help && `What to do: ${help}`,
  ].filter(Boolean).join("\n");
}

/** @param {Finding} finding */
function actionsOf(finding) {
  const { file, site, index } = finding;
  const drawn = file.scene && (hasGeometry(site) || (site.parts && file.parts.length > 1));
  return element("div.actions",
    drawn && button(".show", "Show on the model", () => update({ finding: index })),
    button(".copy", "Copy", async (pressed) => {
      pressed.textContent = (await copy(inWords(finding))) ? "Copied" : "The browser refuses to copy";
    }),
    withAttributes(element("a", "Link"), { href: `#finding-${index}`, title: "The address of this finding" }));
}

/** Under its rule's explanation, a finding need not repeat the rule's name and help. @param {Finding} finding @param {boolean} underRule */
export function cardOf(finding, underRule) {
  const { rule, level, details, related, usedBy, refersTo, index } = finding;
  const card = element(`article.finding.${levelNames[level]}`,
    element("p.message", finding.message),
    placeOf(finding),
    details.length > 0 && element("pre.evidence", details.map(text).join("\n")),
    !(underRule && finding.help === rule.help) && labelled("p.remedy", "What to do:", finding.help),
    labelled("p.remedy", "A quick way:", finding.fixable),
    actionsOf(finding),
    excerptOf(finding),
    related.length > 0 && element("div.related", paged(related, related.length > 5 ? 4 : 5, "line", (own) => element("p", text(own)))),
    finding.affects && labelled("p.hint", "What it affects:", `${finding.affects} (${finding.meaning})`),
    labelled("p.hint", `Why it is only a ${levelNames[level]}:`, finding.lowered),
    usedBy && disclosure(".aside.around", `Instances around ${finding.instance}`, () =>
      element("div.neighbours", sideOf("Used by", usedBy), sideOf("Refers to", refersTo))),
    !underRule && disclosure(".aside", ["About the rule ", element("code", rule.id)], () => explanationOf(rule)));
  card.addEventListener("click", ({ target }) => {
    const onControl = target instanceof Element && target.closest("button, a, summary");
    if (!onControl && finding.file.scene && getSelection()?.isCollapsed) update({ finding: index });
  });
  return withAttributes(card, { "data-index": index, "aria-current": index === state.finding, tabindex: -1 });
}

/** @param {Rule} rule */
export function explanationOf(rule) {
  const language = { rego: "Rego", express: "EXPRESS" }[rule.language];
  return element("div.explanation",
    labelled("p", "What to do:", rule.help),
    disclosure(".aside.why", "Why it matters", () => element("div",
      element("p", rule.description),
      labelled("p.hint", "What the rule demands:", rule.title),
      labelled("p.hint", "Source:", rule.source),
      rule.text && disclosure(".aside", language ? `The rule in ${language}` : "The rule's text", () => element("pre", rule.text)))));
}
