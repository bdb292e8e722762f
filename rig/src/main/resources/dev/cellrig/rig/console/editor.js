// A scenario's text, with its errors at their lines and its rehearsal beside it.
import { call } from "./api.js";
import { badge, card, clock, el, fill } from "./dom.js";
import { field, gist, scenarioChoice, standChoice, whenSettled, where } from "./form.js";
import { plots } from "./plots.js";
import { checkList } from "./run.js";

// Unsaved text outlasts a visit to another page, and a reload.
const draftKey = (name) => `cellrig-draft:${name}`;
const read = (name) => call("GET", `/api/scenario?name=${encodeURIComponent(name)}`);

// Closing the tab would take the drafts with it.
addEventListener("beforeunload", (event) => {
  if (Object.keys(sessionStorage).some((key) => key.startsWith(draftKey("")))) event.preventDefault();
});

export async function editorPage(root, given, signal) {
  const name = given || "hppc";
  const [catalog, stored] = await Promise.all([call("GET", "/api/catalog"), read(name)]);
  const own = /\.ya?ml$/i.test(name);
  const open = scenarioChoice(catalog, name);
  const stand = standChoice(catalog, false);
  const file = el("input", { id: "file", value: own ? name : `my-${name}.yaml`, required: true });
  const text = el("textarea", { id: "text", spellcheck: "false", wrap: "off", autocapitalize: "off", "aria-label": "The scenario", "aria-describedby": "problems" });
  const gutter = el("div.gutter", { "aria-hidden": "true" });
  const problems = el("ul.problems", { id: "problems", role: "status" });
  const saved = el("span.quiet", { role: "status" });
  const result = el("div.stack", { id: "rehearsal" }, el("p.quiet", "It follows once the scenario has no errors."));
  const curves = el("div.plots");
  const checks = el("div");
  const rehearsal = card("Rehearsal on the model", el("div.stack", result, curves, checks));
  const draw = plots(curves, signal, true);
  let found = [];
  const draft = JSON.parse(sessionStorage.getItem(draftKey(name)));
  let onDisk = draft?.onDisk ?? stored.text;
  text.value = draft?.text ?? onDisk;

  const isHere = (problem) => problem.line > 0 && problem.file === (own ? name.split("/").pop() : "untitled.yaml");

  function goTo(problem) {
    const before = text.value.split("\n").slice(0, problem.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    text.focus();
    text.setSelectionRange(before + problem.column - 1, before + problem.column);
    text.scrollTop = gutter.children[problem.line - 1]?.offsetTop - text.clientHeight / 2;
  }

  function showLines() {
    const wrong = new Map(found.filter(isHere).map((problem) => [problem.line, problem.message]));
    fill(gutter, text.value.split("\n").map((_, i) => (wrong.has(i + 1) ? el("div.wrong", { title: wrong.get(i + 1) }, `✕ ${i + 1}`) : el("div", i + 1))));
    gutter.scrollTop = text.scrollTop;
  }

  function showProblems(latest) {
    found = latest;
    showLines();
    rehearsal.classList.toggle("outdated", found.length > 0);
    problems.replaceChildren(...found.map((problem) => el("li.bad",
      isHere(problem) ? el("button", { type: "button", onclick: () => goTo(problem) }, `Line ${problem.line}, column ${problem.column}`) : el("strong", where(problem)), " ", problem.message)));
    if (found.length === 0) problems.append(el("li.good", "✓ No errors"));
  }

  const check = whenSettled(async (isLatest) => {
    const request = { scenario: name, text: text.value, ...stand.keys() };
    try {
      const checked = await call("POST", "/api/check", request);
      if (!isLatest()) return;
      showProblems(checked.problems);
      if (checked.problems.length === 0) rehearse();
    } catch (error) {
      showProblems([{ file: "Not checked:", line: 0, message: error.message }]);
    }
  });

  const rehearse = whenSettled(async (isLatest) => {
    const reply = await call("POST", "/api/rehearsal", { scenario: name, text: text.value, ...stand.keys() }).catch(() => ({}));
    if (!isLatest() || !reply.rehearsal || signal.aborted) return;
    fill(result, el("p.headline", el("strong.large", "Takes ", clock(reply.rehearsal.time_s)), badge(reply.rehearsal.verdict)), el("p", gist(reply.rehearsal)),
      reply.notes.map((note) => el("p.notice.unsure", note.message)));
    fill(checks, ...checkList(reply.rehearsal));
    draw(reply.rehearsal.curves);
  });

  /** Says whether there is anything to keep. */
  function keepDraft(under) {
    const changed = text.value !== onDisk;
    sessionStorage.removeItem(draftKey(name));
    if (changed) sessionStorage.setItem(draftKey(under), JSON.stringify({ text: text.value, onDisk }));
    return changed;
  }

  function edited() {
    fill(saved, keepDraft(name) && "Not saved");
    showLines();
    check();
  }

  async function save(event) {
    event.preventDefault();
    const sent = text.value;
    const target = file.value;
    try {
      const there = target === name ? await read(name).then((reply) => reply.text, () => onDisk) : onDisk;
      if (there !== onDisk && there !== sent) {
        onDisk = there;
        throw new Error("the file has changed since it was opened. Save again to replace it, or give another name.");
      }
      await call("PUT", "/api/scenario", { scenario: target, text: sent, replace: target === name });
      onDisk = sent;
      if (keepDraft(target)) fill(saved, "Not saved");
      else fill(saved, "Saved. ", el("a", { href: `#/start/${encodeURIComponent(target)}` }, "Start it"));
      if (target !== name) location.hash = `#/editor/${encodeURIComponent(target)}`;
    } catch (error) {
      fill(saved, el("strong.alarm", `Not saved: ${error.message}`));
    }
  }

  text.addEventListener("input", edited);
  text.addEventListener("scroll", () => { gutter.scrollTop = text.scrollTop; });
  stand.addEventListener("change", check);
  open.addEventListener("change", () => { location.hash = `#/editor/${encodeURIComponent(open.value)}`; });
  root.append(el("h1", "Editor"), el("div.columns.even",
    el("section.card.stack", el("div.fields", field("Open", open), field("Rehearse on", stand)), el("div.code", gutter, text), problems,
      el("form.save", { onsubmit: save }, field("File", file), el("button", { id: "save" }, "Save"), saved)),
    rehearsal));
  edited();
}
