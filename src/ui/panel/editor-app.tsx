// The panel's root component inside the editor.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isEmpty } from '../../model/market/market';
import { isSameMarket, sameItems } from '../../model/market/same-market';
import { findSubject, nameOf, type NamedSubject } from '../../model/market/subject';
import { assignmentJson } from '../../model/words/assignment';
import { modelOf, type Host, type Judged, type PanelModel } from './model';
import { TabbedPage } from './page';
import type { FromPanel, Opening, ToPanel } from './scene';

interface State {
  readonly uri?: string;
  readonly title?: string;
  readonly notes?: readonly string[];
  readonly model?: PanelModel;
  readonly obstacle?: string;
  readonly selected?: NamedSubject;
  readonly earlier: readonly Judged[];
  readonly opening?: Opening;
}

function updated(last: State, { uri, update, opening }: Extract<ToPanel, { uri: string }>): State {
  const state = { ...(last.uri === uri ? last : { uri, earlier: [] }), ...(opening && { opening }) };
  if ('obstacle' in update) return { ...state, obstacle: update.obstacle };
  const model = modelOf(update.scene);
  const { title, notes } = update.scene;
  return { ...state, title, notes, model, obstacle: undefined, earlier: earlierAfter(state, model) };
}

/** Remembers the matching from before the last edit, and the one that was shown before this one. */
function earlierAfter({ model: before, earlier }: State, model: PanelModel): readonly Judged[] {
  if (!before) return earlier;
  if (!isSameMarket(before.market, model.market)) return [{ ...before.shown, label: 'Before the last edit' }];
  if (sameItems(before.shown.judgement.matching, model.shown.judgement.matching)) return earlier;
  return [before.shown, ...earlier.filter(({ judgement }) => !isSameMarket(judgement.market, model.market))];
}

/** The webview, which follows the extension's messages. */
export function EditorApp({ post }: { readonly post: (message: FromPanel) => void }): JSX.Element {
  const [state, setState] = useState<State>({ earlier: [] });
  useEffect(() => {
    addEventListener('message', ({ data }: MessageEvent<ToPanel>) =>
      setState((last) => ('select' in data ? { ...last, selected: data.select } : updated(last, data))),
    );
    addEventListener(
      'keydown',
      ({ key }) => key === 'Escape' && setState((last) => ({ ...last, selected: undefined })),
    );
    post({ kind: 'ready' });
  }, []);
  const { model, title = '', notes, obstacle, earlier } = state;
  if (!model) return <p class="quiet">{obstacle ? `Nothing to show: ${obstacle}.` : 'Loading…'}</p>;
  if (isEmpty(model.market))
    return <p class="quiet">This market is empty. Declare a job and a single to see a matching.</p>;
  const host: Host = {
    select(index) {
      const subject = nameOf(model.market, index);
      setState((last) => ({ ...last, selected: subject }));
      post({ kind: 'reveal', subject });
    },
    show: (label, matching) => post({ kind: 'show', label, assignment: assignmentJson(model.market, matching) }),
    request: (kind) => post({ kind }),
    figure: (kind, figure) => post({ kind, figure }),
  };
  const selected = state.selected && findSubject(model.market, state.selected);
  return (
    <TabbedPage
      title={title}
      identity={state.uri}
      opening={state.opening}
      notes={notes}
      model={model}
      selected={selected}
      host={host}
      earlier={earlier}
      obstacle={obstacle}
    />
  );
}
