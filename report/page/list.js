// The findings that pass the filters, in groups. Only what is open is ever built.

const GROUPS_AT_FIRST = 50, FINDINGS_AT_FIRST = 5, GROUPS_OPEN = 3, GROUPS_ON_PAPER = 200;

const groupings = {
  rule: {
    key: (finding) => finding.rule.id,
    title: ({ rule }) => rule.title || rule.id,
    subtitle: ({ rule }) => rule.title && rule.id,
    lead: ({ rule }) => explanationOf(rule, false),
  },
  affects: {
    key: (finding) => finding.affects,
    title: ({ affects }) => `Affects ${affects}`,
    subtitle: ({ meaning }) => meaning,
    lead: () => null,
  },
  part: {
    key: (finding) => `${finding.file.index} ${finding.part}`,
    title: ({ part }) => part || "Not in any one part",
    subtitle: ({ file }) => files.length > 1 && file.path,
    lead: () => null,
  },
  file: {
    key: (finding) => finding.file.index,
    title: ({ file }) => file.path,
    subtitle: () => null,
    lead: ({ file }) => coverageOf(file),
  },
};

const coverageOf = (file) => element("div.explanation", file.coverage.map((remark) => element("p", remark)));

// Returns a test for the words of a search, all of which must occur. "#4" does not find #40.
function searchFor(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const tests = words.map((word) => {
    if (!/^#\d+$/.test(word)) return (haystack) => haystack.includes(word);
    const instance = new RegExp(word + "(?!\\d)");
    return (haystack) => instance.test(haystack);
  });
  return (finding) => tests.every((test) => test(haystackOf(finding)));
}

function haystackOf(finding) {
  const { message, instance, entity, part, rule, file, related, affects } = finding;
  finding.haystack ??= [message, instance, entity, part, affects, rule.id, rule.title, file.path, ...related.map(text)].join("\n").toLowerCase();
  return finding.haystack;
}

function groupsOf(shown, grouping) {
  const groups = new Map();
  for (const finding of shown) {
    const key = grouping.key(finding);
    if (!groups.has(key)) groups.set(key, { findings: [], tally: new Tally() });
    const group = groups.get(key);
    group.findings.push(finding);
    group.tally.add(finding.level);
  }
  const weight = ({ tally }) => tally.counts[tally.worst];
  return [...groups.values()].sort((a, b) => b.tally.worst - a.tally.worst || weight(b) - weight(a));
}

function badgesOf(tally) {
  return LEVELS.filter((level) => tally.counts[level]).map((level) => badge(level, plural(tally.counts[level], levelNames[level])));
}

function sectionOf({ findings, tally }, grouping) {
  const [first] = findings;
  const heading = [
    element("span.title", element("h3", grouping.title(first)), element("small", grouping.subtitle(first))),
    element("span.counts", badgesOf(tally)),
  ];
  return disclosure(`.group.panel.${levelNames[tally.worst]}`, heading, () => element("div.content",
    grouping.lead(first),
    paged(findings, FINDINGS_AT_FIRST, "finding", (finding) => cardOf(finding, grouping === groupings.rule))));
}

function listFindings(shown, grouping) {
  const list = paged(groupsOf(shown, grouping), GROUPS_AT_FIRST, "group", (group) => sectionOf(group, grouping));
  byId("groups").replaceChildren(list);
  for (const section of [...list.querySelectorAll(".group")].slice(0, GROUPS_OPEN)) section.reveal();
}

