// Draws the kinds that shape a whole layout, in combinations that a careful person could read or would ask about.
import { LANGUAGES } from './titles';

const TIE_SHAPES = ['wide', 'long', 'grid'];

export function drawPlan(dice) {
  const container = dice.weighted({ commas: 8, semicolons: 3, tabs: 2, workbook: 6, dictionaries: 1 });
  dice.use(container);
  const plan = { container, language: 'English', ...drawNameStyles(dice) };
  if (container === 'dictionaries')
    return { ...plan, applicants: { shape: 'list' }, jobs: { shape: 'list' }, jobsRank: true, positions: 'column' };

  if (plan.personStyle !== 'small ids' && dice.chance(0.45 * dice.appetite)) {
    plan.language = dice.pick(LANGUAGES.slice(1));
    dice.use(plan.language, 'guessable');
  }
  const special = plan.personStyle === 'small ids' ? 'no' : dice.weighted({ no: 17, bare: 2, together: 1 });
  plan.headless = special === 'bare';
  plan.together = special === 'together';
  if (special !== 'no') dice.use(plan.headless ? 'no header' : 'both sides in one table', 'guessable');

  // Where numbers name both sides, only plain titles tell what is what.
  const simple = special !== 'no' || plan.personStyle === 'small ids';
  const shape = simple ? 'wide' : dice.weighted({ wide: 9, long: 4, grid: 4, list: 2, tiers: 1 });
  const jobShape =
    simple && !(plan.headless && dice.chance(0.3))
      ? 'wide'
      : simple
        ? 'unranked'
        : dice.weighted({ wide: 7, long: 3, grid: 2, list: 1, unranked: 5, empty: 1, absent: 2 });
  plan.applicants = { shape, ties: shape === 'tiers' || drawTies(dice, shape, simple) };
  plan.jobs = { shape: jobShape, ties: drawTies(dice, jobShape, simple) };
  // Without the jobs' names, nothing tells where a cell splits or which numbers are choices.
  if (jobShape === 'absent' && (['list', 'tiers'].includes(shape) || plan.jobStyle)) plan.jobs.shape = 'unranked';
  dice.use(`applicants ${shape}`, shape === 'tiers' ? 'guessable' : 'sure');
  dice.use(`jobs ${plan.jobs.shape}`, jobShape === 'empty' ? 'guessable' : 'sure');

  plan.jobsRank = !['unranked', 'empty', 'absent'].includes(plan.jobs.shape);
  plan.simple = simple;
  plan.positions = drawPositions(dice, plan);
  if (simple) return plan;

  const strict = !plan.applicants.ties;
  plan.form = plan.language === 'English' && shape !== 'long' && dice.maybe(0.25, 'questions as titles');
  plan.couples = strict && ['wide', 'long'].includes(shape) && dice.maybe(0.2, 'couples', 'guessable');
  plan.worstFirst = strict && shape === 'wide' && !plan.couples && dice.maybe(0.08, 'worst first', 'guessable');
  if (['unranked', 'absent'].includes(plan.jobs.shape) && dice.chance(0.3)) {
    plan.common = dice.pick(['merit', 'merit', 'lottery']);
    dice.use(`common order by ${plan.common}`, plan.common === 'merit' ? 'guessable' : 'unknowable');
  }
  return plan;
}

function drawNameStyles(dice) {
  if (dice.maybe(0.03, 'ids from 1 on both sides', 'guessable'))
    return { personStyle: 'small ids', jobStyle: 'small ids' };
  return {
    personStyle: dice.maybe(0.1, 'ids for people')
      ? 'ids'
      : dice.maybe(0.1, 'commas in names')
        ? 'family first'
        : undefined,
    jobStyle: dice.maybe(0.12, 'ids for jobs') ? 'ids' : undefined,
  };
}

function drawTies(dice, shape, simple) {
  return !simple && TIE_SHAPES.includes(shape) && dice.maybe(shape === 'wide' ? 0.08 : 0.4, 'ties');
}

function drawPositions(dice, { jobs, jobsRank, simple }) {
  if (simple) return 'column';
  const source =
    jobs.shape === 'absent'
      ? 'option'
      : dice.weighted({ column: 14, option: 1, nowhere: jobsRank ? 1 : 0, 'third table': jobsRank ? 3 : 0 });
  // A table of nothing but names is no table of jobs.
  if (source === 'option' && jobs.shape !== 'absent' && !jobsRank) return 'column';
  if (source !== 'column') dice.use(`positions: ${source}`);
  return source;
}
