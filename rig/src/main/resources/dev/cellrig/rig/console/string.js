// A circuit's devices as they are connected, each with its ESMC's relays.
import { el, figure, percent } from "./dom.js";

const MOST_IN_FULL = 16;
const CLOSED = { normal: ["Bus"], charging: ["Bypass", "Charge"], bypassed: ["Bypass"], isolated: [] };

function relay(name, mode) {
  const closed = CLOSED[mode].includes(name);
  return el(`li.${closed ? "closed" : "open"}`, el("span", name), el("span.contact", { "aria-hidden": "true" }), el("span", closed ? "closed" : "open"));
}

function device(module, brief) {
  const mode = module.mode ?? "fixed";
  return el(`div.module.${mode}`, { title: module.name },
    el("h3", module.id, el("span", mode)),
    el("meter", { value: module.soc ?? 0, "aria-label": `State of charge of ${module.id}` }),
    el("p", el("strong", figure(module.voltage_v, 2, "V")), el("span", percent(module.soc))),
    el("p", el("span", figure(module.current_a, 2, "A")), !brief && el("span", figure(module.temperature_degc, 1, "°C"))),
    module.mode && !brief && el("ul", ["Bus", "Bypass", "Charge"].map((name) => relay(name, mode))));
}

/** Without a layout, the devices are shown unconnected. */
export function diagram(modules, layout) {
  const byId = new Map(modules.map((module) => [module.id, module]));
  const brief = modules.length > MOST_IN_FULL;
  const branch = (part) => {
    if (typeof part === "string") return byId.has(part) && device(byId.get(part), brief);
    return part.series ? el("div.series", part.series.map(branch)) : el("div.parallel", part.parallel.map(branch));
  };
  if (!layout) return el("div.loose", modules.map((module) => device(module, brief)));
  return el("div.series", el("span.pole"), (layout.series ?? [layout]).map(branch), el("span.pole"));
}
