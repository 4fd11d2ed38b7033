import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import type { Socket } from 'node:net';

export const IS_WINDOWS = process.platform === 'win32';

/**
 * Waits for the end of its input, then ends the sessions named on the last line: SIGTERM, so that
 * launchers such as mpirun can clean up, and SIGKILL after a second. Where /proc exists it also
 * finds the descendants that left their process group, as those under `timeout` or `setsid` do.
 */
const SCRIPT = `
sessions=
while read -r line; do sessions=$line; done
[ -n "$sessions" ] || exit 0
look() {
  found=
  if [ ! -r /proc/self/stat ]; then
    for id in $sessions; do kill -s 0 -- "-$id" && found="$found -$id"; done
    return
  fi
  before=none
  while [ "$before" != "$found" ]; do
    before=$found
    for file in /proc/[0-9]*/stat; do
      read -r line < "$file" || continue
      pid=\${line%% *}
      set -- \${line##*) }
      [ "$1" = Z ] && continue
      case "$found " in *" $pid "*) continue ;; *" $2 "*) sessions="$sessions $4" ;; esac
      case " $sessions " in *" $4 "*) found="$found $pid" ;; esac
    done
    [ -n "$found" ] || return
  done
}
for signal in TERM 0 0 0 0 0 0 0 0 0 0 KILL KILL KILL; do
  look
  [ -n "$found" ] || exit 0
  kill -s $signal -- $found
  if [ $signal = TERM ]; then sleep 0.02; else sleep 0.1; fi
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
