// The shape of an operation: what it takes, does and returns, for the command line, the server and the library alike.
import type { LoadedMarket } from '../../model/input/loaded-market';
import type { NamedMatching } from '../../model/input/resolve-matching';
import type { EarlierResult } from '../../model/market/earlier';
import type { Matching } from '../../model/market/market';
import type { Result } from '../publish/result';
import type { Work } from '../tasks/work';
import type { ParametersFor } from './parameters';

export interface Surroundings extends Work {
  /** The caller has nothing else to attend to, so work in linear time needs no thread. */
  readonly mayBlock?: boolean;
  /** A view asks, so no search may go on for ever. */
  readonly endsByItself?: boolean;
  /** A stable matching that the caller already has. */
  readonly start?: Matching;
  /** What was typed after the program's name, for advice on what to type next. */
  readonly typed?: readonly string[];
  /** Where there are files: the matching in one, or nothing if there is no such file. */
  readonly openMatching?: (path: string, loaded: LoadedMarket) => Promise<NamedMatching | undefined>;
  readonly openEarlier?: (path: string, loaded: LoadedMarket) => Promise<EarlierResult | undefined>;
}

/** The command line makes its exit status of this. */
export type Ending = 'yes' | 'no' | 'undecided';

export interface Operation<Options, Outcome, Json extends object = object> {
  readonly name: string;
  readonly summary: string;
  readonly description: string;
  /** Each is what follows the name on a command line. */
  readonly examples: readonly string[];
  readonly parameters: ParametersFor<Options>;
  /** It always needs a thread, which may as well start while the market is read. */
  readonly searches?: true;
  /** Whether its result may be of a market with more positions, which can then be saved. */
  readonly changesMarket?: (options: Options) => boolean;
  /** Refuses options that contradict each other, before anything is read. `format` is that of the output. */
  readonly checkUsage?: (options: Options, format: string) => void;
  readonly perform: (loaded: LoadedMarket, options: Options, around: Surroundings) => Outcome | Promise<Outcome>;
  readonly lines: (outcome: Outcome) => string[];
  readonly json: (outcome: Outcome) => Json;
  /** Its JSON also tells of errors in the input. */
  readonly reportsErrors?: true;
  /** Without it, `yes`. */
  readonly ending?: (outcome: Outcome, options: Options) => Ending;
  readonly result?: (outcome: Outcome) => Result;
  /** What to type next, for where `lines` are not shown. */
  readonly advice?: (outcome: Outcome) => string[];
}

/** A list that ends at the limit which the user gave is done; one that ends early for any other reason is not. */
export function endingOfList(
  { complete, stopped }: { complete: boolean; stopped?: string },
  { limit }: { limit?: number },
): Ending {
  return stopped || (!complete && limit === undefined) ? 'undecided' : 'yes';
}
