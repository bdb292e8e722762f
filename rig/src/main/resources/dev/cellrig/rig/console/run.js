// One run: live while it goes on, and its result afterwards.
import { fileLink, order, poll } from "./api.js";
import { badge, card, clock, el, figure, fill, inProgress, mayBeOn, percent, table, when } from "./dom.js";
import { plots } from "./plots.js";
import { diagram } from "./string.js";

const BENCHES = { virtual: "virtual bench", simulated: "simulated instruments", live: "real instruments", replay: "replay of a log" };

export function checkList(run) {
  return [
    el("ul.checks", run.checks.map((check) => el("li",
      el("div", el("span.name", check.name), badge(check.standing)),
      check.value
        ? el("div.quiet", el("span", el("strong", check.value), ` ${check.limit.replace("<=", "≤").replace(">=", "≥")}`), check.margin && el("span", `margin ${check.margin}`))
        : !inProgress(run) && el("div.quiet", check.message),
      check.room !== null && el("meter", { value: Math.max(0, check.room), "aria-label": "Margin as a share of the limit" })))),
    run.checks.length === 0 && el("p.quiet", "The scenario has no checks, so it cannot pass."),
    run.checks_omitted > 0 && el("p.quiet", `${run.checks_omitted} more have a wider margin.`),
  ];
}

function readings(run) {
  // Virtual time stands still at a prompt, so no reading follows the switching off.
  const past = !inProgress(run) || run.state === "silent" || (run.state === "asking" && run.mode === "virtual");
  const tile = (label, value, under) => el("div", el("dt", past ? `${label}, last read` : label), el("dd", value, el("small", under ?? "")));
  const circuit = run.modules.length > 0;
  return [
    tile(circuit ? "Bus voltage" : "Voltage", figure(run.now.voltage_v, 3, "V"), `predicted ${figure(run.now.model_voltage_v, 3, "V")}`),
    tile(circuit ? "Bus current" : "Current", figure(run.now.current_a, 3, "A"), "positive charges"),
    tile("Temperature", figure(run.now.temperature_degc, 1, "°C"), run.now.temperature_degc === null ? "not measured" : ""),
    tile(circuit ? "Lowest SOC" : "SOC", percent(run.now.soc)),
  ];
}

function outcome(run) {
  const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;
  return [
    mayBeOn(run) && el("p.notice.loud", "The bench could not be confirmed off. Current may be flowing: switch it off by hand now."),
    run.state === "silent" && el("p.notice.loud", "The run's process does not answer. Check the bench."),
    run.state === "unfinished" && el("p.notice.unsure", `This run ended without a result.${run.confirmed_off ? " Its bench was confirmed off." : ""}`),
    run.state === "paused" && el("p.notice.unsure", "Paused: the outputs are off, and the limits are still watched."),
    run.abuse && el("p.notice.unsure", "Abuse limits stand in for the device's own."),
    run.message && el(`p.notice${run.state === "refused" ? ".bad" : ""}`, sentence(run.message)),
    (run.cautions ?? []).map((caution) => el("p.notice.unsure", sentence(caution))),
  ];
}

function place(run) {
  const steps = run.steps.map((step) => el("p", el("span.quiet", `Step ${step.number} `), el("strong", step.text)));
  const left = run.left_s === undefined ? "" : `about ${clock(run.left_s)} left, by the model`;
  return [
    inProgress(run) && steps,
    inProgress(run) && el("progress", { value: run.progress?.toFixed(3) ?? false, "aria-label": "Progress" }),
    el("div.quiet", el("span", `${clock(run.time_s)} ${run.catching_up ? "read so far" : inProgress(run) ? "so far" : "in all"}`), el("span", left)),
  ];
}

const health = (one) => [one.name, [badge(one.failure ? "failing" : "answering"), one.failure && el("small", one.failure)], figure(1000 * one.age_s, 0, "ms")];

export function runPage(root, id, signal, onState) {
  let run = { id, state: "starting" };
  let asked = 0;
  const part = Object.fromEntries(["about", "state", "links", "outcome", "place", "circuit", "plots", "checks", "health", "events"].map((name) => [name, el(`div.${name}`)]));
  const title = el("h1", id);
  const tiles = el("dl.tiles");
  const pause = el("button", { type: "button", id: "pause", hidden: true, onclick: () => order(id, run.state === "paused" ? "continue" : "pause") });
  const question = el("p");
  const answer = (word) => () => order(id, "answer", { prompt: asked, answer: word });
  const prompt = el("section.prompt", { role: "alert", hidden: true }, question,
    el("button.primary", { type: "button", id: "yes", onclick: answer("yes") }, "Yes"), el("button", { type: "button", onclick: answer("no") }, "No, fail the run"));
  const circuit = card("Circuit", part.circuit);
  const instruments = card("Instruments", part.health);
  const recent = el("input", { type: "checkbox", id: "recent", onchange: () => drawCurves() });
  const plotted = el("section.card", el("div.title", el("h2", "Plots"), el("label.span", recent, "Only the latest samples")), part.plots);
  const body = el("div.stack", { hidden: true }, el("section.card.now", part.place, tiles), circuit,
    el("div.columns", plotted, el("div.stack", card("Checks", part.checks), instruments, card("Events", part.events))));
  part.state.setAttribute("role", "status");
  part.events.tabIndex = 0;
  root.append(el("div.title", el("div", el("div.headline", title, part.state), part.about), el("div.actions", pause, part.links)), prompt, part.outcome, body);
  const draw = plots(part.plots, signal);
  const drawCurves = () => draw(recent.checked ? run.recent : run.curves);
  let drawnTo = null;

  function showRecord() {
    title.textContent = run.scenario;
    fill(part.about, [run.device, run.bench, BENCHES[run.mode], when(run.started)].filter(Boolean).join(" · "));
    fill(part.links, run.verdict && el("a.button.primary", { href: fileLink(run.path, "report.html"), target: "_blank" }, "Open the report"));
    fill(part.place, ...place(run));
    fill(tiles, readings(run));
    fill(part.checks, ...checkList(run));
    fill(part.events, el("ol", run.events.map((event) => el("li", el("time", clock(event.time_s)), el("span", event.text)))));
    circuit.hidden = run.modules.length === 0;
    fill(part.circuit, diagram(run.modules, run.layout));
    instruments.hidden = !run.instruments?.length;
    fill(part.health, table(["Name", "State", "Reading's age#"], (run.instruments ?? []).map(health)));
    if (drawnTo !== run.time_s) drawCurves();
    drawnTo = run.time_s;
  }

  poll(`/api/runs/${encodeURIComponent(id)}`, signal, (latest) => {
    run = latest;
    onState(run);
    fill(part.state, badge(run.verdict ?? run.state));
    fill(part.outcome, ...outcome(run));
    document.title = `${part.state.firstChild.lastChild.textContent}: ${run.scenario ?? id}`;
    pause.hidden = !["running", "paused"].includes(run.state);
    pause.textContent = run.state === "paused" ? "Continue" : "Pause";
    prompt.hidden = !run.prompt;
    asked = run.prompt?.number ?? 0;
    fill(question, run.prompt?.question);
    body.hidden = !run.curves;
    if (run.curves) showRecord();
    return run.catching_up ? 200 : inProgress(run) ? 400 : 2000;
  }, (error) => {
    // What was shown may no longer be so. Stop still works.
    fill(part.state);
    fill(part.outcome, el("p.notice.bad", error.message));
    document.title = id;
    body.hidden = prompt.hidden = pause.hidden = true;
  });
}
