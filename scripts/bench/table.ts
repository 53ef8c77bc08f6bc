/** Prints a Markdown table, with the first column to the left and the figures to the right. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'));
  console.log(`\n## ${title}\n`);
  for (const row of [head, rule, ...rows]) {
    const cells = widths.map((width, column) =>
      column ? (row[column] ?? '').padStart(width) : (row[column] ?? '').padEnd(width),
    );
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log();
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}
