// The comments that mark a `matching` block as a kept result, and that say what a withdrawal took from it.
import type { Declared, MatchDocument } from '../../language/assemble';
import { parseSlice } from '../../language/lower';
import { printMatching } from '../../language/print';
import type { EntryDraft, MatchingDraft } from '../../model/input/draft';
import { spellJobs } from '../../model/words/names';

/** How a kept result came about. It holds while the file has those lists. */
export interface Kept {
  readonly lists?: string;
  readonly goals: readonly string[];
  readonly lotterySeed?: number;
}

const MARK = /\s*\{\s*\/\/ Kept result\b(.*)/y;
const WAS = /\s*\/\* was (.*?) \*\//y;

/** The comment is inside the block, so that it goes wherever the block goes. */
export function printKept(draft: MatchingDraft, { lists, goals, lotterySeed }: Kept): string {
  const facts = [
    `for lists ${lists}`,
    ...(goals.length > 0 ? [`goal ${goals.join(',')}`] : []),
    ...(lotterySeed === undefined ? [] : [`seed ${lotterySeed}`]),
  ];
  return printMatching(draft).replace(/\{(\}?)\n/, `{\n    // Kept result ${facts.join('; ')}.\n$1`);
}

export function keptOf({ text, declaration }: Declared): Kept | undefined {
  MARK.lastIndex = declaration.name.end;
  const facts = MARK.exec(text)?.[1];
  if (facts === undefined) return undefined;
  const [lists, goals, seed] = [/lists (\w+)/, /goal ([\w,]+)/, /seed (\d+)/].map((fact) => fact.exec(facts)?.[1]);
  return {
    lists,
    goals: goals?.split(',') ?? [],
    lotterySeed: seed === undefined ? undefined : Number(seed),
  };
}

export function latestKept({ declared }: MatchDocument): Declared | undefined {
  return declared.matching.findLast(keptOf);
}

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
