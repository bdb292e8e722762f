// The modes of the switched modules and the BMS's contactor, a lane each.

const LANE_HEIGHT = 30;
const LANE_GAP = 5;
// A cell of this width shows shares of time if the mode changes in it more often than can be told apart.
const CELL_WIDTH = 36;
const MOST_SPELLS_IN_A_CELL = 8;
const LONG_WIDTH = 6;
// Each state has its own lightness and hatching, so that colour is never the only cue. They stack in this order.
const STATES = {
  normal: { fill: "#dbe7f5", ink: INK },
  closed: { fill: "#dbe7f5", ink: INK, name: "contactor closed" },
  charging: { fill: "#14806b", ink: "#fff" },
  bypassed: { fill: "#f6d9a8", ink: INK, hatch: "#a86408" },
  isolated: { fill: INK, ink: "#fff", hatch: "#8793a1", backwards: true },
  open: { fill: INK, ink: "#fff", hatch: "#8793a1", backwards: true, name: "contactor open" },
};

function paintOf(state) {
  const look = STATES[state];
  if (!look.hatch) return look.fill;
  if (!look.pattern) {
    const size = Math.round(6 * RATIO);
    const ctx = Object.assign(document.createElement("canvas"), { width: size, height: size }).getContext("2d");
    ctx.fillStyle = look.fill;
    ctx.fillRect(0, 0, size, size);
    ctx.strokeStyle = look.hatch;
    ctx.lineWidth = RATIO;
    rule(ctx, 0, look.backwards ? 0 : size, size, look.backwards ? size : 0);
    look.pattern = ctx.createPattern(ctx.canvas, "repeat");
  }
  return look.pattern;
}

function laneKeys(legend, lanes) {
  for (const [state, look] of Object.entries(STATES)) {
    if (!lanes.some(lane => lane.states.some(each => each.state === state))) continue;
    const marker = (ctx, x, y) => {
      ctx.fillStyle = paintOf(state);
      ctx.fillRect(0, 0, 2 * x, 2 * y);
    };
    key(legend, { label: look.name ?? state, colour: look.fill, marker });
  }
}

/** The states of a row, each with its share of the row's time. */
function statesAt(lane, row) {
  const present = lane.states.filter(({ shares }) => shares[row] > 0);
  const all = present.reduce((sum, { shares }) => sum + shares[row], 0);
  return present.map(({ state, shares }) => [state, shares[row] / all]);
}

/** What a lane holds from one time to another: spells in one state, and stretches that are known only by their shares. */
function spellsOf(lane, rows, from, to) {
  const spells = [];
  for (let row = rows.at(from); row < rows.to.length && rows.from[row] < to; row++) {
    const spell = { from: Math.max(from, rows.from[row]), to: Math.min(to, rows.to[row]), states: statesAt(lane, row) };
    if (spell.to > spell.from && spell.states.length > 0) extend(spells, spell);
  }
  return spells;
}

function extend(spells, spell) {
  const last = spells.at(-1);
  const same = last?.to === spell.from && last.states.length === 1 && spell.states.length === 1 && last.states[0][0] === spell.states[0][0];
  if (same) last.to = spell.to;
  else spells.push(spell);
}

function blend(lane, spells) {
  const seconds = Object.fromEntries(lane.states.map(({ state }) => [state, 0]));
  for (const spell of spells) {
    for (const [state, share] of spell.states) seconds[state] += share * (spell.to - spell.from);
  }
  const all = Object.values(seconds).reduce((sum, each) => sum + each);
  const states = Object.entries(seconds).filter(([, each]) => each > 0).map(([state, each]) => [state, each / all]);
  return { from: spells[0].from, to: spells.at(-1).to, states };
}

/** Whether much of their time is in spells that are too narrow to draw, or are known only by their shares. */
function isCrowded(spells, pixelSeconds) {
  const unclear = spells.filter(({ from, to, states }) => states.length > 1 || to - from < 2 * pixelSeconds);
  const seconds = unclear.reduce((sum, { from, to }) => sum + to - from, 0);
  return spells.length > MOST_SPELLS_IN_A_CELL && seconds > (spells.at(-1).to - spells[0].from) / 6;
}

/**
 * Drawing quick changes dot by dot would give stripes that beat with the screen's, and are not in the record.
 * So the time between long spells is parted into cells, and a crowded one is blended.
 */
function visibleSpells(lane, rows, { min, max }, pixels) {
  const pixelSeconds = (max - min) / pixels;
  const long = spellsOf(lane, rows, min, max).filter(({ from, to, states }) => states.length === 1 && to - from > LONG_WIDTH * pixelSeconds);
  const between = (from, to) => {
    const cells = Math.max(1, Math.round((to - from) / pixelSeconds / CELL_WIDTH));
    const edge = cell => from + (to - from) * cell / cells;
    return Array.from({ length: cells }, (_, cell) => spellsOf(lane, rows, edge(cell), edge(cell + 1)))
      .flatMap(within => isCrowded(within, pixelSeconds) ? [blend(lane, within)] : within);
  };
  return [...long.flatMap((spell, i) => [...between(long[i - 1]?.to ?? min, spell.from), spell]), ...between(long.at(-1)?.to ?? min, max)];
}

function laneBars(lanes, rows) {
  return painting((plot, ctx, box) => {
    const pitch = box.height / lanes.length;
    const height = pitch - LANE_GAP * RATIO;
    lanes.forEach((lane, i) => {
      const top = box.top + i * pitch + LANE_GAP * RATIO / 2;
      for (const { from, to, states } of visibleSpells(lane, rows, plot.scales.x, box.width / RATIO)) {
        const left = Math.round(xOf(plot, from));
        const width = Math.round(xOf(plot, to)) - left;
        let y = top + height;
        for (const [state, share] of states) {
          // The least spell or share still gets one dot.
          const tall = Math.max(1, share * height);
          y -= tall;
          ctx.fillStyle = paintOf(state);
          ctx.fillRect(width > 0 ? left : left - 1, y, Math.max(1, width), tall);
        }
        if (states.length === 1) nameSpell(ctx, STATES[states[0][0]], states[0][0], left, width, top + height / 2);
      }
      ctx.fillStyle = INK;
      ctx.textAlign = "right";
      ctx.fillText(lane.label, box.left - 5 * RATIO, top + height / 2, box.left - 6 * RATIO);
      ctx.textAlign = "left";
    });
  });
}

function nameSpell(ctx, look, state, left, width, y) {
  const name = look.name ?? state;
  const room = ctx.measureText(name).width + 8 * RATIO;
  if (room + 4 * RATIO > width) return;
  ctx.fillStyle = look.fill;
  ctx.fillRect(left + 2 * RATIO, y - 7 * RATIO, room, 14 * RATIO);
  ctx.fillStyle = look.ink;
  ctx.fillText(name, left + 6 * RATIO, y);
}

function laneReading(lanes, row) {
  const words = states => states.map(([state, share]) => states.length > 1 ? `${Math.round(100 * share) || "<1"} % ${state}` : state);
  return lanes.map(lane => `${lane.label} ${words(statesAt(lane, row)).join(", ") || "not known"}`).join(" · ");
}
