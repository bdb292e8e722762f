// The form that starts a run.
import { call } from "./api.js";
import { badge, card, clock, el, fill } from "./dom.js";
import { field, gist, scenarioChoice, standChoice, whenSettled, where } from "./form.js";

export async function startPage(root, name) {
  const catalog = await call("GET", "/api/catalog");
  const scenario = scenarioChoice(catalog, name || "hppc");
  const stand = standChoice(catalog, true);
  const soc = el("input", { id: "soc", placeholder: "As the scenario or the device says" });
  const speed = el("select", { id: "speed" }, ["1x", "10x", "100x", "1000x"].map((one) => el("option", { selected: one === "100x" }, one)), el("option", { value: "" }, "As fast as it goes"));
  const pace = field("Speed", speed);
  const params = el("div.fields");
  const description = el("p.quiet");
  const preview = el("div.stack", { role: "status" });
  const refusal = el("div", { role: "alert" });
  const submit = el("button.primary", { id: "start" });
  const isLive = () => stand.keys().virtual === false;

  function request() {
    const { virtual, ...on } = stand.keys();
    const given = [...params.querySelectorAll("[name]")].filter((input) => input.value.trim());
    return { scenario: scenario.value, ...on, soc: soc.value, params: Object.fromEntries(given.map((input) => [input.name, input.value])) };
  }

  // An empty field stands for the scenario's value, which may follow from the device or the variant.
  function showParams(checked) {
    for (const [key, value] of Object.entries(checked.params ?? {})) {
      let input = params.querySelector(`[name="${CSS.escape(key)}"]`);
      if (!input) {
        input = key === "variant" && checked.variants.length ? el("select", { name: key }, checked.variants.map((one) => el("option", one))) : el("input", { name: key });
        params.append(field(key, input, value.includes(", ") && "A list goes in [brackets]"));
      }
      if (!input.value) input.placeholder = value;
    }
  }

  const rehearse = whenSettled(async (isLatest) => {
    try {
      const checked = await call("POST", "/api/check", request());
      if (!isLatest()) return;
      if (checked.problems.length) {
        fill(preview, checked.problems.map((problem) => el("p.notice.bad", el("strong", `${where(problem)}: `), problem.message)));
        return;
      }
      fill(description, checked.description || checked.name);
      showParams(checked);
      fill(preview, el("p.quiet", "Rehearsing…"));
      const { rehearsal } = await call("POST", "/api/rehearsal", request());
      if (!isLatest() || !rehearsal) return;
      fill(preview, el("p.headline", el("strong.large", "Takes ", clock(rehearsal.time_s)), badge(rehearsal.verdict), el("span.quiet", "on the model")),
        el("p", gist(rehearsal)), el("p.quiet", checked.device), checked.notes.map((note) => el("p.notice.unsure", note.message)),
        el("p", el("a", { href: `#/editor/${encodeURIComponent(scenario.value)}` }, "Open it in the editor")));
    } catch (error) {
      fill(preview, el("p.notice.bad", error.message));
    }
  });

  function changed(event) {
    if (event?.target === scenario) params.replaceChildren();
    pace.hidden = isLive();
    submit.textContent = isLive() ? "Start on the instruments" : "Start virtually";
    fill(refusal);
    if (event?.target !== speed) rehearse();
  }

  async function start(event) {
    event.preventDefault();
    // Enter in a field must not switch real instruments on.
    if (isLive() && document.activeElement.matches("input")) return submit.focus();
    submit.disabled = true;
    try {
      const { id } = await call("POST", "/api/runs", { ...request(), virtual: !isLive(), ...(isLive() ? {} : { speed: speed.value }) });
      location.hash = `#/runs/${encodeURIComponent(id)}`;
    } catch (error) {
      fill(refusal, el("p.notice.bad", error.message));
      submit.disabled = false;
    }
  }

  submit.addEventListener("pointerdown", () => document.activeElement.blur());
  root.append(el("h1", "Start a run"), el("div.columns",
    el("form.card.stack", { oninput: changed, onsubmit: start },
      el("div.fields", field("Scenario", scenario), field("Run on", stand), field("State of charge at the start", soc), pace),
      description, el("h2", "Parameters"), params, refusal, el("div", submit)),
    card("Rehearsal", preview)));
  changed();
}
