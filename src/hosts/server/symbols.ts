// Finds names, entries and declarations in a document.
import { type Declared, isDeclared, type MatchDocument, type PlacedSlice, spanOfSpot } from '../../language/assemble';
import { type Declaration, rankedWords, shift, type Span, type Word } from '../../language/syntax';
import { lastAtOrBefore } from '../../model/input/lines';
import { isCouple } from '../../model/market/market';
import type { Analysis } from './analysis';

/** People and couples share a namespace. */
export type Namespace = 'job' | 'people' | 'matching';

/** A name in the text, declared or mentioned. */
export interface Mention extends Span {
  readonly namespace: Namespace;
  readonly name: string;
  readonly isDeclaration: boolean;
}

export function sliceAt({ slices }: MatchDocument, offset: number): PlacedSlice {
  return slices[lastAtOrBefore(slices, offset, (slice) => slice.offset)];
}

/** The slices that reach into the span. */
export function slicesIn({ slices }: MatchDocument, { start, end }: Span): PlacedSlice[] {
  const numberAt = (offset: number): number => lastAtOrBefore(slices, offset, (slice) => slice.offset);
  return slices.slice(Math.max(0, numberAt(start - 1)), numberAt(end) + 1);
}

/** Visits a declaration's names from left to right. */
export function visitNames(
  { kind, name, members, entries }: Declaration,
  visit: (word: Word, namespace: Namespace, isDeclaration: boolean) => void,
): void {
  if (kind !== 'common') visit(name, kind === 'job' || kind === 'matching' ? kind : 'people', true);
  for (const member of members) visit(member, 'people', true);
  const ranked = kind === 'job' || kind === 'common' ? 'people' : 'job';
  for (const entry of entries) {
    if ('who' in entry) visit(entry.who, 'people', false);
    for (const word of rankedWords(entry)) if (word.name !== null) visit(word, ranked, false);
  }
}

function mentionsIn(slice: PlacedSlice, wanted: (word: Word, namespace: Namespace) => boolean): Mention[] {
  const mentions: Mention[] = [];
  if (!slice.declaration) return mentions;
  visitNames(slice.declaration, (word, namespace, isDeclaration) => {
    if (!wanted(word, namespace)) return;
    mentions.push({ ...shift(word, slice.offset), namespace, name: word.name as string, isDeclaration });
  });
  return mentions;
}

export function mentionAt(document: MatchDocument, offset: number): Mention | undefined {
  const slice = sliceAt(document, offset);
  return mentionsIn(slice, (word) => contains(word, offset - slice.offset)).at(0);
}

export function mentionsOf(document: MatchDocument, { name, namespace }: Mention): Mention[] {
  return document.slices
    .filter(({ declaration }) => declaration && holdsName(declaration, name))
    .flatMap((slice) => mentionsIn(slice, (word, its) => word.name === name && its === namespace));
}

/** Asks the draft, which spares finding the spans of every list in the file. */
export function holdsName({ draft, members }: Declaration, name: string): boolean {
  if (draft.name === name || members.some((member) => member.name === name)) return true;
  if ('entries' in draft) return draft.entries.some(({ who, jobs }) => who === name || jobs.includes(name));
  return draft.ranks.some((rank) => (typeof rank === 'string' ? rank === name : rank.includes(name)));
}

export function entryAt(document: MatchDocument, offset: number): { slice: Declared; entry: number } | undefined {
  const slice = sliceAt(document, offset);
  if (!isDeclared(slice)) return undefined;
  const entry = slice.declaration.entries.findIndex((each) => contains(each, offset - slice.offset));
  return entry < 0 ? undefined : { slice, entry };
}

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The applicant that a person's or couple's name belongs to. */
export function applicantNamed({ directory, market }: Analysis, name: string): number | undefined {
  const person = directory.people.get(name);
  return person === undefined ? directory.couples.get(name) : market.applicantOfPerson[person];
}

export function declarationOf(
  analysis: Analysis,
  { name, namespace }: Pick<Mention, 'name' | 'namespace'>,
): Span | undefined {
  const { directory, market, document } = analysis;
  if (namespace !== 'people') {
    const index =
      namespace === 'job' ? directory.jobs.get(name) : document.draft.matchings.findIndex((each) => each.name === name);
    return index === undefined || index < 0 ? undefined : spanOfSpot(document, { side: namespace, index });
  }
  const index = applicantNamed(analysis, name);
  if (index === undefined) return undefined;
  const person = directory.people.get(name);
  const half = person !== undefined && isCouple(market, index) ? person - market.memberStart[index] : undefined;
  return spanOfSpot(document, { side: 'applicant', index, half });
}
