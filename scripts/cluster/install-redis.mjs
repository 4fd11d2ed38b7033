// Installs Debian's redis-server unless one is on the PATH.
import { spawnSync } from 'node:child_process';

if (spawnSync('redis-server', ['--version']).error) {
  console.error('Installing redis-server…');
  const asRoot = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  for (const step of [['update'], ['install', '--yes', '--no-install-recommends', 'redis-server']]) {
    const [program, ...args] = [...asRoot, 'apt-get', ...step];
    if (spawnSync(program, args, { stdio: ['inherit', 2, 2] }).status === 0) continue;
    console.error(`apt-get ${step[0]} failed: put redis-server on the PATH and try again`);
    process.exit(1);
  }
}
