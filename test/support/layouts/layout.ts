// From a seed, an organiser's files and the market that they mean.
import { Dice } from './dice';
import { dictionaryFiles, textFiles, workbookFile } from './files';
import { draftOf, drawMarket } from './market';
import { drawPlan } from './plan';
import { tablesOf } from './tables';

export function layoutOf(seed) {
  const dice = new Dice(seed);
  const plan = drawPlan(dice);
  const market = drawMarket(dice, plan);
  const tables = plan.container === 'dictionaries' ? [] : tablesOf(dice, plan, market);
  const files = filesOf(dice, plan, market, tables);
  return {
    seed,
    files,
    tables,
    options: plan.positions === 'option' ? { positions: market.jobs[0].positions } : {},
    expected: draftOf(market),
    kinds: [...dice.kinds],
    certainty: dice.certainty,
  };
}

function filesOf(dice, plan, market, tables) {
  if (plan.container === 'dictionaries') return dictionaryFiles(dice, market);
  if (plan.container !== 'workbook') return textFiles(dice, plan.container, tables);
  if (!dice.maybe(0.2, 'hidden old sheet')) return [workbookFile(dice, tables)];
  // Dice of its own, since what a hidden sheet holds is no kind of the layout.
  const aside = new Dice(dice.below(2 ** 31));
  const people = market.people.map((person) => ({ ...person, tiers: person.tiers.toReversed() }));
  return [workbookFile(dice, tables, tablesOf(aside, plan, { ...market, people })[0])];
}
