// Puts parsed slices together as a document, and finds a draft's spots in it.
import type {
  ApplicantDraft,
  GroupDraft,
  JobDraft,
  ListDraft,
  MarketDraft,
  MatchingDraft,
  Spot,
} from '../model/input/draft';
import { Findings } from '../model/input/findings';
import {
  rankedWords,
  shift,
  type CommonDraft,
  type Declaration,
  type Kind,
  type ParsedSlice,
  type Span,
} from './syntax';

/** A slice at its place in the file. */
export interface PlacedSlice extends ParsedSlice {
  readonly offset: number;
  /** The declaration's index on its side of the draft. */
  readonly index: number;
}

export type Declared = PlacedSlice & { readonly declaration: Declaration };

export interface MatchDocument {
  readonly text: string;
  readonly slices: readonly PlacedSlice[];
  readonly declared: Readonly<Record<Spot['side'], readonly Declared[]>>;
  readonly draft: MarketDraft;
  readonly errors: Findings<Span>;
  readonly hasUnclosedComment: boolean;
}

export function sideOf(kind: Kind): Spot['side'] {
  return kind === 'single' || kind === 'couple' ? 'applicant' : kind;
}

export function isDeclared(slice: PlacedSlice): slice is Declared {
  return slice.declaration !== undefined;
}

/** The slices follow each other from the text's start, up to its end or to a comment that is never closed. */
export function assemble(text: string, parsedSlices: readonly ParsedSlice[]): MatchDocument {
  const slices: PlacedSlice[] = [];
  const declared: Record<Spot['side'], Declared[]> = { job: [], group: [], applicant: [], matching: [], common: [] };
  const errors = new Findings<Span>();
  let end = 0;
  for (const parsed of parsedSlices) {
    const offset = end;
    end += parsed.text.length;
    const { declaration, isWellFormed } = parsed;
    const side = declaration && declared[sideOf(declaration.kind)];
    const index = side?.length ?? 0;
    const slice = { text: parsed.text, declaration, errors: parsed.errors, isWellFormed, offset, index };
    slices.push(slice);
    if (isDeclared(slice)) side?.push(slice);
    for (const { code, at, message } of slice.errors) errors.add(code, shift(at, offset), message);
  }
  const hasUnclosedComment = end < text.length;
  if (hasUnclosedComment) errors.add('syntax-error', { start: end, end: end + 2 }, 'this comment needs its closing */');
  const [common, ...repeated] = declared.common;
  for (const { declaration, offset } of repeated) {
    errors.add('duplicate-name', shift(declaration.name, offset), () => ({
      message: 'job * is declared twice, and a market has only one common order',
      related: [{ at: shift(common.declaration.name, common.offset), message: 'job * is first declared here' }],
    }));
  }
  const draft = {
    jobs: declared.job.map(({ declaration }) => declaration.draft as JobDraft),
    applicants: declared.applicant.map(({ declaration }) => declaration.draft as ApplicantDraft),
    matchings: declared.matching.map(({ declaration }) => declaration.draft as MatchingDraft),
    ...(declared.group.length > 0 && {
      groups: declared.group.map(({ declaration }) => declaration.draft as GroupDraft),
    }),
    ...(declared.common.length > 0 && { commonOrder: orderOf(common.declaration.draft as CommonDraft) }),
  };
  return { text, slices, declared, draft, errors, hasUnclosedComment };
}

function orderOf({ ranks, tiers }: CommonDraft): ListDraft<string> {
  return { ranks, ...(tiers && { tiers }) };
}

export function spanOfSpot(document: MatchDocument, spot: Spot): Span {
  return spanInSlice(document.declared[spot.side][spot.index], spot);
}

export function spanInSlice({ declaration, offset }: Declared, { entry, half, who, star, part, item }: Spot): Span {
  const names = part && declaration.parts?.[part];
  if (names) return shift((item !== undefined && names.words[item]) || names, offset);
  if (star && declaration.star) return shift(declaration.star, offset);
  if (entry === undefined) return shift(half === undefined ? declaration.name : declaration.members[half], offset);
  const found = declaration.entries.at(entry);
  // A draft that was spelled out has more entries than the text.
  if (!found) return shift(declaration.name, offset);
  if (who && 'who' in found) return shift(found.who, offset);
  return shift(half === undefined ? found : rankedWords(found)[half], offset);
}
