import { contentsOf, type AxesHandle, type LabelName } from './axesHandle.js';
import { takeAxes } from './current.js';
import { refuse, setProperties } from './handle.js';
import { createText, type TextHandle, type TextValue } from './textHandle.js';

export type LabelArguments =
  [text: TextValue, ...properties: unknown[]] | [axes: AxesHandle, text: TextValue, ...properties: unknown[]];

export function setLabel(name: LabelName, args: unknown[]): TextHandle {
  const caller = name.toLowerCase();
  const [axes, [text, ...properties]] = takeAxes(args);
  if (text === undefined) refuse('MATLAB:minrhs', `${caller}: the text`, 'a string', text);
  if (properties.length % 2 === 1) {
    refuse(
      `MATLAB:${caller}:InvalidNumberOfInputs`,
      `${caller}: what follows the text`,
      'name-value pairs',
      properties,
    );
  }
  const label = contentsOf(axes).labels[name];
  // A scratch label goes first, so that a bad argument leaves the real one as it was.
  for (const handle of [createText('normal'), label])
    setProperties(caller, handle, ['String', text, ...properties]);
  return label;
}
