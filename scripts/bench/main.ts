// npm run bench [-- section …]. Exits 1 if a target is missed.
import { cpus } from 'node:os';
import type { Section } from './report.js';

const SECTIONS: Record<string, () => Promise<{ default: Section }>> = {
  evaluations: () => import('./evaluations.js'),
  overhead: () => import('./overhead.js'),
  grcar: () => import('./grcar.js'),
  chart: () => import('./chart.js'),
  async: () => import('./async.js'),
  threads: () => import('./threads.js'),
  grid: () => import('./grid.js'),
  bands: () => import('./bands.js'),
  scale: () => import('./scale.js'),
  mesh: () => import('./mesh.js'),
  cubic: () => import('./cubic.js'),
  table: () => import('./table.js'),
  trace: () => import('./trace.js'),
  surface: () => import('./surface.js'),
  queue: () => import('./queue.js'),
  journal: () => import('./journal.js'),
  import: () => import('./import.js'),
};

const known = Object.keys(SECTIONS);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`unknown section ${JSON.stringify(unknown)}; the sections are ${known.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : known) {
  const { default: section } = await SECTIONS[name]();
  console.log(`\n## ${name}: ${section.title}\n`);
  await section.run();
}
