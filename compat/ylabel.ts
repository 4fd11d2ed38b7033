import { setLabel, type LabelArguments } from './graphics/setLabel.js';
import type { TextHandle } from './graphics/textHandle.js';

/** Labels the y axis: `ylabel(ax?, text, 'Name', value, …)`. */
export function ylabel(...args: LabelArguments): TextHandle {
  return setLabel('YLabel', args);
}
