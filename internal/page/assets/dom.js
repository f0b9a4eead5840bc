// Building blocks. Text only ever enters the page as text nodes.

/** Returns an element that the page is known to have. @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} selector @param {ParentNode} within */
export const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/** @param {Child} child @returns {(Node | string)[]} */
const nodesOf = (child) => (Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : []);

/** Replaces what an element holds. Empty children are left out. @param {HTMLElement} target @param {Child[]} children */
export function fill(target, ...children) {
  target.replaceChildren();
  for (const node of nodesOf(children)) target.append(node);
  return target;
}

/** Makes an element from "tag.class.class". @param {string} selector @param {Child[]} children */
export function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  return fill(made, children);
}

/** @template {Element} E @param {E} target @param {Record<string, string | number | boolean>} attributes */
export function withAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}

/** @param {string} classes @param {Child} content @param {(made: HTMLElement) => void} action */
export function button(classes, content, action) {
  const made = element(`button${classes}`, content);
  made.addEventListener("click", () => action(made));
  return made;
}

const numbers = new Intl.NumberFormat("en");
/** @param {number} n */
export const number = (n) => numbers.format(n);
/** @param {number} n @param {string} noun */
export const plural = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

/** Makes a disclosure whose content is built when it is first opened. @param {string} classes @param {Child} heading @param {() => Node} content */
export function disclosure(classes, heading, content) {
  const made = element(`details${classes}`, element("summary", heading));
  made.addEventListener("toggle", () => made.append(content()), { once: true });
  return made;
}

/** Opens a disclosure with its content, for which its own toggle event would come too late. @param {HTMLElement} details */
export function unfold(details) {
  details.setAttribute("open", "");
  details.dispatchEvent(new Event("toggle"));
}

/**
 * Lists the first items, and further ones on request.
 * @template Item
 * @param {Item[]} items @param {number} size @param {string} noun @param {(item: Item) => HTMLElement} render
 */
export function paged(items, size, noun, render) {
  const step = Math.max(size, 50);
  let shown = 0;
  const more = button(".more", "", () => withAttributes(extend(step)[0], { tabindex: -1 }).focus({ preventScroll: true }));
  const list = element("div.paged", more);
  /** @param {number} count */
  function extend(count) {
    const batch = items.slice(shown, shown + count).map(render);
    shown += batch.length;
    more.before(...batch);
    const rest = items.length - shown;
    more.textContent = rest > step ? `Show ${step} more of ${plural(rest, `further ${noun}`)}` : `Show ${plural(rest, `more ${noun}`)}`;
    if (rest === 0) more.remove();
    return batch;
  }
  extend(size);
  return list;
}

/** Puts a text on the clipboard, and reports whether that worked. @param {string} words */
export async function copy(words) {
  try {
    await navigator.clipboard.writeText(words);
    return true;
  } catch {
    // A page that is served without HTTPS has only the older way.
    const holder = document.body.appendChild(element("pre", words));
    getSelection()?.selectAllChildren(holder);
    const copied = document.execCommand("copy");
    holder.remove();
    return copied;
  }
}
