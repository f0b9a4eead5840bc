// The assembly tree. Parts form a graph that may be huge, deep or cyclic, so a
// node makes its children only when it opens, and the rows are a flat list.

const ROWS_AT_FIRST = 40, CHILDREN_AT_FIRST = 100, DEEPEST_INDENT = 12;

class TreeNode {
  open = false;
  shown = CHILDREN_AT_FIRST;
  #children;

  // A node is a part in a file, or a file, or with neither the hidden root.
  constructor(parent, file, part, count = 1) {
    Object.assign(this, { parent, file, part, count, depth: parent ? parent.depth + 1 : 0 });
    this.tally = (part ?? file)?.tally;
    this.worst = Math.max(this.tally?.worst ?? 0, part?.inside ?? 0);
    this.label = part ? part.label || part.instance : file?.path;
    for (let above = parent; part && above; above = above.parent) this.cyclic ||= above.part === part;
  }

  get expandable() {
    return !this.cyclic && (this.part ? this.part.children : this.file.parts).length > 0;
  }

  get children() {
    this.#children ??= this.#makeChildren().sort((a, b) => b.worst - a.worst);
    return this.#children;
  }

  #makeChildren() {
    if (this.part) return this.part.children.map(({ part, count }) => new TreeNode(this, this.file, part, count));
    if (this.file) return rootsOf(this.file).map((part) => new TreeNode(this, this.file, part));
    return files.map((file) => new TreeNode(this, file));
  }
}

class Tree {
  root = new TreeNode(null, files.length === 1 ? files[0] : undefined);

  constructor(view, onChoose) {
    Object.assign(this, { view, onChoose });
    this.openTowardsFindings();
    view.addEventListener("keydown", (event) => this.press(event));
    this.draw();
  }

  // Opens what fits on a screen, the way to the worst findings first.
  openTowardsFindings() {
    const waiting = [this.root];
    for (let rows = 0; waiting.length > 0 && rows < ROWS_AT_FIRST; waiting.sort((a, b) => b.worst - a.worst)) {
      const node = waiting.shift();
      const children = node.children.slice(0, node.shown);
      node.open = true;
      rows += children.length;
      waiting.push(...children.filter((child) => child.expandable));
    }
  }

  // Returns the rows in view: the nodes, and after a long list of them a row that shows more.
  rows() {
    const rows = [], stack = [this.root];
    while (stack.length > 0) {
      const node = stack.pop();
      if (node !== this.root) rows.push(node);
      if (!node.open) continue;
      const rest = node.children.length - node.shown;
      if (rest > 0) stack.push({ parent: node, depth: node.depth + 1, label: `${number(rest)} more…`, more: true });
      for (const child of node.children.slice(0, node.shown).reverse()) stack.push(child);
    }
    return rows;
  }

  draw(focused) {
    this.nodes = this.rows();
    this.view.replaceChildren();
    for (const node of this.nodes) this.view.append(this.rowOf(node));
    if (focused) this.focus(this.nodes.indexOf(focused));
    else this.view.firstChild?.setAttribute("tabindex", 0);
  }

  focus(index) {
    const row = this.view.children[index];
    if (!row) return;
    this.view.querySelector('[tabindex="0"]')?.setAttribute("tabindex", -1);
    withAttributes(row, { tabindex: 0 }).focus();
  }

  rowOf(node) {
    const twisty = withAttributes(element("span.twisty"), { "aria-hidden": true });
    const row = element(node.part || node.more ? "div" : "div.file", twisty,
      element("span.name", node.label, node.count > 1 && element("small", ` ×${number(node.count)}`)),
      node.cyclic && badge(ERROR, "contains itself"), marksOf(node));
    withAttributes(row, { role: "treeitem", tabindex: -1, "aria-level": node.depth, "aria-selected": node === this.chosen });
    row.style.setProperty("--depth", Math.min(node.depth - 1, DEEPEST_INDENT));
    if (node.expandable) row.setAttribute("aria-expanded", node.open);
    row.addEventListener("click", (event) => (event.target === twisty && node.expandable ? this.toggle(node) : this.choose(node)));
    return row;
  }

  toggle(node) {
    node.open = !node.open;
    this.draw(node);
  }

  choose(node) {
    if (node?.more) {
      const next = node.parent.children[node.parent.shown];
      node.parent.shown += CHILDREN_AT_FIRST * 4;
      return this.draw(next);
    }
    this.chosen = node === this.chosen ? undefined : node;
    this.draw(node);
    this.onChoose();
  }

  // The keys of a tree view in the WAI-ARIA authoring practices.
  press(event) {
    const at = [...this.view.children].indexOf(event.target), node = this.nodes[at];
    const action = {
      ArrowDown: () => this.focus(at + 1),
      ArrowUp: () => this.focus(at - 1),
      ArrowRight: () => node.expandable && (node.open ? this.focus(at + 1) : this.toggle(node)),
      ArrowLeft: () => (node.open ? this.toggle(node) : this.focus(this.nodes.indexOf(node.parent))),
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

// A count for a node's own worst findings, and a ring where worse ones lie inside it.
function marksOf({ tally, part, file }) {
  const explained = (mark, words) => withAttributes(mark, { role: "img", title: words, "aria-label": words });
  const own = tally?.worst ?? 0;
  return [
    !part && file?.verdict === "incomplete" && badge(ERROR, "incomplete"),
    part?.inside > own && explained(element(`span.ring.${levelNames[part.inside]}`), `${levelNames[part.inside]}s inside`),
    own > 0 && explained(badge(own, number(tally.counts[own])), String(tally)),
  ];
}

