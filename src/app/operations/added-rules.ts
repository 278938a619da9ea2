// The options that add rules to a market as it is read.
import { LAST_RESORTS, withFixedPlaces, withLastResort, type LastResort } from '../../model/input/added-rules';
import type { LoadedMarket } from '../../model/input/loaded-market';
import { CLOSEST_TO, findEarlier, type GivenResult } from './earlier-choice';
import type { Surroundings } from './operation';
import { choiceParameter, type ParametersFor } from './parameters';

export interface AddedRules {
  readonly lastResort?: LastResort;
  readonly fix?: string | GivenResult;
}

export const ADDED_RULES: ParametersFor<AddedRules> = {
  lastResort: choiceParameter('side', "end each single's list, each job's, or both, in *", LAST_RESORTS),
  fix: {
    ...CLOSEST_TO,
    description: "fix everyone whom an earlier result places: one of the market's matchings, or a file",
  },
};

/** Without `remark`, what must be said of the earlier result joins the market's notes. */
export async function withAddedRules(
  given: LoadedMarket,
  { lastResort, fix }: AddedRules,
  around: Pick<Surroundings, 'openEarlier'> = {},
  remark?: (sentence: string) => void,
): Promise<LoadedMarket> {
  const loaded = lastResort ? withLastResort(given, lastResort) : given;
  if (fix === undefined) return loaded;
  const remarks: string[] = [];
  const fixed = withFixedPlaces(
    loaded,
    await findEarlier(loaded, fix, around),
    remark ?? ((each) => remarks.push(each)),
  );
  return { ...fixed, notes: [...(fixed.notes ?? []), ...remarks] };
}
