import { archFigure, archFoldsFigure } from './arch.js';
import { cutSphereFigure } from './cutSphere.js';
import { troughFigure } from './trough.js';

export const SURFACE_FIGURES: Record<string, () => string> = {
  'surface-cut-sphere': cutSphereFigure,
  'surface-trough': troughFigure,
  'surface-arch': archFigure,
  'surface-arch-folds': archFoldsFigure,
};
