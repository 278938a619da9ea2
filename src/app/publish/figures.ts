// Writes a result for a slide or a paper: as an SVG figure, or as LaTeX.
import { namedText, type NamedBytes } from '../../formats/named-bytes';
import type { Market } from '../../model/market/market';
import { addedPositions } from '../../model/market/positions';
import { count, figure } from '../../model/words/english';
import { isSemiStable } from '../../paper/theory/lattice';
import { additionText } from '../../results/repair';
import { Refusal } from '../operations/refusal';
import { requireStrictLists } from '../operations/strict-lists';
import type { Result } from './result';

export const FIGURE_FORMATS = ['svg', 'latex'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

export interface FigurePublication {
  readonly kind: 'figure';
  readonly format: FigureFormat;
  /** The lattice is that of the matching's class. */
  readonly of: 'matching' | 'lattice';
}

const MOST_DRAWN = 500;
/** TeX holds a whole list in its memory. */
const MOST_RANKS_SET = 30_000;

/** Lets a search fail before it starts. */
export function checkFigure(market: Market, { format, of }: Omit<FigurePublication, 'kind'>): void {
  const advice = 'shrink makes a small example of a market, and a report holds any';
  const ranks = market.effective.length + market.contractPerson.length;
  if (format === 'latex' && ranks > MOST_RANKS_SET)
    throw new Refusal(
      `LaTeX has room for ${figure(MOST_RANKS_SET)} ranks, and this market has ${figure(ranks)}; ${advice}`,
    );
  const most = Math.max(market.personNames.length, market.jobNames.length);
  if (format === 'svg' && of === 'matching' && most > MOST_DRAWN)
    throw new Refusal(`a figure has room for ${count(MOST_DRAWN, 'person', 'people')} and as many jobs; ${advice}`);
}

export async function figureFile(
  result: Result,
  { name, format, of }: FigurePublication & { readonly name: string },
): Promise<NamedBytes & { readonly warnings: readonly string[] }> {
  const { judgement, label, given, trace } = result;
  checkFigure(judgement.market, { format, of });
  if (of === 'lattice') requireLattice(result);
  const extra = addedPositions(given.market, judgement.market);
  const added = extra.length > 0 ? [`It is for a market with more: ${additionText(judgement.market, extra)}.`] : [];
  const notes = [...added, ...(given.notes ?? [])];
  const drawing = await import('../../ui/figures/drawings');
  if (format === 'svg') {
    const svg = of === 'lattice' ? drawing.latticeSvg(judgement, notes) : drawing.matchingSvg(judgement, label, notes);
    return { ...namedText(name, svg), warnings: [] };
  }
  const { text, warnings } = drawing.latexDocument({ judgement, label, notes, trace, isLattice: of === 'lattice' });
  return { ...namedText(name, text), warnings };
}

export function requireLattice({ judgement, label }: Pick<Result, 'judgement' | 'label'>): void {
  requireStrictLists(judgement.market, 'lattices');
  if (!isSemiStable(judgement))
    throw new Refusal(`${label} is ${judgement.verdict}, and only a semi-stable one is in a lattice`);
}
