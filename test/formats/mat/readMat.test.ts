import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { IsolevelError } from '../../../src/core/errors.js';
import { loadHdf5 } from '../../../src/formats/hdf5.js';
import { readMat } from '../../../src/formats/mat/readMat.js';
import { doubles } from '../../../src/formats/mat/values.js';
import { writeMat } from '../../../src/formats/mat/writeMat.js';
import { char, fixture, SAVED, scalar, SPARSE_MASK } from './support.js';

beforeAll(() => loadHdf5());

const read = (bytes) => Object.fromEntries(readMat(bytes, 'a.mat'));
const header = fixture('scipy-v5').subarray(0, 128);
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const array = (flags, dims, ...rest) => {
  const body = Buffer.concat([words(6, 8, flags, 0, 5, 8, ...dims, 0x10001, 97), ...rest]);
  return Buffer.concat([words(14, body.length), body]);
};
const compressed = (bytes) => Buffer.concat([words(15, deflateSync(bytes).length), deflateSync(bytes)]);
const fileOf = (...variables) => Buffer.concat([header, ...variables]);

test.each(['scipy-v5', 'scipy-v7', 'octave-v6', 'octave-v7', 'h5py-v73'])(
  '%s holds what was saved',
  (name) => {
    const variables = read(fixture(name));
    for (const key in SAVED) expect(variables[key], key).toEqual(SAVED[key]);
    expect(variables.huge.what).toMatch(/would round/);
  },
);

test.each(['octave-v6', 'octave-v7'])("%s is read despite Octave's departures from the format", (name) => {
  const { spmask, tiny, tinies } = read(fixture(name));
  expect(tinies.elements[1].elements).toEqual([char('abc', [3, 1]), tiny]);
  expect(tinies.elements[2]).toEqual(scalar(7));
  expect([spmask, tiny]).toEqual([SPARSE_MASK, char('acbd', [2, 2])]);
});

test('big-endian numbers are widened to their class', () => {
  expect(read(fixture('big-endian'))).toEqual({ m_double: SAVED.m_double, rows: SAVED.rows, z: SAVED.z });
});

test('objects and handles are named, and spoil nothing', () => {
  expect(read(fixture('h5py-v73')).when.what).toBe('an object of class datetime');
  const { a, sp } = read(fileOf(array(16, [1, 1], words(1, 2)), fixture('scipy-v7').subarray(128)));
  expect([a.what, sp]).toEqual(['a function handle', SAVED.sp]);
});

test('what is written reads back, and has the same bytes each time', () => {
  const variables = { ...SAVED, spmask: SPARSE_MASK, faces: char('\ud83d\ud83d\ude00\ude01', [2, 2]) };
  const bytes = writeMat(Object.entries(variables));
  expect(read(bytes)).toEqual(variables);
  expect(writeMat(readMat(bytes, 'a.mat'))).toEqual(bytes);
});

test('numeric arrays are laid out byte for byte as SciPy does', () => {
  for (const name of Object.keys(SAVED).filter((key) => key.startsWith('m_'))) {
    const ours = inflateSync(writeMat([[name, SAVED[name]]]).subarray(136));
    expect(fixture('scipy-v5').includes(ours), name).toBe(true);
  }
});

test('integers round and saturate', () => {
  const value = { ...doubles([1, 4], [-2.5, 300, -300, NaN]), class: 'int8' };
  expect([...read(writeMat([['a', value]])).a.re]).toEqual([-3, 127, -128, 0]);
});

test.each([
  ['2a', scalar(1), /name of a variable/],
  ['a', doubles([2, 2], [1]), /size is 2×2, but it has 1/],
  [
    'a',
    { kind: 'cell', dims: [1, 1], elements: [{ kind: 'unsupported', what: 'a handle' }] },
    /a\{1\}: it is a handle/,
  ],
])('a variable that cannot be saved is refused: %#', (name, value, message) => {
  expect(() => writeMat([[name, value]])).toThrow(message);
});

const nested = (depth) => (depth === 0 ? words(14, 0) : array(1, [1, 1], nested(depth - 1)));

test.each([
  [Buffer.alloc(0), /empty/],
  [Buffer.from('# Created by Octave 7'), /Octave's own format.*-v7/],
  [Buffer.from('1 2\n3 4\n'), /save -ascii/],
  [header.subarray(0, 100), /header is cut short/],
  [fileOf(array(6, [2, 2], words(9, 8, 0, 0))), /byte 176: 4 numbers are needed/],
  [fileOf(array(6, [1e5, 1e5])), /10000000000 numbers.*limit/],
  [fileOf(array(1, [1e4, 1e4])), /100000000 arrays are declared/],
  [fileOf(array(2, [1e4, 1e4], words(0x40005, 32, 1, 0))), /arrays.*limit/],
  [fileOf(compressed(words(14, 4e9))), /byte 128: .*bytes.*limit/],
  [fileOf(compressed(Buffer.concat([words(14, 8), Buffer.alloc(1e6)]))), /longer than declared/],
  [fileOf(nested(200)), /nest deeper/],
  [fixture('h5py-loop'), /nest deeper/],
  [fixture('h5py-vast'), /"\/Z": .*limit/],
  [fixture('h5py-v73').subarray(0, 9000), /byte 512: .*cut short/],
])('a bad file is refused with its cause: %#', (bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});

/** The variables, or nothing after a proper refusal. */
function attempt(bytes) {
  try {
    return read(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(IsolevelError);
    expect(error.message).toMatch(/^a\.mat, (byte \d+|at ").*$/);
    return {};
  }
}

function damaged(name) {
  const bytes = fixture(name);
  const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = Buffer.from(bytes);
    for (const [offset, byte] of changes) copy[offset] = byte;
    return copy;
  });
}

test.each(['scipy-v5', 'scipy-v7', 'octave-v6', 'big-endian'])(
  '%s cut short gives no wrong value',
  (name) => {
    const bytes = fixture(name);
    const whole = read(bytes);
    const property = fc.property(fc.nat(bytes.length), (end) => {
      for (const [key, value] of Object.entries(attempt(bytes.subarray(0, end))))
        expect(value).toEqual(whole[key]);
    });
    fc.assert(property);
  },
);

test('damage to a compressed file gives no wrong value', () => {
  const whole = read(fixture('scipy-v7'));
  const property = fc.property(damaged('scipy-v7'), (bytes) => {
    for (const [key, value] of Object.entries(attempt(bytes))) expect(value).toEqual(whole[key]);
  });
  fc.assert(property, { numRuns: 200 });
});

test.each([
  ['scipy-v5', 400],
  ['octave-v6', 400],
  ['big-endian', 200],
  ['h5py-v73', 30],
])('damage to %s gives whole arrays or a located error, and harms no later read', (name, numRuns) => {
  const property = fc.property(damaged(name), (bytes) => {
    for (const { kind, dims, re } of Object.values(attempt(bytes))) {
      if (kind === 'numeric') expect(re.length).toBe(dims.reduce((a, b) => a * b));
    }
  });
  fc.assert(property, { numRuns });
  expect(read(fixture(name)).z).toEqual(SAVED.z);
});
