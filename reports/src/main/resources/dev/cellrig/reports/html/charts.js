// The analyses' charts, from what ChartData.java wrote.

const MOST_MARKERS = 60;
const WHOLE_SPACINGS = Array.from({ length: 30 }, (_, i) => [1, 2, 5][i % 3] * 10 ** Math.floor(i / 3));
// Corners, turn and radius: a circle, a square, a triangle, a diamond and an inverted triangle, so
// that lines differ without colour too.
const SHAPES = [[16, 0, 3], [4, 0.125, 3.8], [3, 0, 4.2], [4, 0, 4], [3, 0.5, 4.2]];

function markerOf([corners, turn, radius]) {
  return (ctx, x, y) => {
    ctx.beginPath();
    for (let i = 0; i < corners; i++) {
      const angle = 2 * Math.PI * (i / corners + turn);
      ctx.lineTo(x + radius * RATIO * Math.sin(angle), y - radius * RATIO * Math.cos(angle));
    }
    ctx.fill();
  };
}

/** Where every measured line has a prediction, the two share a colour. */
function styled(lines) {
  const paired = lines.filter(line => line.predicted).length * 2 === lines.length;
  return lines.map((line, i) => {
    const place = paired ? lines.slice(0, i).filter(other => other.predicted === line.predicted).length : i;
    return {
      ...line,
      colour: COLOURS[place % COLOURS.length],
      dash: line.predicted ? DASH : undefined,
      marker: line.predicted && line.points.length > 1 ? undefined : markerOf(SHAPES[place % SHAPES.length]),
    };
  });
}

function markers(lines) {
  return painting((plot, ctx) => {
    for (const line of lines.filter(each => each.marker && each.points.length <= MOST_MARKERS)) {
      ctx.fillStyle = line.colour;
      for (const [x, y] of line.points) line.marker(ctx, plot.valToPos(x, "x", true), plot.valToPos(y, "y", true));
    }
  });
}

function padded(share) {
  return (plot, min, max) => {
    // Floats hold seven digits, so a smaller spread than this is rounding.
    const margin = Math.max((max - min) * share, Math.abs(max) * (max > min ? 1e-3 : 0.05)) || 1;
    return [min - margin, max + margin];
  };
}

function drawChart(figure, chart) {
  const lines = styled(chart.lines);
  const keys = element("div", caption(figure, chart.title, chart.yUnit), "", "keys");
  const outputs = lines.map(line => key(keys, line));
  const holder = element("div", figure);
  const xTitle = chart.xUnit ? `${chart.xTitle} (${chart.xUnit})` : chart.xTitle;
  element("p", figure, xTitle, "axis-title");
  // uPlot wants one x for all lines, and the lines come from different rows.
  const all = lines.flatMap((line, index) => line.points.map(([x, y]) => ({ x, y, index }))).sort((a, b) => a.x - b.x);
  const read = plot => lines.forEach((line, i) => {
    const x = all[plot.cursor.idx]?.x;
    const nearest = line.points.reduce((a, b) => Math.abs(b[0] - x) < Math.abs(a[0] - x) ? b : a);
    outputs[i].textContent = x === undefined ? "" : `${significant(nearest[1], 4)} at ${significant(nearest[0], 4)}`;
  });
  // A count, such as the cycle, has no ticks between its whole numbers.
  const counted = !chart.xUnit && all.every(point => Number.isInteger(point.x));
  const plot = new uPlot({
    width: figure.clientWidth,
    height: 200,
    padding: [10, 10, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    scales: { x: { time: false, range: padded(0.04) }, y: { range: padded(0.1) } },
    axes: [axis({ size: 22, space: 50, ...(counted && { incrs: WHOLE_SPACINGS }) }), axis({ size: 46, space: 30 })],
    series: [{}, ...lines.map(line => ({
      stroke: line.colour,
      width: 1.5,
      dash: line.dash?.map(length => length * RATIO),
      spanGaps: true,
      points: { show: false },
    }))],
    hooks: { draw: [markers(lines)], setCursor: [read] },
  }, [all.map(point => point.x), ...lines.map((line, i) => all.map(point => point.index === i ? point.y : null))], holder);
  fit(plot, figure, (PRINT_WIDTH - 24) / 2);
}

for (const figure of document.querySelectorAll(".chart")) {
  drawChart(figure, JSON.parse(figure.querySelector("script").textContent));
}
