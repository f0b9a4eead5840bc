// The search box.

import { partNames, text } from "./report.js";

/** @param {Finding} finding */
function haystackOf(finding) {
  const { message, instance, entity, rule, file, affects, line, excerpt, details, related } = finding;
  finding.haystack ??= [
    message, instance, entity, partNames(finding), affects, rule.id, rule.heading, file.path,
    line ? `line ${line}` : "", excerpt.map(text).join(""), ...details.map(text), ...related.map(text),
  ].join("\n").toLowerCase();
  return finding.haystack;
}

/** Returns a test for the words of a search, all of which must occur. "#4" does not find #40, nor "line 4" line 40. @param {string} query */
export function searchFor(query) {
  const words = query.toLowerCase().replace(/\s+/g, " ").match(/\bline \d+(?!\S)|\S+/g) ?? [];
  const tests = words.map((word) => {
    const whole = /^(#|line )\d+$/.test(word) && new RegExp(`${word}(?!\\d)`);
    return (/** @type {string} */ haystack) => (whole ? whole.test(haystack) : haystack.includes(word));
  });
  return (/** @type {Finding} */ finding) => tests.every((test) => test(haystackOf(finding)));
}
