// The comments that say what a withdrawal took from a `matching` block.
import type { EntryDraft, MatchingDraft } from '../../model/input/draft';
import { spellJobs } from '../../model/words/names';
import type { Declared } from '../assemble';
import { parseSlice } from '../lower';

const WAS = /\s*\/\* was (.*?) \*\//y;

/** No name can end it early. */
export function blockComment(text: string): string {
  return `/* ${text.replaceAll('*/', '*\\u002f')} */`;
}

/** What follows an entry that has lost a withdrawn job. */
export function wasComment(jobs: EntryDraft['jobs']): string {
  return blockComment(`was ${spellJobs(jobs)}`);
}

/** The jobs in the `wasComment` of an entry. */
export function formerJobs({ text, declaration }: Declared, entry: number): EntryDraft['jobs'] | undefined {
  WAS.lastIndex = declaration.entries[entry].end;
  const jobs = WAS.exec(text)?.[1];
  if (jobs === undefined) return undefined;
  return (parseSlice(`matching m { who = ${jobs} }`).declaration?.draft as MatchingDraft).entries.at(0)?.jobs;
}
