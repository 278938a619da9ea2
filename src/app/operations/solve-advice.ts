import { range } from '../../model/market/market';
import { listed } from '../../model/words/english';
import { printable } from '../../model/words/names';
import { isByWrittenOrder, type Advice } from '../../results/solution';
import type { SolveOutcome } from '../../results/solve-outcome';
import { OBJECTIVES } from '../../solve/goals/goals';
import { USUAL_GOALS } from '../../solve/goals/presets';

// What to type next after a search.

export function commandLineAdvice(outcome: SolveOutcome, typed: readonly string[] = []): Advice {
  const { repair } = outcome.result;
  const usual = `--optimize ${USUAL_GOALS.join()}`;
  if (isByWrittenOrder(outcome))
    return { ties: [`To place the most and have a draw decide between equals, add ${usual}.`] };
  if (outcome.judgement.market.lottery && !outcome.earlier && !repair)
    return { ties: [`${usual} without --break-ties has a draw that costs no places.`] };
  const goals = outcome.several ? [`To choose, use --optimize ${listed(OBJECTIVES, Infinity, 'or')}.`] : [];
  if (!repair) return { goals };
  const { jobNames } = outcome.judgement.market;
  const flags = repair.extra.flatMap(([job, added]) => range(0, added).flatMap(() => addPosition(jobNames[job])));
  const command = ['matchwright', ...withoutTimeLimit(typed), ...flags].map(shellWord).join(' ');
  return { goals, repair: [`To get it: ${command}`] };
}

function addPosition(job: string): string[] {
  return job.startsWith('-') ? [`--add-position=${job}`] : ['--add-position', job];
}

/** The offer may have been found in the limit's last moment. */
function withoutTimeLimit(typed: readonly string[]): string[] {
  return typed.filter((word, at) => !/^--time-limit(=|$)/.test(word) && typed[at - 1] !== '--time-limit');
}

/** Double quotes suit every shell, where nothing in them is special to one. Single quotes keep any text in a POSIX shell. */
function shellWord(word: string): string {
  const text = printable(word);
  if (/^[\w./:=+,@-]+$/.test(text)) return text;
  return /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
