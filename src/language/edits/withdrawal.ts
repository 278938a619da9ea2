// The edits that take a person, couple or job out of a file.
import type { CoupleDraft, GroupDraft, MatchingDraft } from '../../model/input/draft';
import { leftAlone } from '../../model/input/left-alone';
import { spell, spellJobs } from '../../model/words/names';
import { isDeclared, sideOf, type Declared, type MatchDocument } from '../assemble';
import { endOf, tokenize } from '../parser';
import { printMarket } from '../print';
import { holdsName } from '../symbols';
import { ownListWords, rankedWords, shift } from '../syntax';
import { RefusedChange, type Edit } from './edit';
import { removeDeclaration, removeFixedPlace, removeFromList, removeNames } from './removals';
import { blockComment, formerJobs, wasComment } from './withdrawn-comments';

/** Who goes: some jobs, or some people and perhaps their couple. */
interface Leaving {
  readonly side: 'job' | 'applicant';
  readonly names: readonly string[];
  /** Where one partner leaves: the couple, and the half that stays. */
  readonly parted?: { readonly couple: string; readonly name: string; readonly half: number };
}

/** Takes names off every list and out of every rule and block. A pair goes as a whole, since no one asked for half of it. */
export function removeMentions(document: MatchDocument, leaving: Leaving): Edit[] {
  const { side, names, parted } = leaving;
  const sought = parted ? [...names, parted.couple] : names;
  return document.slices.filter(isDeclared).flatMap((slice) => {
    const { declaration, offset } = slice;
    if (!sought.some((name) => holdsName(declaration, name))) return [];
    if (declaration.kind === 'matching') return blockEdits(slice, leaving);
    const ofHead =
      side === 'job'
        ? [...removeNames(document, slice, 'jobs', names), ...removeFixedPlace(document, slice, names)]
        : [];
    const ranksPeople = sideOf(declaration.kind) !== 'applicant';
    if (ranksPeople !== (side === 'applicant')) return ofHead;
    const entries = [...ownListWords(declaration), ...declaration.entries].filter((entry) =>
      rankedWords(entry).some(({ name }) => name !== null && names.includes(name)),
    );
    return [
      ...ofHead,
      ...removeFromList(document, ...entries.map((entry) => shift(entry, offset))),
      ...removeNames(document, slice, 'except', names),
    ];
  });
}

/** A block may be the published result, so what it loses stays in a comment. */
function blockEdits(block: Declared, { side, names, parted }: Leaving): Edit[] {
  const { declaration, offset } = block;
  return (declaration.draft as MatchingDraft).entries.flatMap(({ who, jobs }, entry): Edit[] => {
    const span = shift(declaration.entries[entry], offset);
    if (side === 'job') {
      const left = jobs.map((job) => (job !== null && names.includes(job) ? null : job));
      if (left.every((job, half) => job === jobs[half])) return [];
      const comment = formerJobs(block, entry) ? '' : ` ${wasComment(jobs)}`;
      return [{ ...span, text: `${spell(who)} = ${spellJobs(left)}${comment}` }];
    }
    if (who !== parted?.couple && !names.includes(who)) return [];
    const comment = blockComment(`withdrawn: ${spell(who)} = ${spellJobs(jobs)}`);
    const stays = who === parted?.couple ? `${spell(parted.name)} = ${spellJobs([jobs[parted.half] ?? null])} ` : '';
    return [{ ...span, text: stays + comment }];
  });
}

export function commentsIn({ text, declaration }: Declared): string[] {
  const tokens = tokenize(text.slice(0, declaration.end));
  return tokens
    .slice(1)
    .map((token, index) => text.slice(endOf(tokens[index]), token.startOffset).trim())
    .filter((gap) => gap !== '');
}

/** A group goes with all its jobs, as when a supervisor leaves. */
export function groupWithdrawalEdits(document: MatchDocument, group: Declared): Edit[] {
  const { jobs } = group.declaration.draft as GroupDraft;
  const leaving = [group, ...document.declared.job.filter(({ declaration }) => jobs.includes(declaration.draft.name))];
  leaving.forEach((declared) => refuseUnread(declared, declared.declaration.draft.name));
  const others = {
    ...document,
    slices: document.slices.map((slice) => (slice === group ? { ...slice, declaration: undefined } : slice)),
  };
  return [
    ...leaving.map((declared) => removeDeclaration(document, declared)),
    ...removeMentions(others, { side: 'job', names: jobs }),
  ];
}

/** What the parser did not reach would stay behind. */
function refuseUnread({ isWellFormed }: Declared, name: string): void {
  if (!isWellFormed) throw new RefusedChange(`Fix the error in the declaration of ${spell(name)} first.`);
}

/** `name` is that of the declaration, or of one of its members. */
export function withdrawalEdits(document: MatchDocument, declared: Declared, name: string): Edit[] {
  const { declaration, offset } = declared;
  refuseUnread(declared, name);
  const members = declaration.members.map((member) => member.name as string);
  if (!members.includes(name)) {
    const side = declaration.kind === 'job' ? 'job' : 'applicant';
    return [removeDeclaration(document, declared), ...removeMentions(document, { side, names: [name, ...members] })];
  }
  const half = 1 - members.indexOf(name);
  const single = leftAlone(declaration.draft as CoupleDraft, half);
  const text = [...commentsIn(declared), printMarket({ jobs: [], applicants: [single], matchings: [] }).trimEnd()];
  const parted = { couple: declaration.draft.name, name: single.name, half };
  return [
    { start: offset, end: offset + declaration.end, text: text.join('\n') },
    ...removeMentions(document, { side: 'applicant', names: [name], parted }),
  ];
}
