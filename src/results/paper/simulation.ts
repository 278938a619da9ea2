// A simulation's results and progress, as text and table rows.
import { definitionName } from '../../model/words/definition';
import { count, figure } from '../../model/words/english';
import type { Estimate } from '../../paper/experiments/intervals';
import {
  MEASURES,
  type CoupleRule,
  type Experiment,
  type Measure,
  type SettingResult,
} from '../../paper/experiments/simulate';
import { sum } from '../../paper/theory/statistics';
import { tableLines } from '../table';
import { degreeText } from '../verdict';

export interface Simulation {
  readonly experiment: Experiment;
  readonly results: readonly SettingResult[];
  readonly stopped?: string;
}

export const MEASURE_TITLES: Readonly<Record<Measure, string>> = {
  instability: 'PI-Algorithm: instability θ',
  pi: 'PI-Algorithm stable',
  'roth-peranson': 'Roth–Peranson stable',
  sequential: 'Sequential stable',
  exists: 'A stable one exists',
};

export function coupleRuleText(rule: CoupleRule): string {
  return rule === 'sqrt' ? '√n couples' : `${Number((100 * rule).toFixed(2))}% in couples`;
}

export function methodSentence({ model, runs, seed, stability }: Experiment): string {
  return `${count(runs, `${model} market`)} for each setting, seed ${seed}, ${definitionName(stability)}, with 95% confidence intervals.`;
}

function estimateText(measure: Measure, estimate: Estimate | null): string {
  if (!estimate) return '–';
  const [value, low, high] = [estimate.value, estimate.low, estimate.high].map((each) =>
    measure === 'instability' ? degreeText(each) : Math.round(100 * each),
  );
  return `${value}${measure === 'instability' ? '' : '%'} (${low}–${high})`;
}

export function simulationCaveats({ results, stopped }: Simulation): string[] {
  const undecided = sum(results.map((each) => each.undecided));
  return [
    ...(undecided > 0 ? [`Existence leaves out ${count(undecided, 'market')} that stayed undecided.`] : []),
    ...(stopped
      ? [`Only ${count(sum(results.map(({ markets }) => markets)), 'market')} ran, because ${stopped}.`]
      : []),
  ];
}

/** A level curve could be taken for a contradiction of the theorem. */
export function theoremLines({ sizes, couples }: Experiment): string[] {
  if (sizes.length < 2) return [];
  const claim = 'Theorem 3.4 says that θ falls towards 0 with √n couples among n people';
  const hasShare = couples.some((rule) => rule !== 'sqrt');
  return [`${claim}.${hasShare ? ' It does not cover a fixed share of couples, with which θ levels off.' : ''}`];
}

export const SIMULATION_HEADER = ['People', 'Couples', ...Object.values(MEASURE_TITLES)];

export function simulationCells(simulation: Simulation): string[][] {
  return simulation.results.map((result) => [
    figure(result.people),
    coupleRuleText(result.couples),
    ...MEASURES.map((measure) => estimateText(measure, result[measure])),
  ]);
}

export function simulationLines(simulation: Simulation): string[] {
  return [
    ...tableLines(SIMULATION_HEADER, simulationCells(simulation)),
    '',
    ...theoremLines(simulation.experiment),
    methodSentence(simulation.experiment),
    ...simulationCaveats(simulation),
  ];
}

export function simulationRows({ results }: Simulation): (string | number)[][] {
  const header = [
    'people',
    'couples',
    'markets',
    'undecided',
    ...MEASURES.flatMap((measure) => [measure, `${measure} low`, `${measure} high`]),
  ];
  const cells = (estimate: Estimate | null): (string | number)[] =>
    estimate ? [estimate.value, estimate.low, estimate.high] : ['', '', ''];
  return [
    header,
    ...results.map((each) => [
      each.people,
      each.couples,
      each.markets,
      each.undecided,
      ...MEASURES.flatMap((measure) => cells(each[measure])),
    ]),
  ];
}

const BAR_CELLS = 20;

export function progressBar(done: number, total: number): string {
  const filled = Math.floor((BAR_CELLS * done) / total);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${figure(done)} of ${count(total, 'market')}`;
}
