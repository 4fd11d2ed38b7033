// The thread of rasterise.ts, which runs the text of this file. So it is plain JavaScript, and requires nothing beside it.
/* global require */
/* eslint-disable @typescript-eslint/no-require-imports */
const { readFileSync } = require('node:fs');
const { port, done, library, wasm } = require('node:worker_threads').workerData;

async function start() {
  const { initWasm, Resvg } = require(library);
  await initWasm(readFileSync(wasm));
  return Resvg;
}

let started;
port.on('message', async ({ svg, fontPaths, family }) => {
  try {
    const Resvg = await (started ??= start());
    const fontBuffers = fontPaths.map((path) => readFileSync(path));
    const drawing = new Resvg(svg, {
      font: { fontBuffers, defaultFontFamily: family, sansSerifFamily: family },
    });
    const image = drawing.render();
    const png = image.asPng();
    image.free();
    drawing.free();
    port.postMessage({ png });
  } catch (error) {
    port.postMessage({ failure: String(error?.message ?? error) });
  }
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
