// The view of a matching's figures in the paper's terms.
import type { JSX } from 'preact';
import { vacantCount } from '../../model/market/rule-standing';
import { placedCount, type Judgement } from '../../model/market/stability';
import { count, decimal, figure, percent } from '../../model/words/english';
import { CHOICE_LABELS, choicesReceived, meanRank, sum } from '../../paper/theory/statistics';
import { degreeText, verdictMeaning, verdictName } from '../../results/verdict';
import type { ViewProps } from './model';

export function figuresOf(judgement: Judgement): [label: string, value: string][] {
  const { market, verdict, blocking, instability } = judgement;
  const placed = placedCount(judgement);
  return [
    ['Verdict', verdictName(verdict)],
    ['Blocking coalitions', figure(blocking.length)],
    ['Instability degree θ', degreeText(instability)],
    ['People placed', figure(placed)],
    ['People unplaced', figure(market.personNames.length - placed)],
    ['Vacant positions', figure(vacantCount(judgement))],
    ['Mean choice received', decimal(meanRank(judgement))],
  ];
}

export function StabilityView({ model }: ViewProps): JSX.Element {
  const { judgement } = model.shown;
  const groups = Object.entries(choicesReceived(judgement)).filter(([, counts]) => sum(counts) > 0);
  const hasCouples = groups.some(([group]) => group === 'couples');
  const largest = Math.max(...groups.map(([, counts]) => Math.max(...counts) / sum(counts)));
  return (
    <>
      <dl class="tiles">
        {figuresOf(judgement).map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p class="quiet">{verdictMeaning(judgement, model.trouble?.exists)}</p>
      <div class="halves">
        {groups.map(([group, counts]) => (
          <table class={`chart ${group}`}>
            <caption>
              Choice received by{' '}
              {hasCouples ? count(sum(counts), group.slice(0, -1)) : count(sum(counts), 'person', 'people')}
            </caption>
            <tbody>
              {counts.map((each, choice) => (
                <tr>
                  <th scope="row">{CHOICE_LABELS[choice]}</th>
                  <td class="bar">
                    <svg width="100%" height="14" aria-hidden="true">
                      <rect
                        class={choice === counts.length - 1 ? 'unplaced' : ''}
                        y="1"
                        height="12"
                        rx="2"
                        width={`${(99 * each) / sum(counts) / largest}%`}
                      />
                    </svg>
                  </td>
                  <td>{percent(each / sum(counts))}</td>
                  <td class="quiet">{figure(each)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </>
  );
}
