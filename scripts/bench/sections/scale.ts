import type { Section } from '../report.js';
import { commands } from '../scale/commands.js';
import { engines } from '../scale/engines.js';
import { layouts } from '../scale/layouts.js';

export default {
  title: 'how time and peak memory grow, for engines, awkward layouts and whole commands',
  run() {
    engines();
    layouts();
    commands();
  },
} satisfies Section;
