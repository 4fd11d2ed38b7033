// Measures one size of the growth section. A new process holds no garbage from another size.
import { gridContours } from '../../src/grid/gridContours.js';
import { peaksField } from './fields.js';
import { bestTime } from './report.js';

const RUNS = 8;

const before = process.memoryUsage.rss();
const { levels, ...grid } = peaksField(Number(process.argv[2]));
gridContours(grid, levels);
// Not maxRSS, which a child inherits from its parent.
const bytes = process.memoryUsage.rss() - before;
console.log(JSON.stringify({ bytes, ms: bestTime(RUNS, () => gridContours(grid, levels)) }));
