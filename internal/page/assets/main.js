// Starts the page. Until now it is plain sections, as a viewer without scripts shows it.

import { Choice } from "./choice.js";
import { byId } from "./dom.js";
import { revealFinding, startFilters } from "./filters.js";
import { tallyParts } from "./parts.js";
import { files, findings } from "./report.js";
import { followAddress, state } from "./state.js";
import { scrollToTabs, startTabs } from "./tabs.js";

function revealLinked() {
  const finding = findings[state.finding];
  if (finding && state.tab === "findings") revealFinding(finding);
  return finding;
}

function followLink() {
  followAddress();
  if (!revealLinked()) scrollToTabs();
}

document.body.classList.add("scripted");
tallyParts();
startTabs();
if (byId("findings")) startFilters();
if (files.length > 0) new Choice();
revealLinked();
addEventListener("hashchange", followLink);
// A link to where the page already is changes no address.
addEventListener("click", ({ target }) => target instanceof HTMLAnchorElement && target.hash === location.hash && followLink());
