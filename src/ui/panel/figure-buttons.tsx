// The buttons that save or copy a view as a figure or as LaTeX.
import type { JSX } from 'preact';
import type { Host } from './model';
import type { FigureRequest } from './scene';

const FORMAT_NAMES = { svg: 'SVG', latex: 'LaTeX' };

interface FigureButtonsProps {
  readonly host: Host;
  readonly subject: Omit<FigureRequest, 'format'>;
  /** Where a view has several subjects. */
  readonly label?: string;
}

export function FigureButtons({
  host,
  subject,
  label = 'For a slide or paper',
}: FigureButtonsProps): JSX.Element | null {
  const { figure } = host;
  if (!figure) return null;
  const formats = subject.of === 'rounds' ? (['latex'] as const) : (['svg', 'latex'] as const);
  return (
    <div class="controls figure-buttons" role="group" aria-label={label}>
      <span class="quiet">{label}</span>
      {formats.map((format) => (
        <span>
          <button onClick={() => figure('copyFigure', { ...subject, format })}>Copy {FORMAT_NAMES[format]}</button>{' '}
          <button onClick={() => figure('exportFigure', { ...subject, format })}>Save {FORMAT_NAMES[format]}…</button>
        </span>
      ))}
    </div>
  );
}
