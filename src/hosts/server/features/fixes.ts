// The quick fixes for each kind of diagnostic.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import type { Change } from '../../../language/edits/apply-change';
import { mendings } from '../../../language/edits/mending';
import { entryAt, holdsName, mentionAt, mentionsOf, sliceAt } from '../../../language/symbols';
import type { Span } from '../../../language/syntax';
import type { Finding } from '../../../model/input/findings';
import { optionOfEntry } from '../../../model/input/spots';
import { nearestName } from '../../../model/input/suggest';
import { checkName } from '../../../model/input/values';
import { halvesOf, isCouple, NONE, sharesJob } from '../../../model/market/market';
import { capitalized, count, listed } from '../../../model/words/english';
import { applicantText, jobText, optionText, personText, spell, spelledOut } from '../../../model/words/names';
import { commandId } from '../command-id';
import { escapeTitle } from '../escape';
import { SOLVE, wayOut } from '../next-steps';
import type { View } from '../open-market';
import type { Action } from './actions';
import { textEdits } from './changes';
import { shortFormFixes, type Fix } from './couple-actions';
import { diagnosticOf, findingsOf } from './diagnostics';

/** A selection may cover thousands of findings, and a menu of their fixes helps no one. */
const MOST_FIXED = 20;

export function fixes(view: View, range: Range): Action[] {
  const [start, end] = [view.textDocument.offsetAt(range.start), view.textDocument.offsetAt(range.end)];
  const touched = findingsOf(view).filter(({ at }) => at.start <= end && start <= at.end);
  const coalitions = touched.filter(({ code }) => code === 'blocking-coalition').slice(0, MOST_FIXED);
  const edits = touched.slice(0, MOST_FIXED).flatMap((finding) =>
    fixesOf(view, finding).map(({ title, changes }) => ({
      title: escapeTitle(title),
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(view, finding)],
      edits: textEdits(view, changes),
    })),
  );
  if (coalitions.length === 0) return edits;
  const step = wayOut(view) ?? SOLVE;
  const command = {
    title: escapeTitle(step.title),
    command: commandId(step.command),
    arguments: [view.textDocument.uri],
  };
  const diagnostics = coalitions.map((finding) => diagnosticOf(view, finding));
  return [...edits, { title: command.title, kind: CodeActionKind.QuickFix, diagnostics, command }];
}

function fixesOf(view: View, finding: Finding<Span>): Fix[] {
  const { code, at } = finding;
  const { document } = view;
  switch (code) {
    case 'syntax-error': {
      const isDeclared = (name: string): boolean => view.directory.people.has(name) || view.directory.jobs.has(name);
      return mendings(document, at, isDeclared).map(({ title, edits }) => ({
        title,
        changes: [{ kind: 'mend', edits }],
      }));
    }
    case 'unknown-name':
      return unknownNameFixes(view, at);
    case 'duplicate-rank':
    case 'duplicate-assignment':
      return [{ title: 'Remove the duplicate', changes: [{ kind: 'remove-entry', at }] }];
    case 'misplaced-none':
      return [{ title: 'Remove it from the list', changes: [{ kind: 'remove-entry', at }] }];
    case 'duplicate-name': {
      const { declaration, offset, isWellFormed } = sliceAt(document, at.start);
      if (!isWellFormed || declaration?.name.start !== at.start - offset) return [];
      return [{ title: 'Remove this duplicate declaration', changes: [{ kind: 'remove-declaration', at }] }];
    }
    case 'unacceptable-pair':
      return [...unacceptableFixes(view, at), ...shortFormFixes(view, finding)];
    case 'no-pairs':
    case 'no-fallback':
      return shortFormFixes(view, finding);
    case 'unreturned-rank':
      return unreturnedFixes(view, at);
    case 'bare-cap': {
      const group = sliceAt(document, at.start).declaration?.draft.name ?? '';
      return [{ title: `Give ${spell(group)} the list *`, changes: [{ kind: 'rank-everyone', group }] }];
    }
    default:
      return [];
  }
}

/** Whether the list lacks `nearest`, although that ranks its owner: what a slip of the hand leaves, and a deletion does not. */
function isMeant({ document, directory, market }: View, at: Span, nearest: string): boolean {
  const { declaration } = sliceAt(document, at.start);
  if (!declaration || holdsName(declaration, nearest)) return false;
  if (['common', 'matching', 'group'].includes(declaration.kind) || !entryAt(document, at.start)) return true;
  const other =
    declaration.kind === 'job'
      ? document.declared.applicant[market.applicantOfPerson[directory.people.get(nearest) as number]]
      : document.declared.job[directory.jobs.get(nearest) as number];
  const owners = [declaration.name, ...declaration.members];
  return !!other.declaration.star || owners.some(({ name }) => holdsName(other.declaration, name as string));
}

function unknownNameFixes(view: View, at: Span): Fix[] {
  const { document, market } = view;
  const mention = mentionAt(document, at.start);
  if (!mention || checkName(mention.name)) return [];
  const isJob = mention.namespace === 'job';
  const inMatching = sliceAt(document, at.start).declaration?.kind === 'matching';
  const people = inMatching ? [...market.personNames, ...market.applicantNames] : market.personNames;
  const nearest = nearestName(mention.name, isJob ? market.jobNames : people);
  const declaration = `${isJob ? 'job' : 'single'} ${spell(mention.name)}`;
  const side = isJob ? 'job' : 'applicant';
  const mentions = mentionsOf(document, mention);
  const changing = (places: readonly Span[], where: string): Fix[] =>
    nearest === undefined
      ? []
      : [
          {
            title: `Change to ${spell(nearest)}${where}`,
            changes: places.map(({ start, end }) => ({ kind: 'respell', at: { start, end }, name: nearest })),
          },
        ];
  const change =
    mentions.length > 1
      ? [...changing(mentions, ` in ${count(mentions.length, 'place')}`), ...changing([at], ' only here')]
      : changing([at], '');
  const remove: Fix = {
    title: `Remove ${spell(mention.name)} from every list`,
    changes: [{ kind: 'remove-mentions', side, name: mention.name }],
  };
  const isTypo =
    nearest !== undefined && 2 * mentions.filter((each) => isMeant(view, each, nearest)).length > mentions.length;
  return [
    ...(isTypo ? [...change, remove] : [remove, ...change]),
    { title: `Declare ${declaration}`, changes: [{ kind: 'declare', text: `${declaration}:`, after: side }] },
  ];
}

function unacceptableFixes(view: View, at: Span): Fix[] {
  const { document, market } = spelledOut(view);
  const found = entryAt(document, at.start);
  if (!found) return [];
  const option = optionOfEntry(market, found.slice.index, found.entry);
  const halves = halvesOf(market, option).filter(({ job }) => job !== NONE);
  const needed = sharesJob(market, option) ? 2 : 1;
  const steps: string[] = [];
  const changes: Change[] = [];
  for (const job of new Set(halves.map((half) => half.job))) {
    const unranked = halves.filter((half) => half.job === job && half.contract === NONE);
    const [name, ranked] = [market.jobNames[job], unranked.map(({ person }) => market.personNames[person])];
    if (market.positions[job] < needed) {
      steps.push(`give ${jobText(market, job)} ${count(needed, 'position')}`);
      changes.push({ kind: 'set-positions', job: name, positions: needed });
    }
    if (ranked.length > 0) {
      const isByGroup = (market.rules?.rankingGroup[job] ?? NONE) !== NONE;
      const [who, where] = [listed(ranked.map(spell)), jobText(market, job)];
      steps.push(isByGroup ? `let ${where} take ${who}` : `add ${who} to the end of ${where}'s list`);
      changes.push({ kind: 'rank-last', side: 'job', name, ranked });
    }
  }
  const owner = applicantText(market, found.slice.index);
  return [
    { title: capitalized(steps.join(', and ')), changes },
    { title: `Remove ${optionText(market, option)} from ${owner}'s list`, changes: [{ kind: 'remove-entry', at }] },
  ];
}

function unreturnedFixes(view: View, at: Span): Fix[] {
  const { document, market } = spelledOut(view);
  const found = entryAt(document, at.start);
  if (!found) return [];
  if (found.slice.declaration.kind === 'group')
    return [{ title: "Remove it from the group's list", changes: [{ kind: 'remove-entry', at }] }];
  const person = market.contractPerson[market.contractStart[found.slice.index] + found.entry];
  const applicant = market.applicantOfPerson[person];
  const [who, job] = [personText(market, person), jobText(market, found.slice.index)];
  const remove: Fix = { title: `Remove ${who} from ${job}'s list`, changes: [{ kind: 'remove-entry', at }] };
  if (isCouple(market, applicant)) return [remove];
  const ranked = [market.jobNames[found.slice.index]];
  const change: Change = { kind: 'rank-last', side: 'applicant', name: market.personNames[person], ranked };
  return [remove, { title: `Add ${job} to the end of ${who}'s list`, changes: [change] }];
}
