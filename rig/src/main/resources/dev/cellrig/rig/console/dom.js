// Small pieces that every page uses. Users' text only ever becomes text nodes.

/** An element from a name such as "td.figure", its attributes if any, and its children. */
export function el(name, ...rest) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  if (rest[0]?.constructor === Object) {
    for (const [key, value] of Object.entries(rest.shift())) {
      if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
      else if (value !== false) node.setAttribute(key, value === true ? "" : value);
    }
  }
  node.append(...present(rest));
  return node;
}

const present = (children) => children.flat().filter((child) => child || child === 0);

/** Replaces a node's children, unless that would change nothing. So focus and selections last. */
export function fill(node, ...children) {
  const next = el("div", ...present(children));
  if (next.innerHTML !== node.innerHTML) node.replaceChildren(...next.childNodes);
}

export const card = (title, ...children) => el("section.card", el("h2", title), ...children);

/** Headings that end in "#" are of columns of figures. */
export function table(headings, rows) {
  const kind = (tag, i) => tag + (headings[i].endsWith("#") ? ".figure" : "");
  return el("table",
    el("thead", el("tr", headings.map((text, i) => el(kind("th", i), { scope: "col" }, text.replace("#", ""))))),
    el("tbody", rows.map((cells) => el("tr", cells.map((cell, i) => el(kind("td", i), { "data-label": headings[i].replace("#", "") }, cell))))));
}

const STATES = {
  PASS: ["✓", "PASS", "good"], FAIL: ["✕", "FAIL", "bad"], INCONCLUSIVE: ["?", "INCONCLUSIVE", "unsure"],
  ABORTED: ["■", "ABORTED", "plain"], ERROR: ["!", "ERROR", "broken"],
  starting: ["…", "Starting", "busy"], running: ["▶", "Running", "busy"], paused: ["‖", "Paused", "unsure"],
  asking: ["?", "Waiting for an answer", "unsure"], silent: ["!", "Not answering", "broken"],
  pending: ["…", "No summary yet", "plain"], unfinished: ["–", "No result", "plain"], refused: ["!", "Did not start", "broken"],
  holding: ["○", "Holding", "busy"], outside: ["✕", "Outside", "bad"], open: ["…", "Not met yet", "plain"], waiting: ["…", "No value yet", "plain"],
  answering: ["✓", "Answering", "good"], failing: ["!", "Failing", "bad"],
};

/** A sign and a word, so that colour is never all that tells it. */
export function badge(state) {
  const [sign, word, tone] = STATES[state] ?? ["–", state, "plain"];
  return el(`span.badge.${tone}`, el("i", { "aria-hidden": "true" }, sign), word);
}

export const inProgress = (run) => ["starting", "running", "paused", "asking", "silent"].includes(run.state);

export const mayBeOn = (run) => run.exit_code === 5 || run.confirmed_off === false;

export function clock(seconds) {
  const whole = Math.floor(seconds ?? 0);
  const two = (n) => String(Math.floor(n)).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two((whole / 60) % 60)}:${two(whole % 60)}`;
}

export const figure = (value, digits, unit) =>
  Number.isFinite(value) ? `${(Number(value.toFixed(digits)) + 0).toFixed(digits).replace("-", "−")} ${unit}` : "–";

export const percent = (share) => figure(share === null ? NaN : 100 * share, 1, "%");

export const when = (instant) => (instant ? new Date(instant).toLocaleString("sv-SE").slice(0, 16) : "");
