// Which file is in view, and which finding, part or row of it is chosen.

import { findingCaption, listFindingsOf, marksOfRow, partCaption, rowCaption } from "./caption.js";
import { all, button, byId, fill } from "./dom.js";
import { ERROR, files, findings, hasGeometry, levelNames, WARNING } from "./report.js";
import { Stage } from "./stage.js";
import { NO_FILTER, state, update, watch } from "./state.js";
import { scrollToTabs } from "./tabs.js";
import { signsOf, Tree } from "./tree.js";

/** The marks of the first view: the changes, or else the errors, or else the warnings that lie on a few faces or edges. @param {StepFile} file */
function overviewMarks(file) {
  const own = findings.filter((finding) => finding.file === file);
  const errors = own.filter(({ level, site }) => level === ERROR && (hasGeometry(site) || site.parts));
  const marked = errors.length > 0 ? errors : own.filter(({ level, site }) => level === WARNING && (site.faces || site.edges || site.strokes));
  return [...all("#changes [data-marks]").flatMap(marksOfRow), ...marked.map(({ level, site }) => ({ tone: levelNames[level], site }))];
}

/** Lets a row be chosen by a click on it, or by the button that its name becomes. @param {HTMLElement} row @param {() => void} choose */
function offer(row, choose) {
  const [name] = all(".name", row);
  name.replaceWith(button(".name", name.textContent, () => {}));
  row.classList.add("choice");
  row.addEventListener("click", choose);
}

/** @param {HTMLElement[]} rows @param {(row: HTMLElement) => boolean} isChosen */
function tick(rows, isChosen) {
  for (const row of rows) row.setAttribute("aria-current", String(isChosen(row)));
}

export class Choice {
  /** @type {StepFile | undefined} */
  file;
  stage = byId("view") ? new Stage(() => this.clear()) : undefined;
  tree = byId("tree") ? new Tree(byId("tree"), (part) => this.choosePart(part)) : undefined;

  constructor() {
    for (const row of all("[data-marks]")) offer(row, () => this.chooseRow(row));
    for (const bill of all(".bill")) {
      for (const row of all("[data-part]", bill)) {
        const part = files[Number(bill.dataset.file)].parts[Number(row.dataset.part)], [cell] = all("td", row);
        fill(cell, [...cell.childNodes], signsOf(part)[1]);
        offer(row, () => this.choosePart(part));
      }
    }
    for (const row of all("#files li")) offer(row, () => this.chooseFile(files[Number(row.dataset.index)]));
    addEventListener("keydown", ({ key, target }) => key === "Escape" && target !== byId("search") && this.clear());
    watch(["file"], () => this.view(files[state.file] ?? this.file ?? this.firstFile()));
    watch(["finding"], () => this.showFinding());
  }

  /** Returns the worst file, and of those as bad one that has a picture. */
  firstFile() {
    const need = (/** @type {StepFile} */ file) => 2 * file.worst + Number(Boolean(file.scene));
    return files.reduce((first, file) => (need(file) > need(first) ? file : first));
  }

  /** Shows the tables and the picture of a file. @param {StepFile} file */
  view(file) {
    if (file === this.file) return;
    this.file = file;
    for (const piece of all("[data-file]")) piece.hidden = piece.dataset.file !== String(file.index);
    tick(all("#files li"), (row) => row.dataset.index === String(file.index));
    if (this.tree) {
      this.tree.show(file);
      byId("assembly").hidden = !file.parts.some((part) => part.children.length > 0) && !(file.parts.length > 0 && all(".bill:not([hidden])").length === 0);
    }
    for (const note of all(".none")) note.hidden = all(":scope > .panel:not([hidden])", note.parentElement ?? note).length > 0;
    this.present({ marks: overviewMarks(file) });
  }

  /** @param {Omit<import("./stage.js").Showing, "file">} showing @param {{row?: HTMLElement, part?: Part}} chosen */
  present(showing, { row, part } = {}) {
    tick(all(".bill:not([hidden]) .choice, [data-marks]"), (own) => own === row || (Boolean(part) && own.dataset.part === String(part?.index)));
    this.tree?.select(part);
    if (this.file) this.stage?.show({ file: this.file, ...showing });
  }

  showFinding() {
    /** @type {Finding | undefined} */
    const finding = findings[state.finding];
    if (finding) this.view(finding.file);
    if (finding) this.present({ marks: [{ tone: levelNames[finding.level], site: finding.site }], caption: (marked) => findingCaption(finding, marked) });
    else if (this.file) this.present({ marks: overviewMarks(this.file) });
  }

  clear() {
    if (state.finding === -1) this.showFinding();
    else update({ finding: -1 });
  }

  /** @param {StepFile} file */
  chooseFile(file) {
    update({ ...NO_FILTER, finding: -1, file: file.index, tab: findings.length > 0 ? "findings" : state.tab });
    this.view(file);
    if (findings.length > 0) scrollToTabs();
  }

  /** @param {Part} part */
  choosePart(part) {
    const { file } = this;
    update({ finding: -1 });
    if (!file) return;
    this.present({ marks: [{ tone: "chosen", site: { parts: [part.index] } }], caption: () => partCaption(file, part) }, { part });
    // Without a picture there is no caption to offer them.
    if (!(file.scene && this.stage?.viewer) && part.tally.worst + part.inside > 0) listFindingsOf(file, part);
  }

  /** @param {HTMLElement} row */
  chooseRow(row) {
    update({ finding: -1 });
    this.present({ marks: marksOfRow(row), caption: (marked) => rowCaption(row, marked) }, { row });
  }
}
