import type { Judgement } from '../market/stability';
import { count } from '../wording/english';
import { spell } from '../wording/names';
import type { Analysis } from './analysis';

/** Which matching the user chose to see. */
export type Choice = { readonly kind: 'pi' } | { readonly kind: 'block'; readonly name: string };

/** The shown matching for the current text, or why there is none. */
export type Shown = { readonly kind: Choice['kind']; readonly label: string } & (
  { readonly judgement: Judgement } | { readonly judgement?: undefined; readonly obstacle: string }
);

export function resolveShown(choice: Choice, analysis: Analysis): Shown {
  const { pi, marketErrorCount, document } = analysis;
  const marketObstacle = `not computed until ${count(marketErrorCount, 'error is', 'errors are')} fixed`;
  if (choice.kind === 'block') {
    const index = document.draft.matchings.findIndex(({ name }) => name === choice.name);
    // A block that was renamed or deleted gives way to the PI-Algorithm's matching.
    if (index >= 0) {
      const head = { kind: choice.kind, label: `Matching ${spell(choice.name)}` };
      const judgement = analysis.blocks[index]?.judgement;
      return judgement ? { ...head, judgement } : { ...head, obstacle: pi ? BLOCK_OBSTACLE : marketObstacle };
    }
  }
  const head = { kind: 'pi', label: 'PI-Algorithm' } as const;
  return pi ? { ...head, judgement: pi.judgement } : { ...head, obstacle: marketObstacle };
}

export const BLOCK_OBSTACLE = 'not judged until the errors are fixed';
