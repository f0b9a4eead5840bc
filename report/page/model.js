// The report, as htmldata.go writes it.

const NOTE = 1, WARNING = 2, ERROR = 3;
const LEVELS = [ERROR, WARNING, NOTE];
const levelNames = { [NOTE]: "note", [WARNING]: "warning", [ERROR]: "error" };

const data = JSON.parse(byId("data").textContent);
const text = (index) => data.texts[index];

// Counts findings by level.
class Tally {
  counts = [0, 0, 0, 0];
  worst = 0;

  add(level) {
    this.counts[level]++;
    this.worst = Math.max(this.worst, level);
  }

  toString() {
    return LEVELS.filter((level) => this.counts[level]).map((level) => plural(this.counts[level], levelNames[level])).join(", ");
  }
}

function readPart([label, instance, children]) {
  return { label: text(label), instance, children, parents: [], tally: new Tally(), inside: 0 };
}

function readFile({ path, verdict, coverage, parts }, index) {
  const file = { index, path, verdict, coverage: coverage.map(text), parts: parts.map(readPart), tally: new Tally() };
  for (const part of file.parts) {
    part.children = part.children.map(([child, count]) => ({ part: file.parts[child], count }));
    for (const child of part.children) child.part.parents.push(part);
  }
  return file;
}

function readNeighbour([instance, entity, attribute, line]) {
  return { instance: text(instance), entity: text(entity), attribute: text(attribute), line };
}

function readFinding([file, rule, level, line, column, words, excerpt, details, related, usedBy = [], refersTo = [], wireframe = -1]) {
  const [message, instance, entity, part, label, help, lowered, affects, meaning] = words.map(text);
  return {
    file: files[file], rule: data.rules[rule], wireframe: data.wireframes[wireframe],
    level, line, column, message, instance, entity, part, label, help, lowered, affects, meaning,
    // These stay as indexes until the finding is shown.
    excerpt, details, related, usedBy, refersTo,
  };
}

const files = data.files.map(readFile);
const findings = data.findings.map(readFinding);

// Returns the parts that next() leads to from the first ones, each once. A set
// visits what is added while it is read, so no depth or cycle can overflow the stack.
function reach(first, next, reached = new Set()) {
  const fresh = new Set(first);
  for (const part of fresh) {
    reached.add(part);
    for (const other of next(part)) if (!reached.has(other)) fresh.add(other);
  }
  return reached;
}

const childrenOf = (part) => part.children.map((child) => child.part);

// Returns the parts that nothing uses, and one part of each cycle that those do not lead to.
function rootsOf(file) {
  const roots = file.parts.filter((part) => part.parents.length === 0);
  const reached = reach(roots, childrenOf);
  const assemblies = file.parts.filter((part) => part.children.length > 0);
  for (const part of assemblies) {
    if (reached.has(part)) continue;
    roots.push(part);
    reach([part], childrenOf, reached);
  }
  return roots;
}

// Counts the findings of each file and part, and gives each assembly the worst level inside it.
function markParts() {
  const byLabel = files.map(() => new Map());
  for (const { file, part, level } of findings) {
    file.tally.add(level);
    if (!part) continue;
    const tallies = byLabel[file.index];
    if (!tallies.has(part)) tallies.set(part, new Tally());
    tallies.get(part).add(level);
  }
  for (const file of files) {
    for (const part of file.parts) part.tally = byLabel[file.index].get(part.label) ?? part.tally;
    for (const level of [NOTE, WARNING, ERROR]) {
      const marked = file.parts.filter((part) => part.tally.worst === level);
      for (const part of reach(marked.flatMap((part) => part.parents), (part) => part.parents)) part.inside = level;
    }
  }
}

