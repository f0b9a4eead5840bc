// The assembly tree. A node makes its children only when it opens, and the rows are a flat list.

import { element, fill, number, withAttributes } from "./dom.js";
import { rootsOf } from "./parts.js";
import { badge, ERROR, levelNames } from "./report.js";

const ROWS_AT_FIRST = 40, CHILDREN_AT_FIRST = 100, DEEPEST_INDENT = 12;

class TreeNode {
  open = false;
  depth = 0;
  cyclic = false;
  shown = CHILDREN_AT_FIRST;
  /** @type {TreeNode[] | undefined} */
  #children;

  /**
   * A node without a part is the hidden root, or the row that shows more of its parent's children.
   * @param {Part["children"]} components @param {TreeNode} [parent] @param {Part} [part]
   */
  constructor(components, parent, part, count = 1) {
    this.components = components;
    this.parent = parent;
    this.part = part;
    this.count = count;
    this.depth = parent ? parent.depth + 1 : 0;
    this.worst = part ? Math.max(part.tally.worst, part.inside) : 0;
    for (let above = parent; part && above; above = above.parent) this.cyclic ||= above.part === part;
  }

  get expandable() {
    return !this.cyclic && this.components.length > 0;
  }

  /** @returns {TreeNode[]} */
  get children() {
    this.#children ??= this.components.map(({ part, count }) => new TreeNode(part.children, this, part, count)).sort((a, b) => b.worst - a.worst);
    return this.#children;
  }
}

export class Tree {
  root = new TreeNode([]);
  /** @type {TreeNode[]} */
  nodes = [];
  /** @type {Part | undefined} */
  chosen;

  /** @param {HTMLElement} view @param {(part: Part) => void} onChoose */
  constructor(view, onChoose) {
    this.view = view;
    this.onChoose = onChoose;
    view.addEventListener("keydown", (event) => this.press(event));
  }

  /** Shows a file's parts, opened as far as fits on a screen, the way to the worst findings first. @param {StepFile} file */
  show(file) {
    this.root = new TreeNode(rootsOf(file).map((part) => ({ part, count: 1 })));
    const waiting = [this.root];
    for (let rows = 0; waiting.length > 0 && rows < ROWS_AT_FIRST; waiting.sort((a, b) => b.worst - a.worst)) {
      const [node] = waiting.splice(0, 1), children = node.children.slice(0, node.shown);
      node.open = true;
      rows += children.length;
      waiting.push(...children.filter((child) => child.expandable));
    }
    this.draw();
  }

  /** @param {Part} [part] */
  select(part) {
    this.chosen = part;
    for (const [n, node] of this.nodes.entries()) this.view.children[n].setAttribute("aria-selected", String(Boolean(part) && node.part === part));
  }

  /** Returns the rows in view: the nodes, and after a long list of them a row that shows more. */
  rows() {
    const rows = [], stack = [this.root];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (node !== this.root) rows.push(node);
      if (!node.open) continue;
      if (node.children.length > node.shown) stack.push(new TreeNode([], node, undefined, node.children.length - node.shown));
      for (const child of node.children.slice(0, node.shown).reverse()) stack.push(child);
    }
    return rows;
  }

  /** @param {TreeNode} [focused] */
  draw(focused) {
    this.nodes = this.rows();
    fill(this.view, this.nodes.map((node) => this.rowOf(node)));
    this.select(this.chosen);
    if (focused) this.focus(this.nodes.indexOf(focused));
    else this.view.firstElementChild?.setAttribute("tabindex", "0");
  }

  /** @param {number} index */
  focus(index) {
    const row = this.view.children[index];
    if (!(row instanceof HTMLElement)) return;
    this.view.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
    withAttributes(row, { tabindex: 0 }).focus();
  }

  /** @param {TreeNode} node */
  rowOf(node) {
    const { part, count } = node, twisty = withAttributes(element("span.twisty"), { "aria-hidden": true });
    const name = part ? [part.label, count > 1 && element("small", ` ×${number(count)}`)] : `Show ${Math.min(count, CHILDREN_AT_FIRST)} more of ${number(count)}`;
    const row = element("div", twisty, element("span.name", name), node.cyclic && badge(ERROR, "contains itself"), part && signsOf(part));
    withAttributes(row, { role: "treeitem", tabindex: -1, "aria-level": node.depth });
    row.style.setProperty("--depth", String(Math.min(node.depth - 1, DEEPEST_INDENT)));
    if (node.expandable) withAttributes(row, { "aria-expanded": node.open });
    row.addEventListener("click", (event) => (event.target === twisty && node.expandable ? this.toggle(node) : this.choose(node)));
    return row;
  }

  /** @param {TreeNode} node */
  toggle(node) {
    node.open = !node.open;
    this.draw(node);
  }

  /** @param {TreeNode} node */
  choose({ part, parent = this.root }) {
    if (part) {
      this.onChoose(part);
      return;
    }
    const next = parent.children[parent.shown];
    parent.shown += CHILDREN_AT_FIRST;
    this.draw(next);
  }

  /** The keys of a tree view in the WAI-ARIA authoring practices. @param {KeyboardEvent} event */
  press(event) {
    const at = [...this.view.children].indexOf(/** @type {Element} */ (event.target)), node = this.nodes[at];
    const action = {
      ArrowDown: () => this.focus(at + 1),
      ArrowUp: () => this.focus(at - 1),
      ArrowRight: () => node.expandable && (node.open ? this.focus(at + 1) : this.toggle(node)),
      ArrowLeft: () => (node.open ? this.toggle(node) : this.focus(this.nodes.indexOf(node.parent ?? this.root))),
      Home: () => this.focus(0),
      End: () => this.focus(this.nodes.length - 1),
      Enter: () => this.choose(node),
      " ": () => this.choose(node),
    }[event.key];
    if (!node || !action || event.altKey) return;
    event.preventDefault();
    action();
  }
}

/** Returns a count of a part's own worst findings, and a ring where worse ones lie inside it. @param {Part} part */
export function signsOf({ tally, inside }) {
  const words = `${levelNames[inside]}s inside`;
  return [
    inside > tally.worst && withAttributes(element(`span.ring.${levelNames[inside]}`), { role: "img", title: words, "aria-label": words }),
    tally.badges()[0],
  ];
}
