// The command that gives jobs the extra positions with which there is a stable matching.
import { readOptions } from '../../../app/operations/parameters';
import { Refusal } from '../../../app/operations/refusal';
import { solve, solvedResult } from '../../../app/operations/solve';
import type { Change } from '../../../language/edits/apply-change';
import type { Market } from '../../../model/market/market';
import { totalOf, withExtraPositions } from '../../../model/market/positions';
import type { Rules } from '../../../model/market/rule-columns';
import { judge } from '../../../model/market/stability';
import { count } from '../../../model/words/english';
import { judgementJson, type JudgedMatching } from '../../../results/json';
import { addedLines, groupsSentences } from '../../../results/repair';
import { solutionLabel } from '../../../results/solution';
import { verdictLine } from '../../../results/verdict';
import { found, foundResult, givenResultOf } from '../choice';
import { KEEP } from '../next-steps';
import { soundMarket, soundView, withTimeLimit, type CommandContext } from './context';
import { editView } from './editing';

const MOST_TOLD = 5;

function raisedCaps(before: Market, { rules }: Market): Change[] {
  return (rules?.groupNames ?? []).flatMap((group, index): Change[] => {
    const positions = (rules as Rules).groupPositions[index];
    return positions === before.rules?.groupPositions[index] ? [] : [{ kind: 'set-positions', group, positions }];
  });
}

export async function acceptRepair(context: CommandContext, given?: { timeLimit?: number }): Promise<JudgedMatching> {
  const { timeLimit } = readOptions(solve.parameters, withTimeLimit(given));
  const view = await soundView(context);
  const { shown } = view;
  // The second click of a double click.
  if (shown.found?.search?.isRepaired && shown.judgement) return judgementJson(shown.judgement);
  if (!shown.repair)
    throw new Refusal('No extra positions are on offer. Find a Stable Matching says if any are needed.');
  const { extra, jobs } = shown.repair;
  const market = withExtraPositions(view.market, extra);
  const changes = extra.map(([job]): Change => ({
    kind: 'set-positions',
    job: market.jobNames[job],
    positions: market.positions[job],
  }));
  await editView(context, view, [...changes, ...raisedCaps(view.market, market)]);

  const { goals = [], fixedPositions = [], earlier } = (shown.found ?? shown.carried)?.search ?? {};
  const label = `With ${count(totalOf(extra), 'extra position')}`;
  let judgement = judge(market, Int32Array.from(jobs));
  context.open.show(
    found(label, market, judgement.matching, { search: { goals: [], fixedPositions, isRepaired: true } }),
  );
  // The offer was only stable. The goal can be met now that the positions are settled.
  if (goals.length > 0 || earlier) {
    const options = {
      optimize: goals,
      draw: (shown.found ?? shown.carried)?.draw,
      timeLimit,
      closestTo: earlier && givenResultOf(earlier),
    };
    const around = { ...context.work, endsByItself: true, start: judgement.matching };
    const outcome = await solve.perform({ ...(await soundMarket(context)), market }, options, around);
    if (outcome.judgement.verdict === 'stable') {
      judgement = outcome.judgement;
      const result = { ...solvedResult(outcome), label: `${solutionLabel(outcome)}, ${label.toLowerCase()}` };
      context.open.show(
        foundResult(result, { goals, fixedPositions, earlier, findings: result.findings, isRepaired: true }),
      );
    }
  }
  const added = addedLines(judgement, extra.slice(0, MOST_TOLD)).join('; ');
  const more = extra.length > MOST_TOLD ? `; and ${count(extra.length - MOST_TOLD, 'more job')}` : '';
  const caps = groupsSentences(market, extra)
    .map((sentence) => ` ${sentence}`)
    .join('');
  context.tell(`${added}${more}.${caps} The shown matching is now: ${verdictLine(judgement)}. Undo takes this back.`, [
    KEEP,
  ]);
  return judgementJson(judgement);
}
