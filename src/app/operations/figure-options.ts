import { FIGURE_FORMATS, type FigurePublication } from '../publish/figures';
import { choiceParameter, type ParametersFor } from './parameters';

// The options with which a program or an editor asks for a figure.
export const FIGURE: ParametersFor<Partial<Omit<FigurePublication, 'kind'>>> = {
  format: choiceParameter('format', 'a figure, or LaTeX', FIGURE_FORMATS),
  of: choiceParameter('subject', 'what it shows', ['matching', 'lattice']),
};
