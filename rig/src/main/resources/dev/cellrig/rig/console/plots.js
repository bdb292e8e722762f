// Measured against predicted, over one time axis. A prediction is dashed.
import { clock, el } from "./dom.js";

const BLUE = "#1b5a9e";
const ORANGE = "#c8600a";
const measured = (key, label = "Measured") => ({ key, label, stroke: BLUE });
const dashed = (key, label = "Predicted") => ({ key, label, stroke: ORANGE, dash: [6, 4] });
// A row's current is that of the interval before it, however long that is.
const current = { ...measured("current_a"), paths: uPlot.paths.stepped({ align: -1 }) };
const OF_A_DEVICE = [
  { title: "Voltage", unit: "V", height: 220, lines: [measured("voltage_v"), dashed("model_voltage_v")] },
  { title: "Current", unit: "A", lines: [current] },
  { title: "Measured less predicted voltage", unit: "mV", factor: 1000, least: 2, needsReadings: true, lines: [measured("error_v", "Difference")] },
  { title: "Temperature", unit: "°C", least: 1, lines: [measured("temperature_degc"), dashed("model_temperature_degc")] },
];
const OF_A_CIRCUIT = [
  { title: "Bus voltage", unit: "V", height: 160, least: 1, lines: [measured("voltage_v"), dashed("model_voltage_v")] },
  { title: "String voltage", unit: "V", lines: [measured("string_voltage_v")] },
  { title: "Bus current", unit: "A", lines: [current] },
  { title: "State of charge", unit: "%", factor: 100, least: 1, lines: [measured("lowest_soc", "Lowest"), dashed("highest_soc", "Highest")] },
];
const TICKS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200, 86400, 172800, 864000, 8640000];
const AXIS = { stroke: "#5a6675", font: "12px system-ui, sans-serif", grid: { stroke: "#eceff3", width: 1 }, ticks: { show: false } };
const plain = (value) => String(Number(value.toPrecision(6))).replace("-", "−");

function range(panel, low, high) {
  if (low === null) return [0, 1];
  const room = Math.max(0.08 * (high - low), ((panel.least ?? 0.02) - (high - low)) / 2);
  return [low - room, high + room];
}

function make(root, panel) {
  const name = `${panel.title} / ${panel.unit}`;
  const box = el("figure", { role: "img", "aria-label": `${name} over time` }, el("figcaption", name));
  root.append(box);
  return new uPlot({
    width: root.clientWidth, height: panel.height ?? 130, padding: [6, 24, 0, 0],
    cursor: { sync: { key: "run" }, y: false, drag: { x: false } },
    scales: { x: { time: false }, y: { range: (_, low, high) => range(panel, low, high) } },
    axes: [
      { ...AXIS, size: 26, space: 80, incrs: TICKS, values: (_, ticks, __, ___, step) => ticks.map((t) => (step < 1 ? `${plain(t)} s` : clock(t))) },
      { ...AXIS, size: 52, space: 24, values: (_, ticks) => ticks.map(plain) },
    ],
    series: [{ label: "Time", value: (_, t) => (t === null ? "" : clock(t)) },
      ...panel.lines.map((line) => ({ ...line, width: 1.5, points: { show: false }, value: (_, v) => (v === null ? "" : plain(v)) }))],
  }, [], box);
}

/** Gives the function that draws a run's curves. A rehearsal has the model's alone. */
export function plots(root, signal, rehearsal = false) {
  let drawn = [];
  let kind = null;
  const resize = new ResizeObserver(() => drawn.forEach(({ plot }) => plot.setSize({ width: root.clientWidth, height: plot.height })));
  const clear = () => { drawn.forEach(({ plot }) => plot.destroy()); root.replaceChildren(); };
  resize.observe(root);
  signal.addEventListener("abort", () => { resize.disconnect(); clear(); });
  return (curves) => {
    const wanted = curves.string_voltage_v ? OF_A_CIRCUIT : OF_A_DEVICE;
    if (wanted !== kind) {
      clear();
      kind = wanted;
      const ofModel = (panel) => ({ ...panel, lines: panel.lines.filter((line) => line.label !== "Predicted").map((line) => ({ ...line, label: line.label.replace("Measured", "Predicted") })) });
      drawn = (rehearsal ? kind.filter((panel) => !panel.needsReadings).map(ofModel) : kind).map((panel) => ({ panel, plot: make(root, panel) }));
    }
    for (const { panel, plot } of drawn) {
      plot.setData([curves.time_s, ...panel.lines.map((line) => curves[line.key].map((v) => (v === null ? null : v * (panel.factor ?? 1))))]);
    }
  };
}
