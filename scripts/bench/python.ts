import { execFileSync, spawnSync } from 'node:child_process';

/** The system's Python, where Debian installs the peers. */
const PYTHON = process.env.ISOLEVEL_PYTHON ?? '/usr/bin/python3';

/** Whether the peer can run. Prints a notice if not. */
export function hasPythonModule(name: string): boolean {
  if (spawnSync(PYTHON, ['-c', `import ${name}`]).status === 0) return true;
  console.log(`Skipped: ${PYTHON} can't import ${name}. Install it, or set ISOLEVEL_PYTHON.`);
  return false;
}

/** Runs a program that finds `args` as JSON in sys.argv[1] and `input` on stdin, and prints JSON. */
export function runPython<Result>(program: string, args: unknown, input?: Float64Array): Result {
  const output = execFileSync(PYTHON, ['-c', program, JSON.stringify(args)], { input, encoding: 'utf8' });
  return JSON.parse(output) as Result;
}
