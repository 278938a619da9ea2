// What the panel's views are given: the judged scene, the selection and their host.
import type { Market, Matching } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import { tracePi } from '../../paper/algorithms/pi';
import type { PiTrace } from '../../paper/algorithms/pi-trace';
import type { Draw } from '../../results/explain/drawn';
import type { Loop } from '../../solve/overflow/loops';
import { marketOfScene, type FigureRequest, type FromPanel, type LabelledMatching, type Scene } from './scene';
import { hasLongNames } from './short-names';

export interface Judged {
  readonly label: string;
  readonly judgement: Judgement;
}

/** A scene, indexed and judged. */
export interface PanelModel {
  readonly market: Market;
  readonly pi: Judged;
  readonly trace: PiTrace;
  /** The result that the shown one was to stay close to. */
  readonly earlier?: Judged;
  readonly shown: Judged;
  readonly others: readonly Judged[];
  readonly isKept?: boolean;
  /** The draw behind one matching, which a report's reader may exchange for another. */
  readonly drawn?: { readonly draw: Draw; readonly judgement: Judgement };
  /** By person: what else search finds them by, such as an address in the organiser's table. */
  readonly aliases?: readonly string[];
  readonly trouble?: Trouble;
}

/** What a search learnt that found no stable matching. */
export interface Trouble extends Pick<Scene, 'repair'> {
  /** `null` if it ended undecided. */
  readonly exists: false | null;
  readonly loops: readonly Loop[];
}

export type Request = Exclude<FromPanel['kind'], 'ready' | 'reveal' | 'show' | `${string}Figure`>;

/** What the views may ask of the editor or report around them. */
export interface Host {
  readonly select: (subject: Subject) => void;
  readonly show: (label: string, matching: Matching) => void;
  /** A report has none. */
  readonly request?: (kind: Request) => void;
  /** Only the editor has it. */
  readonly figure?: (kind: 'exportFigure' | 'copyFigure', figure: FigureRequest) => void;
  /** The requests that get a button. Without it, all do. */
  readonly handles?: readonly Request[];
}

export function handles(host: Host, kind: Request): boolean {
  return host.request !== undefined && (host.handles?.includes(kind) ?? true);
}

export interface ViewProps {
  readonly model: PanelModel;
  readonly selected?: Subject;
  readonly host: Host;
}

export function modelOf(scene: Scene): PanelModel {
  const { shown, others, exists, repair, loops = [] } = scene;
  const market = marketOfScene(scene);
  const judged = ({ label, jobs }: LabelledMatching): Judged => ({
    label,
    judgement: judge(market, Int32Array.from(jobs)),
  });
  const { matching, trace } = tracePi(market);
  const pi = { label: 'PI-Algorithm', judgement: judge(market, matching) };
  const first = shown ? judged(shown) : pi;
  return {
    market,
    drawn: scene.draw && { draw: scene.draw, judgement: first.judgement },
    pi,
    trace,
    earlier: scene.earlier && judged(scene.earlier),
    shown: first,
    others: others.map(judged),
    isKept: scene.isKept,
    trouble: exists === false || exists === null ? { exists, repair, loops } : undefined,
  };
}

/** The trouble, while it leaves the organiser a choice to make. */
export function troubleOf({ trouble, shown }: PanelModel): Trouble | undefined {
  return shown.judgement.blocking.length > 0 ? trouble : undefined;
}

/** Whether the whole market fits in one picture. */
export function isSmall({ personNames, jobNames }: Market): boolean {
  return personNames.length <= 30 && jobNames.length <= 24;
}

/** Two columns, for which a table or long names need more width than a small picture does. */
export function splitClass(market: Market): string {
  return isSmall(market) && !hasLongNames(market) ? 'split' : 'split roomy';
}

export function isSelected(selected: Subject | undefined, side: Subject['side'], index: number): boolean {
  return selected?.side === side && selected.index === index;
}

/** Whom a large market's pictures are of until someone is selected. */
export function firstSubject({ market, shown }: PanelModel): Subject | undefined {
  if (isSmall(market) || market.applicantNames.length === 0) return undefined;
  return { side: 'applicant', index: market.applicantOfOption[shown.judgement.blocking[0]] ?? 0 };
}
