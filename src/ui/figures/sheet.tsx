// The white sheet of a standalone figure, with its caption, and the room that text needs on it.
import { eastAsianWidth } from 'get-east-asian-width';
import type { ComponentChildren } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { plain } from '../../model/words/marks';
import { printable, unicodeEscape } from '../../model/words/names';

export const [INK, QUIET, EDGE, FILL, BLUE, RED] = ['#1f2328', '#57606a', '#8c959f', '#f6f8fa', '#0072b2', '#d55e00'];
export const FONT_SIZE = 14;
const [MARGIN, CAPTION_SIZE, CAPTION_LINE, LEAST_WIDTH] = [14, 12, 17, 340];

/** XML has no way to write the two characters that `printable` leaves. */
export function svgText(text: string): string {
  return printable(plain(text)).replace(/[\ufffe\uffff]/g, unicodeEscape);
}

/** On the generous side, since the reader's font is not known. */
export function textWidth(text: string, size = FONT_SIZE): number {
  const ems = (character: string): number =>
    eastAsianWidth(character.codePointAt(0) as number) === 2 || /[MWmw@%]/.test(character)
      ? 1
      : /[ fijlrtI.,:;'()·-]/.test(character)
        ? 0.38
        : /\p{Lu}/u.test(character)
          ? 0.75
          : 0.62;
  return Math.ceil(size * [...text].reduce((total, character) => total + ems(character), 0));
}

export function widest(texts: readonly string[], size = FONT_SIZE): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, CAPTION_SIZE) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

interface Drawing {
  readonly width: number;
  readonly height: number;
  /** The first line is the figure's title too. */
  readonly caption: readonly string[];
  readonly content: ComponentChildren;
}

/** It has no style sheet, script or link, so that any program shows it alike. */
export function sheetSvg(drawing: Drawing): string {
  const caption = drawing.caption.map(svgText);
  const lines = caption.flatMap((line) => wrapped(line, Math.max(drawing.width, LEAST_WIDTH)));
  const inner = Math.max(drawing.width, widest(lines, CAPTION_SIZE));
  const [width, height] = [inner + 2 * MARGIN, drawing.height + 10 + CAPTION_LINE * lines.length + 2 * MARGIN];
  return `${renderToString(
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      font-family="Helvetica, Arial, sans-serif"
      font-size={FONT_SIZE}
      fill={INK}
      role="img"
    >
      <title>{caption[0]}</title>
      <rect width={width} height={height} fill="#fff" />
      <g transform={`translate(${(width - drawing.width) / 2} ${MARGIN})`}>{drawing.content}</g>
      <g font-size={CAPTION_SIZE} fill={QUIET} text-anchor="middle">
        {lines.map((line, index) => (
          <text x={width / 2} y={MARGIN + drawing.height + 6 + CAPTION_LINE * (index + 1)}>
            {line}
          </text>
        ))}
      </g>
    </svg>,
  )}\n`;
}
