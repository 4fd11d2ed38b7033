// numbl's operators on long arrays, done by the vector kernels. The values are the same to the last bit.
import { combine, complexTimes, type Operand, type Operation } from '../../linalg/kernels/entrywise.js';

/** For shorter arrays, numbl's own loops are quicker than the copying. */
const SHORTEST = 100;
/** By numbl's numbers for them. */
const ARITHMETIC: Operation[] = ['+', '-', '*', '/'];
const COMPARISONS: Operation[] = ['==', '~=', '<', '<=', '>', '>='];

type Part = Float64Array;

const ofArrays = (operations: Operation[]) => (code: number, _: number, a: Part, b: Part, out: Part) =>
  combine(operations[code], a, b, out);

const withNumber =
  (operations: Operation[]) => (code: number, _: number, x: number, a: Part, isFirst: boolean, out: Part) =>
    combine(operations[code], isFirst ? x : a, isFirst ? a : x, out);

/** Anything but a division. */
function complex(code: number, a: Operand[], b: Operand[], re: Part, im: Part): void {
  const operation = ARITHMETIC[code];
  if (operation === '*') return complexTimes(a, b, re, im);
  combine(operation, a[0], b[0], re);
  combine(operation, a[1], b[1], im);
}

const entries = {
  tensorOpRealBinary: ofArrays(ARITHMETIC),
  tensorOpRealComparison: ofArrays(COMPARISONS),
  tensorOpRealScalarBinary: withNumber(ARITHMETIC),
  tensorOpRealScalarComparison: withNumber(COMPARISONS),
  tensorOpComplexBinary(
    code: number,
    _: number,
    aRe: Part,
    aIm: Part | null,
    bRe: Part,
    bIm: Part | null,
    re: Part,
    im: Part,
  ) {
    complex(code, [aRe, aIm ?? 0], [bRe, bIm ?? 0], re, im);
  },
  tensorOpComplexScalarBinary(
    code: number,
    _: number,
    x: number,
    y: number,
    aRe: Part,
    aIm: Part | null,
    isFirst: boolean,
    re: Part,
    im: Part,
  ) {
    const [a, b] = [
      [x, y],
      [aRe, aIm ?? 0],
    ];
    complex(code, isFirst ? a : b, isFirst ? b : a, re, im);
  },
  tensorOpComplexAbs: (_: number, re: Part, im: Part | null, out: Part) =>
    combine('modulus', re, im ?? 0, out),
};

const isLong = (_: number, length: number): boolean => length >= SHORTEST;
const isLongWithoutDivision = (code: number, length: number): boolean =>
  length >= SHORTEST && ARITHMETIC[code] !== '/';

export const longArrays = {
  name: 'isolevel-long-arrays',
  priority: 1,
  entries,
  accepts: {
    tensorOpRealBinary: isLong,
    tensorOpRealComparison: isLong,
    tensorOpRealScalarBinary: isLong,
    tensorOpRealScalarComparison: isLong,
    tensorOpComplexBinary: isLongWithoutDivision,
    tensorOpComplexScalarBinary: isLongWithoutDivision,
    tensorOpComplexAbs: (length: number) => length >= SHORTEST,
  },
};
