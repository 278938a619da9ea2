// The panel's root component inside a report.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { judge } from '../market/stability';
import type { Subject } from '../market/subject';
import type { Scene } from '../protocol/panel';
import { type Host, type PanelModel } from './model';
import { FullPage } from './page';

export function ReportApp({ scene, initial }: { readonly scene: Scene; readonly initial: PanelModel }): JSX.Element {
  const [model, setModel] = useState(initial);
  const [selected, select] = useState<Subject>();
  const host: Host = {
    select,
    show: (label, matching) => setModel({ ...initial, shown: { label, judgement: judge(initial.market, matching) } }),
  };
  return (
    <>
      {model !== initial && (
        <p class="obstacle" role="alert">
          This is not the matching that is reported. <button onClick={() => setModel(initial)}>Back to it</button>
        </p>
      )}
      <FullPage
        title={scene.title}
        notes={scene.notes}
        model={model}
        selected={selected}
        host={host}
        earlier={model === initial ? [] : [initial.shown]}
      />
    </>
  );
}
