// The plots over time, which share one view and one cursor.

const TIME_SPACINGS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30]
  .concat([1, 2, 5, 10, 15, 30].map(minutes => minutes * 60))
  .concat([1, 2, 3, 6, 12, 24, 48, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5].map(hours => hours * 3600));
const NARROWEST_SECONDS = 0.01;
const GUTTER = 50;
const MOST_MARK_BUTTONS = 8;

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
    if (record.circuit?.lanes.length > 0) this.addLanes(element("figure", holder, "", "lanes"));
    for (const panel of record.circuit?.panels ?? []) this.addBands(element("figure", holder, "", "bands"), panel);
    this.axisTitle = element("p", holder, "", "axis-title");
    this.addControls(section);
  }

  addRibbon(figure) {
    const record = this.record;
    this.addPlot(figure, [record.time.map(() => null)], {
      height: RIBBON_HEIGHT + record.faultRows * FAULT_HEIGHT + (record.marks.length > 0 ? FLAG_HEIGHT + 3 : 0),
      padding: [0, 14, 0, GUTTER],
      axes: [{ show: false }, { show: false }],
      series: [{}],
      yRange: () => [0, 1],
      hooks: { draw: [stepRibbon(record), faultRibbon(record), markFlags(record)] },
    });
  }

  addPanel(figure, panel, last) {
    const record = this.record;
    const legend = caption(figure, panel.title, panel.unit);
    for (const line of panel.lines) this.readouts.push({ panel, values: line.values, output: key(legend, line) });
    // The measurement is painted last, so that a dense prediction never hides it.
    const lines = [...panel.lines].reverse();
    this.addPlot(figure, lines.map(line => line.values), {
      height: panel.height + (last ? 24 : 0),
      padding: [6, 14, last ? 0 : 6, 0],
      axes: [this.timeAxis(last), axis({ size: GUTTER, space: 24 })],
      series: lines.map(line => ({
        stroke: line.colour,
        width: line.width ?? 1.25,
        dash: line.dash?.map(length => length * RATIO),
        ...(line.paths && { paths: line.paths }),
        points: { show: !line.dash && (plot => this.samplesStandApart(plot)), size: 4, width: 0, fill: line.colour },
      })),
      yRange: () => yRange(panel, Math.max(0, record.rowAt(this.view[0]) - 1), record.rowAt(this.view[1])),
      hooks: this.overlays(panel),
    });
  }

  addBands(figure, panel) {
    const { rows } = this.record.circuit;
    const legend = caption(figure, panel.title, panel.unit);
    for (const line of panel.lines) key(legend, line);
    this.addPainted(figure, panel.height, panel.endsGroup, row => bandReading(panel, row), {
      yAxis: axis({ size: GUTTER, space: 22, ...(panel.whole && { incrs: [1, 2, 5, 10, 20, 50, 100, 1e3, 1e6], space: 12 }) }),
      yRange: () => bandRange(panel, rows, this.view),
      hooks: this.overlays(panel, bandLines(panel, rows)),
    });
  }

  addLanes(figure) {
    const { lanes, rows } = this.record.circuit;
    laneKeys(caption(figure, "Modes", ""), lanes);
    this.addPainted(figure, 12 + lanes.length * LANE_HEIGHT, true, row => laneReading(lanes, row), {
      yAxis: axis({ size: GUTTER, grid: { show: false }, values: () => [] }),
      yRange: () => [0, 1],
      hooks: { drawAxes: [faultBands(this.record)], draw: [laneBars(lanes, rows), markLines(this.record)] },
    });
  }

  /** A plot over the circuit's rows, which its hooks paint. */
  addPainted(figure, height, timed, reading, { yAxis, yRange, hooks }) {
    const readings = element("p", figure, "", "readings");
    const read = plot => {
      readings.textContent = plot.cursor.left >= 0 ? reading(this.record.circuit.rows.at(plot.posToVal(plot.cursor.left, "x"))) : "";
    };
    this.addPlot(figure, [this.record.time.map(() => null)], {
      height: height + (timed ? 24 : 0),
      padding: [6, 14, timed ? 0 : 6, 0],
      axes: [this.timeAxis(timed), yAxis],
      series: [{}],
      yRange,
      hooks: { ...hooks, setCursor: [read] },
    });
  }

  overlays(panel, ...signals) {
    return {
      drawAxes: [faultBands(this.record), stepBoundaries(this.record), ...(panel.zero ? [zeroLine] : [])],
      draw: [...signals, limitLines(panel.limits, panel.unit), markLines(this.record)],
    };
  }

  timeAxis(shown) {
    return axis({
      size: shown ? 24 : 0,
      space: 88,
      incrs: TIME_SPACINGS,
      grid: { show: false },
      ticks: { show: shown, stroke: MUTED, width: 1, size: 4 },
      values: (plot, ticks, index, space, spacing) => shown ? this.timeLabels(ticks, spacing) : [],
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
        setCursor: hooks.setCursor ?? [each => this.read(each.cursor.idx)],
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
      const button = element("button", section.querySelector("#marks"), `Go to ${mark.label.toLowerCase()}`, mark.expected ? "expected" : "");
      button.dataset.at = mark.at;
    }
    for (const fault of this.record.faults.filter((each, i, all) => each.label !== all[i - 1]?.label).slice(0, MOST_FAULT_ROWS)) {
      element("button", section.querySelector("#marks"), `Go to ${fault.label}`, "injected").dataset.at = fault.from;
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
