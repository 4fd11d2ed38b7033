import { setLabel, type LabelArguments } from './graphics/setLabel.js';
import type { TextHandle } from './graphics/textHandle.js';

/** Labels the z axis, which is drawn in a 3-D view: `zlabel(ax?, text, 'Name', value, …)`. */
export function zlabel(...args: LabelArguments): TextHandle {
  return setLabel('ZLabel', args);
}
