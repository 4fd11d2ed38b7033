import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { run } from '../../src/cli/run.js';
import { folder } from '../support/scratch.js';

export { folder };

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function isolevel(line, ...more) {
  const seen = { stdout: '', stderr: '' };
  for (const name in seen)
    vi.spyOn(process[name], 'write').mockImplementation((text) => (seen[name] += text));
  vi.spyOn(console, 'log').mockImplementation((text) => process.stdout.write(text));
  await run([...line.split(' '), ...more]).finally(() => vi.restoreAllMocks());
  const status = process.exitCode ?? 0;
  process.exitCode = 0;
  return { ...seen, status };
}
