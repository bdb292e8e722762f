// What is painted around the signals: steps, faults, the device's limits, and marks of failures and trips.

const RIBBON_HEIGHT = 20;
const FLAG_HEIGHT = 17;
const FAULT_HEIGHT = 18;
const EXPECTED = "#1a7040";

function xOf(plot, seconds) {
  return plot.valToPos(seconds, "x", true);
}

function inView(plot, seconds) {
  return seconds >= plot.scales.x.min && seconds <= plot.scales.x.max;
}

/** The longest start of a text that fits, or nothing if that would be too short to read. */
function fitting(ctx, text, width) {
  if (ctx.measureText(text).width <= width) return text;
  const letters = [...text];
  for (let count = Math.min(letters.length, Math.floor(width / (4 * RATIO))); count >= 14; count--) {
    const start = letters.slice(0, count).join("") + "…";
    if (ctx.measureText(start).width <= width) return start;
  }
  return "";
}

/** The steps as a band of alternating shades along the foot of a plot of their own. */
function stepRibbon(record) {
  return painting((plot, ctx, box) => {
    const height = RIBBON_HEIGHT * RATIO;
    const top = box.top + box.height - height;
    const band = (step, shade) => {
      const left = Math.max(box.left, xOf(plot, step.from));
      const width = Math.min(box.left + box.width, xOf(plot, step.to)) - left;
      if (width <= 0) return;
      ctx.fillStyle = shade;
      ctx.fillRect(left, top, Math.max(width, RATIO / 2), height);
      const room = width - 8 * RATIO;
      if (room < 6 * RATIO) return;
      const number = String(step.number ?? "");
      const label = fitting(ctx, `${number}  ${step.text}`.trim(), room) || fitting(ctx, number, room);
      ctx.fillStyle = INK;
      ctx.fillText(label, left + 4 * RATIO, top + height / 2 + RATIO / 2);
    };
    if (record.unlisted) band(record.unlisted, "#f5f6f8");
    record.steps.forEach((step, i) => band(step, i % 2 ? "#d3dae3" : "#eaeef3"));
    ctx.fillStyle = MUTED;
    ctx.textAlign = "right";
    if (record.steps.length > 0) ctx.fillText("Steps", box.left - 5 * RATIO, top + height / 2);
  });
}

/** Lines where steps begin, unless they are so many that they would hide the signal. */
function stepBoundaries(record) {
  return painting((plot, ctx, box) => {
    const seen = record.steps.filter(step => inView(plot, step.from));
    if (seen.length > box.width / RATIO / 24) return;
    ctx.strokeStyle = "#d3dae3";
    for (const step of seen) rule(ctx, xOf(plot, step.from), box.top, xOf(plot, step.from), box.top + box.height);
  });
}

function markLines(record) {
  return painting((plot, ctx, box) => {
    for (const mark of record.marks.filter(each => inView(plot, each.at))) {
      ctx.strokeStyle = mark.expected ? EXPECTED : ALARM;
      rule(ctx, xOf(plot, mark.at), box.top, xOf(plot, mark.at), box.top + box.height, [2, 3]);
    }
  });
}

/** Names the marks. Those too close to tell apart share one flag. */
function markFlags(record) {
  return painting((plot, ctx, box) => {
    const flags = [];
    for (const mark of record.marks.filter(each => inView(plot, each.at))) {
      ctx.strokeStyle = mark.expected ? EXPECTED : ALARM;
      const x = xOf(plot, mark.at);
      rule(ctx, x, box.top, x, box.top + box.height);
      if (flags.length > 0 && x - flags.at(-1).x < 110 * RATIO) flags.at(-1).marks.push(mark);
      else flags.push({ x, marks: [mark] });
    }
    for (const { x, marks } of flags) {
      const chief = marks.find(mark => mark.label === "Trip") ?? marks.find(mark => !mark.expected) ?? marks[0];
      const label = marks.length > 1 ? `${chief.label} +${marks.length - 1}` : chief.label;
      const width = ctx.measureText(label).width + 10 * RATIO;
      const left = Math.max(box.left, Math.min(x - width / 2, plot.width * RATIO - width));
      ctx.fillStyle = chief.expected ? EXPECTED : ALARM;
      ctx.fillRect(left, box.top, width, FLAG_HEIGHT * RATIO);
      ctx.fillStyle = "#fff";
      ctx.fillText(label, left + 5 * RATIO, box.top + (FLAG_HEIGHT + 1) * RATIO / 2);
    }
  });
}

function limitLines(limits, unit) {
  return painting((plot, ctx, box) => {
    for (const limit of limits.filter(each => each >= plot.scales.y.min && each <= plot.scales.y.max)) {
      const y = plot.valToPos(limit, "y", true);
      ctx.strokeStyle = ctx.fillStyle = ALARM;
      ctx.lineWidth = RATIO;
      rule(ctx, box.left, y, box.left + box.width, y, [8, 4]);
      const label = `limit ${significant(limit, 6)} ${unit}`;
      const at = [box.left + box.width / 2, y + (y - box.top < 14 * RATIO ? 8 : -7) * RATIO];
      ctx.textAlign = "center";
      ctx.strokeStyle = "#fff";
      ctx.lineWidth = 3 * RATIO;
      ctx.lineJoin = "round";
      ctx.setLineDash([]);
      ctx.strokeText(label, ...at);
      ctx.fillText(label, ...at);
    }
  });
}

const zeroLine = painting((plot, ctx, box) => {
  if (plot.scales.y.min > 0 || plot.scales.y.max < 0) return;
  ctx.strokeStyle = "#aab3be";
  const y = plot.valToPos(0, "y", true);
  rule(ctx, box.left, y, box.left + box.width, y);
});

function faultExtent(plot, box, fault) {
  const left = Math.max(box.left, xOf(plot, fault.from));
  const right = Math.min(box.left + box.width, xOf(plot, fault.to));
  return right < left ? null : { left, width: Math.max(right - left, 1.5 * RATIO) };
}

/** A wash wherever a fault is in force. One path, so that faults which overlap are no darker. */
function faultBands(record) {
  return painting((plot, ctx, box) => {
    ctx.beginPath();
    for (const extent of record.faults.map(fault => faultExtent(plot, box, fault)).filter(Boolean)) {
      ctx.rect(extent.left, box.top, extent.width, box.height);
    }
    ctx.fillStyle = "rgb(224 169 59 / 17%)";
    ctx.fill();
  });
}

/** A named bar for each fault, above the steps. Beyond a few, faults share their rows. */
function faultRibbon(record) {
  return painting((plot, ctx, box) => {
    const height = (FAULT_HEIGHT - 2) * RATIO;
    const topOf = row => box.top + box.height - (RIBBON_HEIGHT + (record.faultRows - row) * FAULT_HEIGHT) * RATIO;
    const named = new Set();
    for (const fault of record.faults) {
      const extent = faultExtent(plot, box, fault);
      if (!extent) continue;
      const top = topOf(fault.row);
      ctx.fillStyle = "#ecc573";
      ctx.fillRect(extent.left, top, extent.width, height);
      if (named.has(fault.row)) continue;
      named.add(fault.row);
      const width = ctx.measureText(fault.label).width + 4 * RATIO;
      const fits = extent.left + width < box.left + box.width;
      ctx.fillStyle = INK;
      ctx.fillText(fault.label, fits ? extent.left + 4 * RATIO : Math.max(box.left, extent.left - width), top + height / 2 + RATIO / 2);
    }
    ctx.fillStyle = MUTED;
    ctx.textAlign = "right";
    if (record.faultRows > 0) ctx.fillText("Faults", box.left - 5 * RATIO, topOf(0) + height / 2);
  });
}
