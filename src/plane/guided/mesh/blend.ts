import { distance, type Point } from '../../../core/point.js';
import type { Domain } from '../Domain.js';
import { type Jet, type Model, ROUGH, SMOOTH, valueAt } from '../model/Model.js';
import type { Site } from './Site.js';

/** A point with the model's value and gradient. */
export type Node = Point & Jet;

/** f is taken to lie within this many standard deviations of the model. */
const CONFIDENCE = 2.5;

/** A corner between samples lies about this share of distance × turn from the model's rounded curve… */
const CORNER_SHARE = 0.5;
/** …but where the model is surer than this many times that, the turn is a true arc. By roughness. */
const CORNER_CAP = [1, 3, 4];
/** A slope is of no use once its own relative error reaches this. */
const UNSURE_SLOPE = 0.5;

/** A deviation is costly, and one that weighs less than this would change little. */
const LEAST_WEIGHT = 0.2;

const weights = new Float64Array(3);
const values = new Float64Array(3);

/** The squares of the barycentric coordinates on an edge or in a triangle, scaled to sum to 1. */
function weigh(sites: Site[], { x, y }: Point): void {
  const count = sites.length;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const p = sites[(i + 1) % count];
    const q = sites[(i + 2) % count];
    weights[i] =
      count === 3 ? ((p.x - x) * (q.y - y) - (p.y - y) * (q.x - x)) ** 2 : (p.x - x) ** 2 + (p.y - y) ** 2;
    sum += weights[i];
  }
  for (let i = 0; i < count; i++) weights[i] = sum > 0 ? weights[i] / sum : 1 / count;
}

/** The model of f: the patches of an edge's or a triangle's sites, blended so that it is continuous. */
export function blend(sites: Site[], point: Point): Node {
  const node = { x: point.x, y: point.y, value: 0, gx: 0, gy: 0 };
  if (sites[0].model === sites[1]?.model && sites[0].model === sites[sites.length - 1].model) {
    weights.fill(0)[0] = 1;
    node.value = values[0] = sites[0].model!.addGradient(node, 1, point.x, point.y);
    return node;
  }
  weigh(sites, point);
  for (let i = 0; i < sites.length; i++)
    values[i] = sites[i].model!.addGradient(node, weights[i], point.x, point.y);
  // Summed as differences, a constant stays exactly constant.
  node.value = values[0];
  for (let i = 1; i < sites.length; i++) node.value += weights[i] * (values[i] - values[0]);
  return node;
}

/** The model at a point, with a bound on its error: what each patch admits, plus their disagreement. */
export function probe(sites: Site[], point: Point): { node: Node; error: number } {
  const node = blend(sites, point);
  let disagreement = 0;
  let deviations = 0;
  let counted = 0;
  for (let i = 0; i < sites.length; i++) {
    if (weights[i] > 0) disagreement += weights[i] * Math.abs(values[i] - node.value);
    if (weights[i] < LEAST_WEIGHT) continue;
    deviations += weights[i] * sites[i].model!.deviation(point.x, point.y);
    counted += weights[i];
  }
  return { node, error: (CONFIDENCE * deviations) / counted + disagreement };
}

/**
 * Enlarges how far a curve may be from the model's at `node`, where a kink is suspected. The standard
 * deviation assumes that f bends evenly, and a kink does all its bending in one place.
 */
export function allowForKinks(shift: number, node: Node, sites: Site[]): number {
  const roughness = sites.reduce((most, { model }) => Math.max(most, model!.roughness), 0);
  if (roughness === SMOOTH) return shift;
  const nearest = sites.reduce((p, q) => (distance(q, node) < distance(p, node) ? q : p));
  const gap = distance(nearest, node);
  if (gap === 0) return shift;
  const angle = Math.abs(Math.atan2(node.gy, node.gx) - Math.atan2(nearest.gy, nearest.gx));
  const corner = CORNER_SHARE * gap * Math.min(angle, 2 * Math.PI - angle);
  const unsure = roughness === ROUGH ? shift / Math.max(0, 1 - shift / gap / UNSURE_SLOPE) : shift;
  return Math.max(Math.min(corner, CORNER_CAP[roughness] * shift), unsure);
}

/** Places on the unit circle, enough to fall into all but a sharp wedge. */
const RING = Array.from({ length: 16 }, (_, k) => ({
  x: Math.cos(((k + 0.3) * Math.PI) / 8),
  y: Math.sin(((k + 0.3) * Math.PI) / 8),
}));

/** Whether a model is sure that a curve passes within `radius` of a point. */
export function hasCurveWithin(
  model: Model,
  centre: Point,
  radius: number,
  level: number,
  domain: Domain,
): boolean {
  const ring = RING.map(({ x, y }) => {
    const point = domain.clamp({ x: centre.x + radius * x, y: centre.y + radius * y });
    return { ...point, excess: valueAt(model, point) - level };
  }).sort((p, q) => p.excess - q.excess);
  const [low, high] = [ring[0], ring[ring.length - 1]];
  return (
    -low.excess > CONFIDENCE * model.deviation(low.x, low.y) &&
    high.excess > CONFIDENCE * model.deviation(high.x, high.y)
  );
}
