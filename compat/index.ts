export { line, text, xline, yline, type RuleHandle } from './annotations.js';
export {
  axis,
  grid,
  box,
  xlim,
  ylim,
  zlim,
  clim,
  caxis,
  xticks,
  yticks,
  zticks,
  xticklabels,
  yticklabels,
  zticklabels,
  xtickangle,
  ytickangle,
  xscale,
  yscale,
  daspect,
  pbaspect,
} from './axis.js';
export { clabel } from './clabel.js';
export { cla, clf, close, deleteHandles as delete } from './close.js';
export { colorbar } from './colorbar.js';
export {
  colormap,
  parula,
  turbo,
  viridis,
  jet,
  hsv,
  hot,
  cool,
  spring,
  summer,
  autumn,
  winter,
  gray,
  bone,
  copper,
  pink,
  sky,
  abyss,
  lines,
  prism,
  flag,
  white,
} from './colormap.js';
export { contour, contour3, contourf, type ContourHandle } from './contour.js';
export { contourc } from './contourc.js';
export { contourCurves, type ContourMatrix } from './contourMatrix.js';
export { delaunay } from './delaunay.js';
export { exportgraphics } from './exportgraphics.js';
export { fcontour, ezcontour, type FunctionContourHandle } from './fcontour.js';
export { figure } from './figure.js';
export { fill, patch, type PatchHandle } from './fill.js';
export { fimplicit, type ImplicitHandle } from './fimplicit.js';
export { fimplicit3, type ImplicitSurfaceHandle } from './fimplicit3.js';
export { get, set } from './getSet.js';
export type { AxesHandle } from './graphics/axesHandle.js';
export type { CurvesHandle } from './graphics/contourHandle.js';
export { gca, gcf } from './graphics/current.js';
export type { FigureHandle } from './graphics/figureHandle.js';
export { type ColorbarHandle, type LegendHandle } from './graphics/guides.js';
export type { LineHandle } from './graphics/lineHandle.js';
export type { TextHandle } from './graphics/textHandle.js';
export { griddata } from './griddata.js';
export { hold, ishold } from './hold.js';
export { legend } from './legend.js';
export { level, type LevelInfo, type LevelOpts } from './level.js';
export { linspace } from './linspace.js';
export { meshgrid } from './meshgrid.js';
export { peaks } from './peaks.js';
export { loglog, plot, semilogx, semilogy } from './plot.js';
export { print } from './print.js';
export { quiver, type QuiverHandle } from './quiver.js';
export { saveas, type SaveOptions } from './saveas.js';
export { scatter, type ScatterHandle } from './scatter.js';
export { subplot, axes, tiledlayout, nexttile, sgtitle, type LayoutHandle } from './subplot.js';
export { title } from './title.js';
export { tricontour, tricontourf, type TricontourHandle } from './tricontour.js';
export { triplot } from './triplot.js';
export { view } from './view.js';
export { xlabel } from './xlabel.js';
export { ylabel } from './ylabel.js';
export { zlabel } from './zlabel.js';
