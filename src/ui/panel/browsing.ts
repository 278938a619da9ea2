// The state of views that have no editor behind them: who is selected, and which matching is looked at.
import { useState } from 'preact/hooks';
import { judge } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import type { Host, PanelModel } from './model';
import type { PageProps } from './page';

export interface Browsing {
  readonly props: Omit<PageProps, 'title'>;
  /** Only while another matching than the given one is shown. */
  readonly goBack?: () => void;
}

export function useBrowsing(given: PanelModel): Browsing {
  const [model, setModel] = useState(given);
  const [selected, select] = useState<Subject>();
  const host: Host = {
    select,
    show: (label, matching) => setModel({ ...given, shown: { label, judgement: judge(given.market, matching) } }),
  };
  const isAway = model !== given;
  return {
    props: { model, selected, host, earlier: isAway ? [given.shown] : [] },
    goBack: isAway ? () => setModel(given) : undefined,
  };
}
