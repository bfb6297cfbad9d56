// An SVG bar chart. It has no background, and its mid-tones read on light pages and on dark ones.
import { geometricMean, ratio } from "./table.js";

export interface Bar {
  name: string;
  /** The time of the compiled program over that of its hand-written twin. */
  ratio: number;
}

const INK = "#768390";
const BLUE = "#4184e4";
const AMBER = "#c98a1b";

const WIDTH = 680;
const LEFT = 132;
const RIGHT = 60;
const TOP = 56;
const ROW = 20;

function text(x: number, y: number, anchor: string, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}"${attributes}>${content}</text>`;
}

export function barChart(measured: Bar[]): string {
  const mean = { name: "geometric mean", ratio: geometricMean(measured.map((bar) => bar.ratio)) };
  const bars = [...measured.toSorted((a, b) => a.ratio - b.ratio), mean];
  const longest = Math.max(1.5, ...bars.map((bar) => bar.ratio));
  const xOf = (value: number): number => Math.round(LEFT + (value / longest) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + bars.length * ROW + ROW / 2;
  const title = "Time of compiled CY against hand-written JavaScript (shorter is better)";

  const rows = bars.flatMap((bar, index) => {
    const y = TOP + index * ROW + (bar === mean ? ROW / 2 : 0);
    const [colour, weight] = bar === mean ? [AMBER, ' font-weight="600"'] : [BLUE, ""];
    return [
      text(LEFT - 8, y + 12, "end", bar.name, weight),
      `<rect x="${LEFT}" y="${y + 1}" width="${xOf(bar.ratio) - LEFT}" height="14" rx="2" fill="${colour}"/>`,
      // A figure never crosses the line of the twin.
      text(xOf(Math.max(bar.ratio, 1)) + 6, y + 12, "start", ratio(bar.ratio), weight),
    ];
  });
  const size = `width="${WIDTH}" height="${bottom + 8}" viewBox="0 0 ${WIDTH} ${bottom + 8}"`;
  const font = `font-family="system-ui, sans-serif" font-size="12" fill="${INK}"`;
  const elements = [
    `<title>${title}</title>`,
    text(WIDTH / 2, 20, "middle", title, ' font-size="14" font-weight="600"'),
    ...rows,
    `<path d="M${xOf(1)} ${TOP - 6}V${bottom}" stroke="${INK}" stroke-dasharray="3 3"/>`,
    text(xOf(1), TOP - 12, "middle", "by hand"),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${size} ${font}>\n  ${elements.join("\n  ")}\n</svg>\n`;
}
