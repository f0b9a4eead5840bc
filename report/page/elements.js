// Building blocks. Text only ever enters the page as text nodes.

const byId = (id) => document.getElementById(id);

// Makes an element from "tag.class.class". Empty children are left out.
function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.flat().filter(Boolean));
  return made;
}

function withAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
  return target;
}

function button(selector, text, action) {
  const made = element("button" + selector, text);
  made.addEventListener("click", action);
  return made;
}

const numbers = new Intl.NumberFormat("en");
const number = (n) => numbers.format(n);
const plural = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;

// Makes a disclosure whose content is built when it is first opened.
// Its reveal() opens it at once, where the toggle event would come too late to print.
function disclosure(selector, heading, content) {
  const made = element("details" + selector, element("summary", heading));
  let built = false;
  const build = () => {
    if (!built) made.append(content());
    built = true;
  };
  made.addEventListener("toggle", build);
  made.reveal = () => {
    build();
    made.open = true;
  };
  return made;
}

// Lists the first items, and each further batch on request or by its extend().
function paged(items, size, noun, render) {
  const list = element("div.paged");
  let shown = 0;
  const more = button(".more", "", () => {
    const first = extend(size * 4);
    withAttributes(first, { tabindex: -1 }).focus({ preventScroll: true });
  });
  function extend(count) {
    const batch = items.slice(shown, shown + count).map(render);
    shown += batch.length;
    more.before(...batch);
    more.textContent = `${plural(items.length - shown, "more " + noun)}…`;
    if (shown === items.length) more.remove();
    return batch[0];
  }
  list.extend = extend;
  list.append(more);
  extend(size);
  return list;
}

