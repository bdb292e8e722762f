// What the plots over time and the analyses' charts share: colours, axes, keys and sizing.

const RATIO = window.devicePixelRatio;
const INK = "#1c2530";
const MUTED = "#5a6675";
const GRID = "#e9ecf0";
const ALARM = "#b3261e";
// None is red, which is kept for limits and failures.
const COLOURS = ["#1b5a9e", "#d9820b", "#14806b", "#7b4fa6", "#5a6675"];
const DASH = [5, 3];
const FAMILY = getComputedStyle(document.body).fontFamily;
const PRINT_WIDTH = 680;

function element(tag, parent, text = "", className = "") {
  const made = parent.appendChild(document.createElement(tag));
  made.textContent = text;
  if (className) made.className = className;
  return made;
}

function fixed(value, decimals) {
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "").replace("-", "−");
}

function significant(value, digits) {
  return String(Number(value.toPrecision(digits))).replace("-", "−");
}

/** How many decimals it takes to write the multiples of a tick spacing. */
function decimalsOf(spacing) {
  let decimals = 0;
  while (decimals < 9 && Math.abs(spacing.toFixed(decimals) - spacing) > spacing / 1000) decimals++;
  return decimals;
}

function axis(options) {
  return {
    stroke: MUTED,
    // uPlot scales only whole numbers of pixels.
    font: `12px ${FAMILY}`,
    gap: 4,
    grid: { stroke: GRID, width: 1 },
    ticks: { show: false },
    values: (plot, ticks, index, space, spacing) => ticks.map(t => fixed(t, decimalsOf(spacing))),
    ...options,
  };
}

function caption(figure, title, unit) {
  const made = element("figcaption", figure);
  element("small", element("strong", made, title), unit);
  return made;
}

/** Adds a line's entry to a legend, and gives the place for its value under the cursor. */
function key(parent, { label, colour, dash = [], marker }) {
  const entry = element("span", parent, "", "key");
  const swatch = element("canvas", entry);
  swatch.width = 24 * RATIO;
  swatch.height = 10 * RATIO;
  const ctx = swatch.getContext("2d");
  ctx.strokeStyle = ctx.fillStyle = colour;
  ctx.lineWidth = 1.75 * RATIO;
  rule(ctx, 0, 5 * RATIO, swatch.width, 5 * RATIO, dash);
  marker?.(ctx, 12 * RATIO, 5 * RATIO);
  entry.append(label);
  const value = element("output", entry);
  value.setAttribute("aria-live", "off");
  return value;
}

function rule(ctx, x0, y0, x1, y1, dash = []) {
  ctx.setLineDash(dash.map(length => length * RATIO));
  ctx.beginPath();
  ctx.moveTo(x0, y0);
  ctx.lineTo(x1, y1);
  ctx.stroke();
}

/** A uPlot draw hook that leaves the canvas's state as uPlot remembers it. */
function painting(paint) {
  return plot => {
    const ctx = plot.ctx;
    ctx.save();
    ctx.font = `${11 * RATIO}px ${FAMILY}`;
    ctx.textAlign = "left";
    ctx.textBaseline = "middle";
    ctx.lineWidth = RATIO;
    paint(plot, ctx, plot.bbox);
    ctx.restore();
  };
}

/** Keeps a plot as wide as its figure. Paper is laid out after the last script, hence the constant. */
function fit(plot, figure, printWidth) {
  let printing = false;
  const resize = () => {
    const width = printing ? printWidth : figure.clientWidth;
    if (width > 0 && width !== plot.width) plot.setSize({ width, height: plot.height });
  };
  new ResizeObserver(() => requestAnimationFrame(resize)).observe(figure);
  addEventListener("beforeprint", () => { printing = true; resize(); });
  addEventListener("afterprint", () => { printing = false; resize(); });
}
