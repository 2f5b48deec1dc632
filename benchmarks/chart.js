const WIDTH = 720;
const LEFT = 150;
const RIGHT = 60;
const TOP = 62;
const ROW = 22;

const STYLE = `text { font: 13px system-ui, sans-serif; fill: #24292f }
.title { font-size: 15px; font-weight: 600 }
.note { font-size: 12px; fill: #6e7781 }
.bar { fill: #2f81f7 }
line { stroke: #d8dee4 }
.peer { stroke: #cf222e; stroke-dasharray: 4 3 }`;

function element(name, attributes, text) {
  const list = Object.entries(attributes).map(([key, value]) => `${key}="${value}"`);
  return `<${name} ${list.join(" ")}${text === undefined ? "/>" : `>${text}</${name}>`}`;
}

/** An SVG bar chart of speed-ups, the greatest first. */
export function drawChart(results, meanRatio) {
  const sorted = results.toSorted((left, right) => right.ratio - left.ratio);
  const bottom = TOP + sorted.length * ROW;
  const height = bottom + 28;
  const limit = Math.ceil(sorted[0].ratio / 5) * 5;
  const xOf = (ratio) => Math.round(LEFT + (ratio / limit) * (WIDTH - LEFT - RIGHT));

  const ticks = [1, ...Array.from({ length: limit / 5 }, (_, index) => 5 * (index + 1))];
  const rule = (ratio, attributes) =>
    element("line", { x1: xOf(ratio), x2: xOf(ratio), y1: TOP - 4, y2: bottom, ...attributes });
  const grid = ticks.flatMap((tick) => [
    rule(tick),
    element("text", { class: "note", x: xOf(tick), y: bottom + 16, "text-anchor": "middle" }, `${tick}×`),
  ]);
  const bars = sorted.flatMap(({ name, ratio }, index) => {
    const y = TOP + index * ROW;
    return [
      element("text", { x: LEFT - 8, y: y + 13, "text-anchor": "end" }, name),
      element("rect", { class: "bar", x: LEFT, y: y + 1, width: xOf(ratio) - LEFT, height: ROW - 6, rx: 2 }),
      element("text", { x: xOf(ratio) + 6, y: y + 13 }, `${ratio.toFixed(1)}×`),
    ];
  });
  const title = "Speed of wren2js, as a multiple of the C interpreter's";
  const note = `Whole processes. The dashed line is wren_cli 0.4.0. Geometric mean: ${meanRatio.toFixed(1)}×.`;
  const content = [
    element("style", { type: "text/css" }, STYLE),
    element("rect", { width: WIDTH, height, rx: 6, fill: "#fff" }),
    element("text", { class: "title", x: 16, y: 26 }, title),
    element("text", { class: "note", x: 16, y: 44 }, note),
    ...grid,
    ...bars,
    rule(1, { class: "peer" }),
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", width: WIDTH, height, role: "img", "aria-label": title };
  return `${element("svg", root, `\n${content.join("\n")}\n`)}\n`;
}
