// Joins the filters, the tree and the list.

const levelBoxes = [...byId("levels").querySelectorAll("input")];
const noteBox = levelBoxes.find((box) => Number(box.value) === NOTE);

// Returns a test for the findings of a file, or of a part and all that it holds.
function within(node) {
  if (!node) return () => true;
  if (!node.part) return (finding) => finding.file === node.file;
  const labels = new Set([...reach([node.part], childrenOf)].map((part) => part.label));
  return (finding) => finding.file === node.file && finding.part !== "" && labels.has(finding.part);
}

function refresh() {
  const matching = findings.filter(within(tree.chosen)).filter(searchFor(byId("search").value));
  const tally = new Tally();
  for (const finding of matching) tally.add(finding.level);
  for (const box of levelBoxes) box.nextElementSibling.textContent = number(tally.counts[box.value]);

  const levels = levelBoxes.filter((box) => box.checked).map((box) => Number(box.value));
  const shown = matching.filter((finding) => levels.includes(finding.level));
  showStatus(shown.length, tally);
  byId("scope").replaceChildren(tree.chosen && !tree.chosen.part ? coverageOf(tree.chosen.file) : "");
  listFindings(shown, groupings[byId("grouping").value]);
}

function showStatus(shown, tally) {
  const node = tree.chosen, query = byId("search").value.trim();
  const hidden = levelBoxes.filter((box) => !box.checked && tally.counts[box.value] > 0);
  const reveal = (box) => button("", `Show ${plural(tally.counts[box.value], levelNames[box.value])}`, () => {
    box.click();
    box.focus();
  });
  const clear = () => {
    byId("search").value = "";
    byId("findings").focus();
    tree.choose(undefined);
  };
  byId("status").replaceChildren(element("span",
    shown === findings.length ? plural(shown, "finding") : `${number(shown)} of ${plural(findings.length, "finding")}`,
    node && [" in ", element("b", node.label)],
    node?.part?.children.length > 0 && " and its parts",
    query && [", matching ", element("b", query)],
    hidden.map(reveal),
    (node || query) && button("", "Clear the filter", clear)));
}

// Paper cannot be clicked, so every group opens for it, and closes again afterwards.
function openForPrint() {
  byId("groups").firstChild.extend(GROUPS_ON_PAPER);
  const closed = [...document.querySelectorAll(".group:not([open]), #coverage:not([open])")];
  for (const section of closed) {
    section.reveal?.();
    section.open = true;
  }
  addEventListener("afterprint", () => closed.forEach((section) => (section.open = false)), { once: true });
}

function focusSearch(event) {
  if (event.key !== "/" || event.target === byId("search")) return;
  event.preventDefault();
  byId("search").focus();
}

markParts();
const tree = new Tree(byId("tree"), refresh);
const coverage = byId("coverage");

if (files.length > 1) byId("parts-title").textContent = "Files and parts";
else byId("grouping").querySelector('[value="file"]').remove();
// A long account would push the findings off the first screen.
if (coverage && findings.length > 0) coverage.open = coverage.querySelectorAll("dd").length <= 12;
byId("parts").hidden = tree.nodes.length === 0;
byId("filters").hidden = findings.length === 0;
noteBox.checked = data.showNotes || findings.every((finding) => finding.level === NOTE);

byId("filters").addEventListener("input", refresh);
addEventListener("keydown", focusSearch);
addEventListener("beforeprint", openForPrint);
refresh();
document.querySelector("main").hidden = false;
