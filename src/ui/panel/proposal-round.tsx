// Shows one round of Gale–Shapley.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { judge } from '../../model/market/stability';
import { capped, figure } from '../../model/words/english';
import type { ProposalTrace } from '../../paper/algorithms/deferred-acceptance';
import { proposalRounds, proposalSentences, proposalSummary } from '../../results/paper/proposals';
import { contractLinks, type Cast } from './figure';
import type { ViewProps } from './model';
import { Picture } from './picture';
import { Lines } from './text';

const MOST_SENTENCES = 12;

interface ProposalRoundProps extends ViewProps {
  readonly trace: ProposalTrace;
  readonly number: number;
  readonly cast: Cast;
}

export function GaleShapleyRound({
  model: { market },
  selected,
  host,
  trace,
  number,
  cast,
}: ProposalRoundProps): JSX.Element {
  const [round, judgement] = useMemo(() => {
    const [only] = proposalRounds(market, trace, number, number);
    return [only, judge(market, only.matching)] as const;
  }, [trace, number]);
  const { made, rejected } = proposalSentences(market, trace, round);
  const some = (lines: readonly string[]): JSX.Element =>
    lines.length === 0 ? <p class="quiet">None.</p> : <Lines lines={capped(lines, String, MOST_SENTENCES)} />;
  return (
    <>
      <p role="status">
        <strong>
          Round {figure(number)} of {figure(trace.rounds.length)}.
        </strong>{' '}
        {proposalSummary(trace, round)}
      </p>
      {cast.applicants.length > 0 && (
        <Picture
          judgement={judgement}
          cast={cast}
          links={contractLinks(market, round.rejected, 'rejected')}
          selected={selected}
          select={host.select}
        />
      )}
      {number > 0 && (
        <div class="steps">
          <h4>Step 1 · Proposals</h4>
          {some(made)}
          <h4>Step 2 · Rejections</h4>
          {some(rejected)}
        </div>
      )}
    </>
  );
}
