import { setLabel, type LabelArguments } from './graphics/setLabel.js';
import type { TextHandle } from './graphics/textHandle.js';

/** Labels the x axis: `xlabel(ax?, text, 'Name', value, …)`. */
export function xlabel(...args: LabelArguments): TextHandle {
  return setLabel('XLabel', args);
}
