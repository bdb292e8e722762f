// The plots over time, which share one view and one cursor.

const TIME_SPACINGS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30]
  .concat([1, 2, 5, 10, 15, 30].map(minutes => minutes * 60))
  .concat([1, 2, 3, 6, 12, 24, 48, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5].map(hours => hours * 3600));
const NARROWEST_SECONDS = 0.01;
const GUTTER = 50;
const MOST_MARK_BUTTONS = 8;

/** `least` is the smallest span of the y axis, so that the last digit's noise never fills a plot. */
function panelsOf({ columns, limits }) {
  const measured = column => ({ column, label: "Measured", colour: COLOURS[0] });
  const predicted = column => ({ column, label: "Predicted", colour: COLOURS[1], dash: DASH, width: 2 });
  return [
    {
      title: "Voltage", unit: "V", height: 230, decimals: 4, least: 0.002,
      lines: [measured("voltage"), predicted("modelVoltage")],
      limits: [limits.minVolts, limits.maxVolts],
    },
    {
      title: "Residual", unit: "mV", factor: 1000, height: 115, decimals: 2, least: 0.2, zero: true,
      lines: [{ column: "residual", label: "Measured − predicted", colour: COLOURS[3] }],
    },
    {
      title: "Current", unit: "A", height: 125, decimals: 4, least: 0.001, zero: true,
      lines: [{ ...measured("current"), colour: COLOURS[2], paths: uPlot.paths.stepped({ align: -1 }) }],
      limits: [-limits.dischargeAmps, limits.chargeAmps],
    },
    {
      title: "Temperature", unit: "°C", height: 115, decimals: 2, least: 1,
      lines: [
        measured("temperature"),
        predicted("modelTemperature"),
        { column: "ambient", label: "Ambient", colour: MUTED, dash: [1.5, 2.5] },
      ],
      limits: [limits.minCelsius, limits.maxCelsius],
    },
  ]
    .map(panel => ({
      ...panel,
      limits: (panel.limits ?? []).filter(Number.isFinite),
      lines: panel.lines.filter(line => columns[line.column]).map(line => ({
        ...line,
        values: columns[line.column].map(value => value === null ? null : value * (panel.factor ?? 1)),
      })),
    }))
    .filter(panel => panel.lines.length > 0);
}

/** Spans the given rows, and each limit that lies within a quarter of their span. */
function yRange(panel, firstRow, lastRow) {
  let low = panel.zero ? 0 : Infinity;
  let high = panel.zero ? 0 : -Infinity;
  for (const { values } of panel.lines) {
    for (const value of values.slice(firstRow, lastRow + 1).filter(each => each !== null)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  if (low > high) return [0, 1];
  const reach = Math.max(high - low, panel.least) / 4;
  const near = panel.limits.filter(limit => limit >= low - reach && limit <= high + reach);
  low = Math.min(low, ...near);
  high = Math.max(high, ...near);
  const half = Math.max(high - low, panel.least) * 0.58;
  return [(low + high) / 2 - half, (low + high) / 2 + half];
}

class Timeline {
  constructor(section, record) {
    this.record = record;
    this.view = [record.start, record.end];
    this.plots = [];
    this.readouts = [];
    this.cursorLine = section.querySelector("#cursor");
    this.hint = this.cursorLine.textContent;
    const holder = section.querySelector("#panels");
    const panels = panelsOf(record);
    if (record.steps.length > 0 || record.marks.length > 0) this.addRibbon(element("figure", holder));
    panels.forEach((panel, i) => this.addPanel(element("figure", holder), panel, i === panels.length - 1));
    this.axisTitle = element("p", holder, "", "axis-title");
    this.addControls(section);
  }

  addRibbon(figure) {
    const record = this.record;
    this.addPlot(figure, [record.time.map(() => null)], {
      height: RIBBON_HEIGHT + (record.marks.length > 0 ? FLAG_HEIGHT + 3 : 0),
      padding: [0, 14, 0, GUTTER],
      axes: [{ show: false }, { show: false }],
      series: [{}],
      yRange: () => [0, 1],
      hooks: { draw: [stepRibbon(record), markFlags(record)] },
    });
  }

  addPanel(figure, panel, last) {
    const record = this.record;
    const legend = caption(figure, panel.title, panel.unit);
    for (const line of panel.lines) this.readouts.push({ panel, values: line.values, output: key(legend, line) });
    const timeAxis = axis({
      size: last ? 24 : 0,
      space: 88,
      incrs: TIME_SPACINGS,
      grid: { show: false },
      ticks: { show: last, stroke: MUTED, width: 1, size: 4 },
      values: (plot, ticks, index, space, spacing) => last ? this.timeLabels(ticks, spacing) : [],
    });
    // The measurement is painted last, so that a dense prediction never hides it.
    const lines = [...panel.lines].reverse();
    this.addPlot(figure, lines.map(line => line.values), {
      height: panel.height + (last ? 24 : 0),
      padding: [6, 14, last ? 0 : 6, 0],
      axes: [timeAxis, axis({ size: GUTTER, space: 24 })],
      series: lines.map(line => ({
        stroke: line.colour,
        width: line.width ?? 1.25,
        dash: line.dash?.map(length => length * RATIO),
        ...(line.paths && { paths: line.paths }),
        points: { show: !line.dash && (plot => this.samplesStandApart(plot)), size: 4, width: 0, fill: line.colour },
      })),
      yRange: () => yRange(panel, Math.max(0, record.rowAt(this.view[0]) - 1), record.rowAt(this.view[1])),
      hooks: {
        drawAxes: [stepBoundaries(record), ...(panel.zero ? [zeroLine] : [])],
        draw: [limitLines(panel.limits, panel.unit), markLines(record)],
      },
    });
  }

  addPlot(figure, columns, { series, yRange, hooks, ...options }) {
    const plot = new uPlot({
      ...options,
      width: figure.clientWidth,
      legend: { show: false },
      scales: { x: { time: false, range: () => this.view }, y: { range: yRange } },
      series: [{}, ...series],
      cursor: {
        y: false,
        sync: { key: "time" },
        drag: { x: true, y: false, setScale: false, dist: 4 },
        bind: { dblclick: () => () => this.show(this.record.start, this.record.end) },
      },
      hooks: {
        ...hooks,
        setSelect: [each => this.showSelection(each)],
        setCursor: [each => this.read(each.cursor.idx)],
      },
    }, [this.record.time, ...columns], figure);
    fit(plot, figure, PRINT_WIDTH);
    this.plots.push(plot);
  }

  addControls(section) {
    const relative = (from, to) => {
      const [start, end] = this.view;
      this.show(start + from * (end - start), start + to * (end - start));
    };
    const moves = {
      whole: () => this.show(this.record.start, this.record.end),
      in: () => relative(0.3, 0.7),
      out: () => relative(-0.75, 1.75),
      earlier: () => relative(-0.5, 0.5),
      later: () => relative(0.5, 1.5),
    };
    for (const mark of this.record.marks.slice(0, MOST_MARK_BUTTONS)) {
      const button = element("button", section.querySelector("#marks"), `Go to ${mark.label.toLowerCase()}`);
      button.dataset.at = mark.at;
    }
    section.querySelector(".controls").hidden = false;
    document.addEventListener("click", event => {
      const { move, at, step } = event.target.closest("[data-move], [data-at], [data-step]")?.dataset ?? {};
      if (move) moves[move]();
      if (at) this.showMoment(Number(at));
      if (step) this.showAround(this.record.steps.find(each => each.number === Number(step)));
    });
  }

  samplesStandApart(plot) {
    return this.record.rowAt(this.view[1]) - this.record.rowAt(this.view[0]) < plot.width / 7;
  }

  timeLabels(ticks, spacing) {
    const short = this.record.end <= 600;
    this.axisTitle.textContent = `Test time (${short ? "s" : spacing >= 60 ? "h:mm" : "h:mm:ss"})`;
    const decimals = decimalsOf(spacing);
    return ticks.map(tick => short ? fixed(tick, decimals) : clock(tick, spacing >= 60 ? -1 : decimals));
  }

  /** Shows a stretch of time, moved and cut so that it lies within the run. */
  show(from, to) {
    const { start, end } = this.record;
    const span = Math.min(end - start, Math.max(to - from, NARROWEST_SECONDS));
    const min = Math.max(start, Math.min((from + to - span) / 2, end - span));
    this.view = [min, min + span];
    for (const plot of this.plots) plot.setScale("x", { min, max: min + span });
  }

  showSelection(plot) {
    const { left, width } = plot.select;
    if (width < 1) return;
    const [from, to] = [plot.posToVal(left, "x"), plot.posToVal(left + width, "x")];
    for (const each of this.plots) each.setSelect({ left: 0, width: 0 }, false);
    this.show(from, to);
  }

  /** Shows the step that holds a moment if that is a close view, and else the samples around it. */
  showMoment(seconds) {
    const { time, rowAt, stepsAt } = this.record;
    const step = stepsAt(seconds).at(-1);
    if (step && step.to > step.from && rowAt(step.to) - rowAt(step.from) <= 1000) return this.showAround(step);
    const row = rowAt(seconds);
    const reach = Math.max(seconds - time[Math.max(0, row - 50)], time[Math.min(time.length - 1, row + 50)] - seconds);
    this.show(seconds - reach, seconds + reach);
  }

  showAround({ from, to }) {
    const margin = (to - from) * 0.3 || 1;
    this.show(from - margin, to + margin);
  }

  read(row) {
    const over = row != null;
    for (const { panel, values, output } of this.readouts) {
      output.textContent = !over ? "" : values[row] === null ? "no value" : `${fixed(values[row], panel.decimals)} ${panel.unit}`;
    }
    this.cursorLine.classList.toggle("reading", over);
    this.cursorLine.textContent = over
      ? [this.timeReading(this.record.time[row]), this.record.describeSteps(row)].filter(Boolean).join(" · ")
      : this.hint;
  }

  timeReading(seconds) {
    return this.record.end <= 600 ? `${fixed(seconds, 3)} s` : clock(seconds, 3);
  }
}

if (document.getElementById("record")) {
  new Timeline(document.getElementById("timeline"), readRecord(document.getElementById("record").textContent));
}
