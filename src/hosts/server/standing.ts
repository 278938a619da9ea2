// Tells the extension what its questions about a file's result need.
import type { Connection } from 'vscode-languageserver';
import { MatchDayMethods, type Standing } from '../../app/protocol/match-day';
import { applicantsOf, isCouple, membersOf } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { hasRules } from '../../model/market/rules';
import { verdictLine } from '../../results/verdict';
import { keptOf } from './kept';
import { wayOut } from './next-steps';
import type { View } from './open-market';
import { blockLabel } from './shown';
import type { Workspace } from './workspace';

function standingOf(view: View): Standing {
  const { shown, market, document } = view;
  const { jobNames, personNames, applicantNames } = market;
  const blocks = document.declared.matching
    .filter((block) => block !== shown.block && (shown.kind === 'pi' || keptOf(block)))
    .map((block) => ({ label: blockLabel(block), block: block.declaration.draft.name }));
  const people = applicantsOf(market).flatMap((applicant) => {
    const name = applicantNames[applicant];
    if (!isCouple(market, applicant)) return [{ name, detail: 'single' }];
    const partners = membersOf(market, applicant).map((person) => ({
      name: personNames[person],
      detail: 'one partner; the other stays',
    }));
    return [{ name, detail: 'both partners' }, ...partners];
  });
  return {
    label: shown.label,
    verdict: shown.judgement ? verdictLine(shown.judgement) : shown.obstacle,
    isJudged: shown.judgement !== undefined,
    isStable: shown.judgement?.verdict === 'stable',
    needsGoal: hasTies(market) || hasRules(market),
    hasGroups: Boolean(market.rules?.groupNames.length),
    wayOut: wayOut(view),
    results: [...(shown.kind === 'pi' ? [] : [{ label: shown.label }]), ...(shown.block ? [] : blocks.reverse())],
    subjects: [
      ...people.map((each) => ({ side: 'applicant' as const, ...each })),
      ...jobNames.map((name) => ({ side: 'job' as const, name, detail: 'job' })),
    ],
    enlarged: shown.repair?.extra.map(([job]) => jobNames[job]) ?? [],
    fixed: (shown.found ?? shown.carried)?.search?.fixedPositions ?? [],
  };
}

export function serveStanding(connection: Connection, workspace: Workspace): void {
  connection.onRequest(MatchDayMethods.standing, async ({ uri }: { uri: string }) => {
    const open = workspace.get(uri);
    const view = await open?.viewOnRequest({ signal: open.closing.signal, report: () => undefined });
    return view?.pi && standingOf(view);
  });
}
