export interface Section {
  title: string;
  run(): void | Promise<void>;
}

/** The least time of several runs in ms: other load on the machine only ever adds to it. */
export function bestTime(runs: number, work: () => unknown): number {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** The least processor time of several runs in ms, for runs long enough that other load spoils them all by the clock. */
export function cpuTime(runs: number, work: () => unknown): number {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1000);
  }
  return best;
}

/** The text for a target's column. A miss also fails the run. */
export function verdict(target: string, met: boolean): string {
  if (!met) process.exitCode = 1;
  return `${target}: ${met ? 'met' : 'MISSED'}`;
}

/** Prints a Markdown table whose headings are the keys of the rows. */
export function printTable(rows: Record<string, string | number>[]): void {
  const keys = Object.keys(rows[0]);
  const lines = [keys, keys.map(() => '---'), ...rows.map((row) => keys.map((key) => String(row[key])))];
  const widths = keys.map((_, k) => Math.max(...lines.map((line) => line[k].length)));
  for (const line of lines) console.log(`| ${line.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`);
}
