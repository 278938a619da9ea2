// Finds names, entries and declarations in a document.
import { OWN_LISTS } from '../model/input/draft';
import { lastAtOrBefore } from '../model/input/lines';
import { isDeclared, type Declared, type MatchDocument, type PlacedSlice } from './assemble';
import { listOf, rankedWords, shift, type Declaration, type RuleParts, type Span, type Word } from './syntax';

/** People and couples share a namespace. */
export type Namespace = 'job' | 'group' | 'people' | 'matching';

export interface Named {
  readonly namespace: Namespace;
  readonly name: string;
}

/** A name in the text, declared or mentioned. */
export interface Mention extends Named, Span {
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
  { kind, name, members, entries, parts }: Declaration,
  visit: (word: Word, namespace: Namespace, isDeclaration: boolean) => void,
): void {
  if (kind !== 'common') visit(name, kind === 'single' || kind === 'couple' ? 'people' : kind, true);
  members.forEach((member, half) => {
    visit(member, 'people', true);
    for (const word of parts?.[OWN_LISTS[half]]?.words ?? []) visit(word, 'job', false);
  });
  for (const word of (parts?.jobs ?? parts?.fixed)?.words ?? []) if (word.name !== null) visit(word, 'job', false);
  const ranked = kind === 'job' || kind === 'group' || kind === 'common' ? 'people' : 'job';
  for (const entry of entries) {
    if ('who' in entry) visit(entry.who, 'people', false);
    for (const word of rankedWords(entry)) if (word.name !== null) visit(word, ranked, false);
  }
  for (const word of parts?.except?.words ?? []) visit(word, ranked, false);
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

export function mentionsOf(document: MatchDocument, { name, namespace }: Named): Mention[] {
  return document.slices
    .filter(({ declaration }) => declaration && holdsName(declaration, name))
    .flatMap((slice) => mentionsIn(slice, (word, its) => word.name === name && its === namespace));
}

/** Asks the draft, which spares finding the spans of every list in the file. */
export function holdsName(declaration: Declaration, name: string): boolean {
  const { draft, members, parts } = declaration;
  if (
    parts &&
    [parts.jobs, parts.fixed, parts.except, parts.firstList, parts.secondList].some((part) =>
      part?.words.some((word) => word.name === name),
    )
  )
    return true;
  if (draft.name === name || members.some((member) => member.name === name)) return true;
  if ('entries' in draft) return draft.entries.some(({ who, jobs }) => who === name || jobs.includes(name));
  return (listOf(declaration)?.ranks ?? []).some((rank) =>
    typeof rank === 'string' ? rank === name : rank.includes(name),
  );
}

export function entryAt(document: MatchDocument, offset: number): { slice: Declared; entry: number } | undefined {
  const slice = sliceAt(document, offset);
  if (!isDeclared(slice)) return undefined;
  const entry = slice.declaration.entries.findIndex((each) => contains(each, offset - slice.offset));
  return entry < 0 ? undefined : { slice, entry };
}

/** The job of an own list, or the word, at an offset. */
export function partAt<Part extends keyof RuleParts>(
  document: MatchDocument,
  offset: number,
  parts: readonly Part[],
): { slice: Declared; part: Part; item: number; span: Span } | undefined {
  const slice = sliceAt(document, offset);
  if (!isDeclared(slice)) return undefined;
  for (const part of parts) {
    const words = slice.declaration.parts?.[part]?.words ?? [];
    const item = words.findIndex((word) => contains(word, offset - slice.offset));
    if (item >= 0) return { slice, part, item, span: shift(words[item], slice.offset) };
  }
  return undefined;
}

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The first declaration of a name. A partner's is their couple's. */
export function declaring({ declared }: MatchDocument, { name, namespace }: Named): Declared | undefined {
  return declared[namespace === 'people' ? 'applicant' : namespace].find(
    ({ declaration }) => declaration.name.name === name || declaration.members.some((member) => member.name === name),
  );
}
