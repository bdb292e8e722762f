// What the start page and the editor share.
import { el, figure } from "./dom.js";

export const field = (label, input, hint) => el("label.field", el("span", label), input, hint && el("small", hint));

const group = (label, options) => options.length > 0 && el("optgroup", { label }, options);

export function scenarioChoice(catalog, chosen) {
  const options = (library) => catalog.scenarios.filter((one) => one.library === library).map((one) => el("option", { value: one.name, selected: one.name === chosen }, one.name));
  return el("select", { id: "scenario" }, group("Your files", options(false)), group("Library", options(true)));
}

/** A choice of what to run on. Its `keys()` are those of a request. */
export function standChoice(catalog, withInstruments) {
  const option = (key, one, more = {}) => el("option", { value: JSON.stringify({ [key]: one.name, ...more }) }, one.name);
  const select = el("select", { id: "stand" },
    el("option", { value: "{}" }, "The default virtual bench"),
    withInstruments && group("Instruments", catalog.benches.filter((one) => one.live).map((one) =>
      el("option", { value: JSON.stringify({ bench: one.name, virtual: false }) }, `${one.name}, on its instruments`))),
    group("A virtual device", catalog.devices.map((one) => option("device", one))),
    group("A bench, virtually", catalog.benches.map((one) => option("bench", one, withInstruments ? { virtual: true } : {}))));
  return Object.assign(select, { keys: () => JSON.parse(select.value) });
}

export const where = (problem) => (problem.line ? `${problem.file}, line ${problem.line}` : problem.file);

export const gist = (rehearsal) =>
  `${rehearsal.message[0].toUpperCase()}${rehearsal.message.slice(1)}. ${figure(rehearsal.discharged_ah, 3, "Ah")} out, ${figure(rehearsal.charged_ah, 3, "Ah")} in.`;

/** Does `work` once typing has paused, one at a time. It is told whether what it began with is still the latest. */
export function whenSettled(work) {
  let turn = 0;
  let running = Promise.resolve();
  return () => {
    const own = ++turn;
    setTimeout(() => { running = running.then(() => own === turn && work(() => own === turn)); }, 300);
  };
}
