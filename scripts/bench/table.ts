// Figures and Markdown tables. A figure that was not measured is NaN, and shows as a dash.

export function figure(value: number, digits: number, unit: string): string {
  return Number.isNaN(value) ? "-" : value.toFixed(digits) + unit;
}

export const seconds = (value: number): string => figure(value, 2, " s");
export const megabytes = (value: number): string => figure(value, 0, " MB");
export const ratio = (value: number): string => figure(value, value < 10 ? 2 : 1, "×");

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The first column is aligned left, the others right. */
export function section(title: string, header: string[], rows: string[][]): string {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [`### ${title}\n`, ...[header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`)].join(
    "\n",
  );
}
