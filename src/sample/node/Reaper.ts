import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import type { Socket } from 'node:net';

export const IS_WINDOWS = process.platform === 'win32';

/**
 * Waits for the end of its input, then ends the sessions named on the last line: SIGTERM, so that
 * launchers such as mpirun can clean up, and SIGKILL after a second. Where /proc exists it also
 * finds the descendants that left their process group, as those under `timeout` or `setsid` do.
 */
const SCRIPT = `
roots=
while read -r line; do roots=$line; done
[ -n "$roots" ] || exit 0
family() {
  [ -r /proc/self/stat ] && cat /proc/[0-9]*/stat | awk -v roots="$roots" '
    { pid = $1; sub(/.*[)] /, ""); if ($1 != "Z") { parent[pid] = $2; session[pid] = $4 } }
    END {
      for (n = split(roots, list); n > 0; n--) ours[list[n]]
      do {
        grew = 0
        for (pid in parent) if (!(pid in shown) && (parent[pid] in ours || session[pid] in ours)) {
          ours[pid]; shown[pid]; grew = 1; printf " %s", pid
        }
      } while (grew)
    }' && return
  for id in $roots; do kill -s 0 -- "-$id" && echo "-$id"; done
}
for step in TERM:0.02 0:0.2 0:0.8 KILL:0.02 KILL:0.2 KILL:0; do
  found=$(family)
  [ -n "$found" ] || exit 0
  case $found in -*) ;; *) roots="$roots$found" ;; esac
  kill -s \${step%:*} -- $found
  sleep \${step#*:}
done`;

/**
 * Sees that programs end, with all their descendants. Each program leads a session of its own. A
 * small shell holds the list of them and acts when its input closes, which the system does for us
 * however this process dies. So no signal handler is installed in the user's process.
 */
export class Reaper {
  private readonly leaders = new Set<number>();
  private watcher: ChildProcess | undefined;

  /** Call before starting a program, so that it is watched from its first moments. */
  prepare(): void {
    if (this.watcher || IS_WINDOWS) return;
    this.watcher = startScript();
    this.watcher.unref();
    (this.watcher.stdin as Socket | null)?.unref();
    process.on('exit', this.stopAllNow);
  }

  add(leader: number): void {
    this.leaders.add(leader);
    this.tell();
  }

  /** Drops a program that has ended, and kills what is left of its process group. */
  forget(leader: number): void {
    try {
      if (!IS_WINDOWS) process.kill(-leader, 'SIGKILL');
    } catch {
      // Nothing was left.
    }
    this.leaders.delete(leader);
    this.tell();
  }

  async stop(leader: number): Promise<void> {
    const killer = IS_WINDOWS
      ? spawn('taskkill', ['/pid', `${leader}`, '/t', '/f'], { stdio: 'ignore', windowsHide: true })
      : startScript();
    killer.stdin?.end(`${leader}\n`);
    await endOf(killer);
  }

  async close(): Promise<void> {
    const { watcher } = this;
    this.watcher = undefined;
    process.off('exit', this.stopAllNow);
    if (watcher?.pid === undefined || watcher.exitCode !== null || watcher.signalCode !== null) return;
    watcher.ref();
    watcher.stdin?.end();
    await endOf(watcher);
  }

  private tell(): void {
    this.watcher?.stdin?.write(this.list());
  }

  private list(): string {
    return `${[...this.leaders].join(' ')}\n`;
  }

  /** The watcher would do this too, but only after this process has gone. */
  private readonly stopAllNow = (): void => {
    if (this.leaders.size > 0) spawnSync('/bin/sh', ['-c', SCRIPT], { input: this.list() });
  };
}

function startScript(): ChildProcess {
  const shell = spawn('/bin/sh', ['-c', SCRIPT], { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  // Without a shell, `forget` still kills the process group.
  shell.on('error', () => {});
  shell.stdin?.on('error', () => {});
  return shell;
}

function endOf(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
}
