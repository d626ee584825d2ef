// Searches the names, summaries and statements in items.js. What it finds is only ever set as text.
"use strict";

const MOST_RESULTS = 40;
const box = document.getElementById("search-box");
const results = document.getElementById("search-results");

// "Löb", "Loeb" and "lob" are one word.
const plain = (text) =>
  text.toLowerCase().normalize("NFD").replace(/[\u0300-\u0337]/g, "").replaceAll("oe", "o");

const entries = ITEMS.map(([name, kind, address, summary, statement]) => ({
  name, kind, address, summary, statement,
  key: plain(name),
  text: plain(`${name} ${summary} ${statement}`),
}));

// The name itself comes first, then names that have the words, and private lemmas after the rest.
function rank(entry, words) {
  const query = words.join("_");
  const fits = [entry.key === query, entry.key.startsWith(query), words.every((word) => entry.key.includes(word))];
  return [...fits, true].indexOf(true) + (entry.kind === "private lemma" && !fits[0] ? 4 : 0);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function row({ name, kind, address, summary, statement }) {
  const details = [summary, statement].filter(Boolean).map((text) => element("small", {}, text));
  return element("a", { href: address }, name, element("span", { className: "kind" }, kind), ...details);
}

function search() {
  const words = plain(box.value).split(/\s+/).filter(Boolean);
  const found = entries.filter((entry) => words.every((word) => entry.text.includes(word)));
  found.sort((a, b) => rank(a, words) - rank(b, words));

  const rows = found.slice(0, MOST_RESULTS).map(row);
  if (found.length === 0) rows.push(element("span", {}, "Nothing has all of these words."));
  if (found.length > MOST_RESULTS) rows.push(element("span", {}, `and ${found.length - MOST_RESULTS} more`));
  results.replaceChildren(...rows.map((content) => element("li", {}, content)));
  results.hidden = words.length === 0;
}

box.addEventListener("input", search);
box.addEventListener("focus", search);
document.addEventListener("click", (event) => {
  if (event.target !== box) results.hidden = true;
});
document.addEventListener("keydown", (event) => {
  const stops = [box, ...results.querySelectorAll("a")];
  const place = stops.indexOf(document.activeElement);
  if (event.key === "/" && place !== 0) {
    box.focus();
  } else if (event.key === "Escape") {
    results.hidden = true;
  } else if (results.hidden || place < 0) {
    return;
  } else if (event.key === "Enter" && place === 0) {
    stops[1]?.click();
  } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    stops[place + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
  } else {
    return;
  }
  event.preventDefault();
});
