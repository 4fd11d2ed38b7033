// Measures one size of the growth section. Peak memory is known only for a whole process.
import { gridContours } from '../../src/grid/gridContours.js';
import { peaksField } from './fields.js';
import { bestTime } from './report.js';

const RUNS = 8;

const before = process.memoryUsage.rss();
const { levels, ...grid } = peaksField(Number(process.argv[2]));
gridContours(grid, levels);
const bytes = process.resourceUsage().maxRSS * 1024 - before;
console.log(JSON.stringify({ bytes, ms: bestTime(RUNS, () => gridContours(grid, levels)) }));
