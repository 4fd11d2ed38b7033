// resvg's WebAssembly can only be started asynchronously, yet `saveas` must return with the file written.
// So a worker draws while the caller blocks.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { IsolevelError } from '../core/errors.js';
import { familiesIn, fontPath } from './fonts.js';

/** A blocked thread cannot hear that its worker died, so it gives up after far longer than any picture takes. */
const PATIENCE_MS = 300_000;

interface Painter {
  worker: Worker;
  port: MessagePort;
  done: Int32Array;
}

/** Kept between pictures, since starting costs more than drawing. It does not keep the process alive. */
let painter: Painter | undefined;

function startPainter(): Painter {
  const { resolve } = createRequire(import.meta.url);
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData = {
    port: port2,
    done,
    library: resolve('@resvg/resvg-wasm'),
    wasm: resolve('@resvg/resvg-wasm/index_bg.wasm'),
  };
  // As text it runs alike from the sources, the build and a test runner.
  const source = readFileSync(new URL('rasteriseWorker.cjs', import.meta.url), 'utf8');
  // The caller's loaders and --input-type would change how the source is read.
  const worker = new Worker(source, {
    eval: true,
    execArgv: [],
    env: {},
    workerData,
    transferList: [port2],
  });
  worker.unref();
  return { worker, port: port1, done };
}

/** Draws an SVG document as a PNG of the size in pixels that it states. */
export function rasterise(svg: string): Uint8Array {
  const { worker, port, done } = (painter ??= startPainter());
  Atomics.store(done, 0, 0);
  const families = familiesIn(svg);
  const fontPaths = families.flatMap((family) =>
    [false, true].flatMap((bold) => [fontPath(family, bold, false), fontPath(family, bold, true)]),
  );
  port.postMessage({ svg, fontPaths, family: families.at(-1) });
  // The notice of the last picture may come late, and wake this wait before its time.
  while (Atomics.wait(done, 0, 0, PATIENCE_MS) === 'ok');
  const reply: { png?: Uint8Array; failure?: string } | undefined = receiveMessageOnPort(port)?.message;
  if (reply?.png) return reply.png;
  // WebAssembly that has trapped is not fit for another picture.
  painter = undefined;
  void worker.terminate();
  const reason = reply?.failure?.split('\n')[0] ?? `no answer in ${PATIENCE_MS / 1000} s`;
  throw new IsolevelError('io', `cannot draw the PNG: ${reason}`);
}
