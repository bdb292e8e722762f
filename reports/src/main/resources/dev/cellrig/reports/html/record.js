// Reads what PlotData.java wrote, and answers questions about it.

const MOST_FAULT_ROWS = 6;

/** uPlot leaves a gap at null, but not at NaN. */
function unpack({ bytes, base64 }) {
  const raw = new DataView(Uint8Array.from(atob(base64), c => c.charCodeAt(0)).buffer);
  return Array.from({ length: raw.byteLength / bytes }, (_, i) => {
    const value = bytes === 8 ? raw.getFloat64(i * 8, true) : raw.getFloat32(i * 4, true);
    return Number.isFinite(value) ? value : null;
  });
}

/** The first row at or after a time, or else the last row. */
function firstAtOrAfter(time, seconds) {
  let low = 0;
  let high = time.length - 1;
  while (low < high) {
    const row = (low + high) >> 1;
    if (time[row] < seconds) low = row + 1;
    else high = row;
  }
  return low;
}

function readRecord(json) {
  const data = JSON.parse(json);
  const columns = Object.fromEntries(Object.entries(data.columns).map(([name, packed]) => [name, unpack(packed)]));
  const time = columns.time;
  const marks = [...data.marks, ...data.expected.map(mark => ({ ...mark, expected: true }))].sort((a, b) => a.at - b.at);
  const moments = [time[0], time.at(-1), ...marks.map(mark => mark.at)];
  const start = Math.min(...moments, data.steps[0]?.from ?? Infinity);
  const end = Math.max(...moments) > start ? Math.max(...moments) : start + 1;
  const steps = data.steps.map(step => ({ ...step, to: Number.isFinite(step.to) ? step.to : end }));
  const middle = steps.length / 2;

  const rowAt = seconds => firstAtOrAfter(time, seconds);

  /** A sample on a boundary belongs to the step that ends there. Parallel steps give several. */
  function stepsAt(seconds) {
    return steps.filter(step => (step.from < seconds || seconds === start) && step.from <= seconds && seconds <= step.to);
  }

  function describeSteps(row) {
    const number = columns.step?.[row];
    const known = new Set([...steps.filter(step => step.number === number), ...stepsAt(time[row])]);
    if (known.size > 0) return [...known].map(step => `Step ${step.number}: ${step.text}`).join("  |  ");
    return number == null ? "" : `Step ${number}`;
  }

  const unlisted = data.stepsOmitted > 0
    ? { from: steps[middle - 1].to, to: steps[middle].from, text: `${data.stepsOmitted} more steps` }
    : null;
  const faultNames = [...new Set(data.faults.map(fault => fault.label))];
  const faultRows = Math.min(faultNames.length, MOST_FAULT_ROWS);
  const faults = data.faults.map(fault => ({
    ...fault,
    to: Number.isFinite(fault.to) ? fault.to : end,
    row: faultNames.indexOf(fault.label) % faultRows,
  }));
  const circuit = data.circuit && readCircuit(data.circuit);
  return { columns, time, start, end, steps, unlisted, marks, faults, faultRows, circuit, limits: data.limits, rowAt, stepsAt, describeSteps };
}

/** As h:mm:ss, with so many decimals of a second, or as h:mm for a negative number of them. */
function clock(seconds, decimals) {
  const places = Math.max(0, decimals);
  const size = Number(Math.abs(seconds).toFixed(places));
  const minutes = `${seconds < 0 ? "−" : ""}${Math.floor(size / 3600)}:${String(Math.floor(size / 60) % 60).padStart(2, "0")}`;
  return decimals < 0 ? minutes : `${minutes}:${(size % 60).toFixed(places).padStart(places ? places + 3 : 2, "0")}`;
}
