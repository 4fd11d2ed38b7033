import { bands } from './bands.js';
import { filled } from './filled.js';
import { gradient } from './gradient.js';
import { implicit } from './implicit.js';
import { labelled } from './labelled.js';
import { logarithmic } from './logarithmic.js';
import { modes } from './modes.js';
import { polar } from './polar.js';
import { raised } from './raised.js';

/** Each writes its picture to a path. */
export const GALLERY = { bands, filled, gradient, implicit, labelled, logarithmic, modes, polar, raised };
