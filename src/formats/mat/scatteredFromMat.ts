import { gradientNames } from '../gradientNames.js';
import type { Scattered } from '../Scattered.js';
import { axesBeside, leafOf, realMatrix, type MatGridOptions } from './gridFromMat.js';
import type { MatChoice } from './MatChoice.js';

export interface MatPointOptions extends MatGridOptions {
  /** The vectors that hold the derivatives of z by x and by y. */
  gradients?: string[];
}

/** The names of x, y and z, if they are vectors of one length. */
function pickVectors(choice: MatChoice, options: MatPointOptions, isSure: boolean): string[] | undefined {
  const vectors = choice.namesOf(({ dims }) => Math.min(dims[0], dims[1]) === 1 && dims[0] * dims[1] > 2);
  const lengthOf = (name: string): number => {
    const { dims } = choice.matrix('--z', name);
    return dims[0] * dims[1];
  };
  const { x, y } = options;
  const found = vectors
    .filter((z) => z === (options.z ?? z))
    .flatMap((z) =>
      (x === undefined || y === undefined ? axesBeside(choice, z) : [[x, y]]).map((pair) => [...pair, z]),
    )
    .filter((names) => new Set(names).size === 3)
    .filter((names) =>
      names.every((name) => vectors.includes(name) && lengthOf(name) === lengthOf(names[2])),
    );
  if (found.length === 0) return undefined;
  // Beside a square matrix of their length, x and y are more likely its axes.
  const n = lengthOf(found[0][2]);
  if (!isSure && !options.z && choice.namesOf(({ dims }) => dims[0] === n && dims[1] === n).length > 0)
    return undefined;
  const derivatives = options.gradients ?? found.flatMap(([, , z]) => gradientOf(choice, z));
  const values = found.filter(([, , z]) => !derivatives.includes(z));
  const best = values.length > 1 ? values.filter(([, , z]) => /^z$/i.test(leafOf(z))) : values;
  return best.length === 1 ? best[0] : choice.fail('name the vectors to contour with --x, --y and --z');
}

function gradientOf(choice: MatChoice, z: string): string[] {
  const prefix = z.slice(0, -leafOf(z).length);
  const beside = [...choice.values.keys()].filter((name) => name === prefix + leafOf(name));
  return gradientNames(beside.map(leafOf), leafOf(z))?.map((k) => beside[k]) ?? [];
}

/** Picks vectors that list points. Undefined if there are none. `isSure` tells that no grid is wanted. */
export function scatteredFromMat(
  choice: MatChoice,
  options: MatPointOptions,
  isSure: boolean,
): Scattered | undefined {
  if (options.axes === false || (options.x === undefined) !== (options.y === undefined)) return undefined;
  const names = pickVectors(choice, options, isSure);
  if (!names) return undefined;
  const columns = names.map((name, k) => realMatrix(choice, `--${'xyz'[k]}`, name).values);
  const { length } = columns[0];
  for (const name of options.gradients ?? gradientOf(choice, names[2])) {
    const { values } = realMatrix(choice, '--gradients', name);
    if (values.length !== length)
      choice.fail(`the derivative ${name} must have ${length} values like ${names[2]}, not ${values.length}`);
    columns.push(values);
  }
  const [triangles] = choice.namesOf(({ dims }) => dims[1] === 3 && dims[0] > 1);
  const message = `the points were triangulated; if ${triangles} lists their triangles, pass --triangles ${triangles}`;
  return {
    columns,
    placeOf: (index) => `point ${index + 1}`,
    untriangulated: triangles === undefined ? undefined : { code: 'triangles-assumed', message },
  };
}
