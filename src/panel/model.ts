// What the panel's views are given: the judged scene, the selection and their host.
import { tracePi } from '../algorithms/pi';
import type { PiTrace } from '../algorithms/pi-trace';
import type { Lottery } from '../analysis/ties';
import { indexMarket } from '../market/index-market';
import type { Market, Matching } from '../market/market';
import { judge, type Judgement } from '../market/stability';
import type { Subject } from '../market/subject';
import { type LabelledMatching, listsOfScene, lotteryOfScene, type Scene } from '../protocol/panel';

export interface Judged {
  readonly label: string;
  readonly judgement: Judgement;
}

/** A scene, indexed and judged. */
export interface PanelModel {
  readonly market: Market;
  readonly pi: Judged;
  readonly trace: PiTrace;
  readonly lottery?: Lottery;
  readonly shown: Judged;
  readonly others: readonly Judged[];
}

/** What the views may ask of the editor or report around them. */
export interface Host {
  readonly select: (subject: Subject) => void;
  readonly show: (label: string, matching: Matching) => void;
  /** Only in the editor, which has the solver. */
  readonly request?: (kind: 'solve' | 'nextClass' | 'breakTies') => void;
}

export interface ViewProps {
  readonly model: PanelModel;
  readonly selected?: Subject;
  readonly host: Host;
}

export function modelOf(scene: Scene): PanelModel {
  const { shown, others } = scene;
  const market = indexMarket(listsOfScene(scene));
  const judged = ({ label, jobs }: LabelledMatching): Judged => ({
    label,
    judgement: judge(market, Int32Array.from(jobs)),
  });
  const { matching, trace } = tracePi(market);
  const pi = { label: 'PI-Algorithm', judgement: judge(market, matching) };
  return {
    market,
    pi,
    trace,
    lottery: lotteryOfScene(scene),
    shown: shown ? judged(shown) : pi,
    others: others.map(judged),
  };
}

/** Whether the whole market fits in one picture. */
export function isSmall({ personNames, jobNames }: Market): boolean {
  return personNames.length <= 30 && jobNames.length <= 24;
}

export function isSelected(selected: Subject | undefined, side: Subject['side'], index: number): boolean {
  return selected?.side === side && selected.index === index;
}

/** A large market has no picture until someone is selected. */
export function firstSubject({ market, shown }: PanelModel): Subject | undefined {
  if (isSmall(market) || market.applicantNames.length === 0) return undefined;
  return { side: 'applicant', index: market.applicantOfOption[shown.judgement.blocking[0]] ?? 0 };
}
