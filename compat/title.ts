import { setLabel, type LabelArguments } from './graphics/setLabel.js';
import type { TextHandle } from './graphics/textHandle.js';

/** Sets the title of the axes: `title(ax?, text, 'Name', value, …)`. */
export function title(...args: LabelArguments): TextHandle {
  return setLabel('Title', args);
}
