import { circleFigure } from './circle.js';
import { densityFigure } from './density.js';
import { errorsFigure } from './errors.js';
import { juliaFigure } from './julia.js';
import { mandelbrotFigure } from './mandelbrot.js';
import { shadowFigure } from './shadow.js';
import { toriFigure } from './tori.js';

export const TRACING_FIGURES: Record<string, () => string> = {
  'trace-circle': circleFigure,
  'trace-shadow': shadowFigure,
  'trace-tori': toriFigure,
  'trace-density': densityFigure,
  'trace-julia': juliaFigure,
  'trace-mandelbrot': mandelbrotFigure,
  'trace-errors': errorsFigure,
};
