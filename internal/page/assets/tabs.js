// The sections of the page, of which one shows at a time.

import { all, button, byId, withAttributes } from "./dom.js";
import { state, update, watch } from "./state.js";

export function startTabs() {
  const sections = all(".tab");
  const tabs = sections.map((section) => {
    withAttributes(section, { role: "tabpanel", "aria-labelledby": `tab-${section.id}` });
    const tab = button("", all("h2", section)[0].textContent, () => update({ tab: section.id }));
    return withAttributes(tab, { id: `tab-${section.id}`, role: "tab", "aria-controls": section.id });
  });
  const current = () => Math.max(sections.findIndex((section) => section.id === state.tab), 0);
  byId("tabs").append(...tabs);
  byId("tabs").addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    if (!step || event.altKey) return;
    const next = tabs[(current() + step) % tabs.length];
    next.click();
    next.focus();
  });
  watch(["tab"], () => {
    for (const [n, section] of sections.entries()) {
      section.classList.toggle("current", n === current());
      withAttributes(tabs[n], { "aria-selected": n === current(), tabindex: n === current() ? 0 : -1 });
    }
  });
}

/** Scrolls so that the list below the tabs is seen from its start. */
export function scrollToTabs() {
  const { top } = byId("tabs").getBoundingClientRect(), margin = Number.parseFloat(getComputedStyle(byId("tabs")).scrollMarginTop);
  if (top < margin || top > 0.7 * innerHeight) byId("tabs").scrollIntoView();
}
