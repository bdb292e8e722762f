// The plots of the terminals' own signals, and the range of any plot's y axis.

/** `least` is the smallest span of the y axis, so that the last digit's noise never fills a plot. */
function panelsOf({ columns, limits, circuit }) {
  const measured = column => ({ column, label: "Measured", colour: COLOURS[0] });
  const predicted = column => ({ column, label: "Predicted", colour: COLOURS[1], dash: DASH, width: 2 });
  return [
    {
      title: circuit?.bus ? "Bus voltage" : "Voltage", unit: "V", height: circuit?.bus ? 150 : 230, decimals: 4, least: 0.002,
      lines: [measured("voltage"), predicted("modelVoltage")],
      limits: [limits.minVolts, limits.maxVolts],
    },
    {
      title: "Residual", unit: "mV", factor: 1000, height: 115, decimals: 2, least: 0.2, zero: true,
      lines: [{ column: "residual", label: "Measured − predicted", colour: COLOURS[3] }],
    },
    {
      title: circuit?.bus ? "Bus current" : "Current", unit: "A", height: 125, decimals: 4, least: 0.001, zero: true,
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
