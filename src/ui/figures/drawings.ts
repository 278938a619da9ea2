// Everything that sets a figure, as one part that is loaded only when a figure is asked for.
export { latexDocument } from '../../results/latex/document';
export { latticeSvg } from './lattice-figure';
export { matchingSvg } from './matching-figure';
