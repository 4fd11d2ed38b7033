import { checkPositive } from '../../src/core/check.js';
import { badArgument } from '../../src/core/errors.js';
import { checkText } from '../../src/figure/check.js';
import type { StyledText } from '../../src/figure/model.js';
import { createHandle } from './handle.js';
import { colorOr, cssColor, oneOf, PIXELS_PER_POINT, type Color } from './values.js';

/** A list is one line an item. */
export type TextValue = string | number | readonly (string | number)[];

export interface TextHandle {
  readonly Type: 'text';
  String: TextValue;
  Color: Color;
  FontSize: number;
  FontWeight: 'normal' | 'bold';
  FontAngle: 'normal' | 'italic';
}

function checkString(name: string, value: unknown): TextValue {
  const lines: unknown[] = Array.isArray(value) ? value : [value];
  if (!lines.every((line) => typeof line === 'string' || typeof line === 'number')) {
    throw badArgument(name, 'a string, a number or a list of lines', value);
  }
  checkText(name, lines.join('\n'));
  return Array.isArray(value) ? Object.freeze([...lines]) : lines[0];
}

export function createText(FontWeight: TextHandle['FontWeight']): TextHandle {
  return createHandle<TextHandle>(
    {
      Type: 'text',
      String: '',
      Color: Object.freeze([0.15, 0.15, 0.15]),
      FontSize: 11,
      FontWeight,
      FontAngle: 'normal',
    },
    {
      String: checkString,
      Color: colorOr('none'),
      FontSize: checkPositive,
      FontWeight: oneOf('normal', 'bold'),
      FontAngle: oneOf('normal', 'italic'),
    },
    ['FontName', 'Interpreter', 'Position', 'Rotation'],
  );
}

export function styledText(handle: TextHandle): StyledText {
  return {
    text: [handle.String].flat().join('\n'),
    size: handle.FontSize * PIXELS_PER_POINT,
    color: cssColor(handle.Color),
    bold: handle.FontWeight === 'bold',
    italic: handle.FontAngle === 'italic',
  };
}
