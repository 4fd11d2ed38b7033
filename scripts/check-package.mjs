// Installs the package outside the checkout, from `npm pack` and from a local git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'isolevel-package-'));

/** Compiled under strict TypeScript, then run. */
const CONSUMER = `
import { gridContours, IsolevelError, levelCurves, toSvg, type LevelResult } from 'isolevel';
import { contourc, contourf, exportgraphics, gcf, level, saveas } from 'isolevel/compat';
import { compareCurves } from 'isolevel/golden';

function check(what: string, holds: boolean): void {
  if (!holds) throw new Error(what + ' failed');
}
const circle: LevelResult = levelCurves('x.^2 + y.^2', { rect: [-2, 2, -2, 2], levels: 1, tol: 0.01 });
const [x, y] = circle.curves[0].points;
check('levelCurves', circle.curves.length === 1 && Math.abs(Math.hypot(x, y) - 1) < 0.01);
check('toSvg', toSvg(circle.curves).includes('<path'));
check('gridContours', gridContours({ x: [0, 1], y: [0, 1], z: [[0, 2], [0, 2]] }, [1])[0].points[0] === 0.5);
check('contourc', contourc([[0, 2], [0, 2]], [1, 1])[0][1] === 1.5);
check('level', level((x: number, y: number) => x * x + y * y, 1, [-2, 2, -2, 2], 0.1)[1] > 0);
check('exports', typeof compareCurves === 'function' && typeof IsolevelError === 'function');
contourf([[0, 1], [2, 4]]);
saveas(gcf(), 'figure.png');
exportgraphics(gcf(), 'figure.pdf');
// @ts-expect-error The declarations must be real types, not any.
export const wrong: string = circle.evaluations;
`;

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** A repository of the working tree as it stands, so that packing and building leave the checkout alone. */
function snapshot() {
  const source = join(scratch, 'source');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(source, file));
  run(source, 'git', 'init', '--quiet');
  run(source, 'git', 'add', '.');
  const identity = ['-c', 'user.name=isolevel', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];
  run(source, 'git', ...identity, 'commit', '--quiet', '--no-verify', '--message', 'Snapshot');
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
  return source;
}

function checkNothingNative(project) {
  const files = readdirSync(join(project, 'node_modules'), { recursive: true });
  assert.deepEqual(
    files.filter((file) => /\.node$|binding\.gyp$/.test(file)),
    [],
    'a native addon came along',
  );
  const { packages } = readJson(join(project, 'package-lock.json'));
  assert.deepEqual(
    Object.keys(packages).filter((name) => packages[name].hasInstallScript),
    [],
    'an install script came along',
  );
}

function checkPictures(project, name) {
  assert.match(readFileSync(join(project, `${name}.png`), 'latin1'), /^.PNG.*IEND/s);
  assert.match(readFileSync(join(project, `${name}.pdf`), 'latin1'), /^%PDF.*DejaVuSans.*%%EOF/s);
}

function checkCommand(project) {
  const isolevel = (line) => run(project, join(project, 'node_modules/.bin/isolevel'), ...line.split(' '));
  assert.equal(isolevel('--version').trim(), readJson('package.json').version);
  writeFileSync(join(project, 'f.js'), 'console.log("loaded"); export default (x, y) => x * x + y * y;');
  for (const f of ['x.^2+y.^2', 'f.js']) {
    const line = `level --f ${f} --rect -2,2,-2,2 --levels 1,2 --tol 0.05`;
    const json = isolevel(line);
    assert.equal(isolevel(`${line} --jobs 2`), json, '--jobs changed the result');
    const { curves } = JSON.parse(json);
    assert.deepEqual(
      curves.map(({ closed }) => closed),
      [true, true],
    );
  }
  writeFileSync(join(project, 'data.csv'), '1,1,1\n1,3,1\n1,1,1\n');
  isolevel('contour data.csv --levels 2 --out data.svg');
  assert.match(readFileSync(join(project, 'data.svg'), 'utf8'), /<path/);
  for (const format of ['png', 'pdf']) isolevel(`contour data.csv --filled --out data.${format}`);
  checkPictures(project, 'data');
  writeFileSync(join(project, 'script.m'), 'contour(magic(4))');
  assert.throws(() => isolevel('run script.m'), /isolevel: .*npm install --save-exact numbl@/);
  assert.throws(
    () => isolevel('worker --f x --queue redis://redis.invalid'),
    /isolevel: .*npm install bullmq@/,
  );
  assert.match(isolevel('golden --help'), /--update/);
}

function checkInstall(name, specifier) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  checkNothingNative(project);
  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  run(
    project,
    process.execPath,
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'consumer.ts',
  );
  run(project, process.execPath, 'consumer.js');
  checkPictures(project, 'figure');
  checkCommand(project);
  console.log(`Installed from ${name}: the entry points, their types and the command work.`);
}

try {
  const source = snapshot();
  run(source, 'npm', 'pack', '--pack-destination', scratch);
  checkInstall(
    'tarball',
    join(
      scratch,
      readdirSync(scratch).find((file) => file.endsWith('.tgz')),
    ),
  );
  checkInstall('git', `git+${pathToFileURL(source)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
