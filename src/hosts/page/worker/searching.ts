// Carries out the page's search with the operation `solve`, or takes up a saved result, and makes what the page shows.
import { findEarlier } from '../../../app/operations/earlier-choice';
import { chosenMatching } from '../../../app/operations/matching-choice';
import type { Surroundings } from '../../../app/operations/operation';
import { underDefinition } from '../../../app/operations/reading';
import { Refusal } from '../../../app/operations/refusal';
import { solve, solvedResult } from '../../../app/operations/solve';
import { publish } from '../../../app/publish/publish';
import { sceneOfResult, type Result } from '../../../app/publish/result';
import { STOPS } from '../../../app/tasks/run-task';
import type { Work } from '../../../app/tasks/work';
import { namedText, type NamedBytes } from '../../../formats/named-bytes';
import { readEarlierResult, readMatching } from '../../../import/read';
import type { LoadedMarket, TableSources } from '../../../model/input/loaded-market';
import { withLottery } from '../../../model/lottery/with-lottery';
import { addedPositions } from '../../../model/market/positions';
import { recordOf } from '../../../model/record/record';
import { clashSentences } from '../../../results/clash';
import { tieSentences } from '../../../results/solution';
import { areGoalsProven } from '../../../results/solve-outcome';
import { modelOf } from '../../../ui/panel/model';
import type { CallRequest, CallResult, Found, Search, Wishes } from '../calls';
import { easingCorrections } from './easing';
import type { KeptMarket } from './reading';

export interface KeptResult {
  readonly result: Result;
  /** The operation's own. */
  readonly json: object;
  readonly known: Omit<Found, 'id' | 'model' | 'json' | 'record' | 'findings' | 'changes'>;
}

const quietly = (): void => {};

export function asWished(loaded: LoadedMarket, { stability, breakTies }: Wishes): LoadedMarket {
  const defined = underDefinition(loaded, stability);
  return breakTies === undefined ? defined : withLottery(defined, breakTies);
}

export function drawOf({ draw = '' }: Wishes): string | undefined {
  return draw.trim() === '' ? undefined : solve.parameters.draw.fromText(draw.trim());
}

/** The option that names an earlier result, and the way to open it. */
export function earlierChoice(given: Wishes['closestTo']): { closestTo?: string } & Pick<Surroundings, 'openEarlier'> {
  if (typeof given !== 'object') return { closestTo: given };
  return { closestTo: given.name, openEarlier: (_, loaded) => readEarlierResult(given, loaded, quietly) };
}

export async function search({ loaded }: KeptMarket, request: Search, work: Work): Promise<KeptResult> {
  const { goals, keepsPositions, fixedPositions, timeLimit } = request;
  const { closestTo, openEarlier } = earlierChoice(request.closestTo);
  const options = {
    ...{ closestTo, fixedPositions, timeLimit },
    draw: drawOf(request),
    optimize: solve.parameters.optimize.fromText?.(goals.join()),
    // Allowing positions at once makes the offer the very matching that accepting it gives.
    extraPositions: !keepsPositions,
  };
  const outcome = await solve.perform(asWished(loaded, request), options, { ...work, endsByItself: true, openEarlier });
  const { result, stopped, agreed, judgement } = outcome;
  const { exists, loops = [], repair } = result;
  const known = {
    ...{ search: request, exists, loops, agreed },
    stopped: stopped ?? (result.stop && STOPS[result.stop]),
    extra: result.kind === 'repaired' ? result.repair.extra : [],
    isFewest: repair?.isFewest ?? true,
    lotteryCost: tieSentences(outcome),
    clash:
      result.kind !== 'clash'
        ? undefined
        : {
            sentences: clashSentences(judgement.market, result.clash),
            corrections: easingCorrections(judgement.market, result.clash),
          },
    isBest: judgement.verdict === 'stable' && areGoalsProven(outcome),
  };
  return { result: solvedResult(outcome), json: solve.json(outcome), known };
}

/** It is judged anew, so nothing that the file claims of it is taken on trust but how it was found. */
export async function restore({ loaded }: KeptMarket, saved: CallRequest<'restore'>, work: Work): Promise<KeptResult> {
  const { search: request, result: json, findings } = saved;
  const file = namedText('saved result.json', JSON.stringify(json));
  const { seed, matching: label } = json.record;
  const wished = asWished(loaded, { ...request, breakTies: typeof seed === 'number' ? seed : undefined });
  const openMatching: Surroundings['openMatching'] = (_, roomy) => readMatching(file, roomy, quietly);
  const chosen = await chosenMatching(wished, { matching: file.name, extraPositions: true }, { ...work, openMatching });
  const { given, judgement, warnings } = chosen;
  if (warnings?.length) throw new Refusal('the saved tables no longer give the lists that the saved result was for');
  const around = earlierChoice(request.closestTo);
  const earlier = around.closestTo === undefined ? undefined : await findEarlier(given, around.closestTo, around);
  const known = {
    ...{ search: request, exists: json.exists ?? null, stopped: json.stopped, loops: [], extra: [], isFewest: true },
    lotteryCost: tieSentences({ judgement, draw: chosen.provenance?.draw, placeable: json.placeable }),
    agreed: addedPositions(given.market, judgement.market),
    isBest:
      judgement.verdict === 'stable' &&
      (json.objectives ?? []).every(({ value, bound, proven }) => proven ?? value === bound),
  };
  return { result: { ...chosen, label: String(label), findings, earlier }, json, known };
}

export async function foundOf(id: number, { result, json, known }: KeptResult, kept: KeptMarket): Promise<Found> {
  // The page says for itself what to do about trouble.
  const scene = sceneOfResult({ ...result, trouble: undefined }, kept.title);
  return {
    ...{ id, ...known },
    model: { ...modelOf(scene), aliases: kept.loaded.sources && aliasesOf(kept.loaded.sources) },
    json: await publish(result, { kind: 'json', json, name: 'result.json' }),
    record: { ...recordOf(result), lotteryOrder: undefined } as Found['record'],
    findings: result.findings,
    changes: scene.changes,
  };
}

const ADDRESS_OR_NUMBER = /^\s*(?:\S+@\S+|\p{L}{0,3}\d{5,})\s*$/u;

function aliasesOf({ cells, rowsOfPerson }: TableSources): string[] {
  const rows = cells();
  return rowsOfPerson.map(([row]) => rows[row].filter((cell) => ADDRESS_OR_NUMBER.test(cell)).join('\n'));
}

/** Someone who is gone is named too, so that the correction can say so. */
export async function placesIn({ loaded }: KeptMarket, given: NamedBytes | string): Promise<CallResult<'placesIn'>> {
  const around = earlierChoice(given);
  const { jobs, goneJobs, gonePeople, goneFrom = [] } = await findEarlier(loaded, around.closestTo as string, around);
  const jobNames = [...loaded.market.jobNames, ...goneJobs];
  const held = [...jobs, ...goneFrom];
  return [...loaded.market.personNames, ...gonePeople].flatMap((name, person) =>
    held[person] >= 0 ? [[name, jobNames[held[person]]] as const] : [],
  );
}
