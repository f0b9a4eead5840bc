// One finding, and the explanation of one rule.

const badge = (level, words = levelNames[level]) => element(`span.badge.${levelNames[level]}`, words);
const labelled = (selector, label, words) => words && element(selector, element("b", label + " "), words);

function placeOf(finding) {
  return element("p.place",
    labelled("span.part", "Part", finding.part),
    files.length > 1 && element("span", finding.file.path),
    element("span", finding.line ? `line ${finding.line}, column ${finding.column}` : "the whole file"),
    finding.instance && element("span", `${finding.instance} ${finding.entity}`));
}

function excerptOf(finding) {
  const [before, marked, after] = finding.excerpt.map(text);
  if (!before && !marked && !after) return null;
  return element("div.excerpt",
    element("span.line", String(finding.line)),
    element("code", before, element("mark", marked || " "), after),
    finding.label && element("span.label", finding.label));
}

function instanceBox(selector, { instance, entity, attribute, line }) {
  const where = [attribute && `as ${attribute}`, line && `line ${line}`].filter(Boolean).join(", ");
  return element("div.instance" + selector, element("b", instance), " ", entity, element("small", where));
}

function neighboursOf(finding) {
  const side = (title, rows) => element("div",
    element("h4", title),
    rows.length ? rows.map((row) => instanceBox("", readNeighbour(row))) : element("p.hint", "nothing"));
  const arrow = () => withAttributes(element("span.arrow", "→"), { "aria-hidden": true });
  return element("div.neighbours",
    side("Used by", finding.usedBy), arrow(),
    element("div", element("h4", "This instance"), instanceBox(".own", finding)), arrow(),
    side("Refers to", finding.refersTo));
}

// Under its rule's explanation, a finding need not repeat the rule's name and help.
function cardOf(finding, underRule) {
  const { rule, level, details, related, usedBy, refersTo } = finding;
  return element(`article.finding.${levelNames[level]}`,
    element("p.message", badge(level), " ", finding.message),
    placeOf(finding),
    excerptOf(finding),
    finding.wireframe && figureOf(finding.wireframe),
    details.length > 0 && element("pre.evidence", details.map(text).join("\n")),
    related.length > 0 && element("div.related", paged(related, 4, "related place", (index) => element("p", text(index)))),
    !(underRule && finding.help === rule.help) && labelled("p.help", "How to mend it.", finding.help),
    finding.affects && labelled("p.hint", "What it affects.", `${finding.affects} (${finding.meaning})`),
    labelled("p.hint", `Why it is only a ${levelNames[level]}.`, finding.lowered),
    usedBy.length + refersTo.length > 0 && disclosure(".aside.around", `Instances around ${finding.instance}`, () => neighboursOf(finding)),
    !underRule && disclosure(".aside", ["About the rule ", element("code", rule.id)], () => explanationOf(rule, true)));
}

function explanationOf(rule, withTitle) {
  const language = { rego: "Rego", express: "EXPRESS" }[rule.language];
  return element("div.explanation",
    withTitle && labelled("p", "What it demands.", rule.title),
    labelled("p", "Why it matters.", rule.description),
    labelled("p", "How to mend it.", rule.help),
    labelled("p.hint", "Source.", rule.source),
    rule.text && disclosure(".aside", language ? `The rule in ${language}` : "The rule's text", () => element("pre", rule.text)));
}

