// The comment that marks a `matching` block as a kept result.
import type { Declared, MatchDocument } from '../../language/assemble';
import { printMatching } from '../../language/print';
import type { MatchingDraft } from '../../model/input/draft';

/** How a kept result came about. It holds while the file has those lists. */
export interface Kept {
  readonly lists?: string;
  readonly goals: readonly string[];
  readonly lotterySeed?: number;
}

const MARK = /\s*\{\s*\/\/ Kept result\b(.*)/y;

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
