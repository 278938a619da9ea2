// The panel's root component inside a report.
import type { JSX } from 'preact';
import { useBrowsing } from './browsing';
import type { PanelModel } from './model';
import { FullPage } from './page';
import type { Scene } from './scene';

export function ReportApp({ scene, initial }: { readonly scene: Scene; readonly initial: PanelModel }): JSX.Element {
  const { props, goBack } = useBrowsing(initial);
  return (
    <>
      {goBack && (
        <p class="obstacle" role="alert">
          This is not the matching that is reported. <button onClick={goBack}>Back to it</button>
        </p>
      )}
      <FullPage title={scene.title} notes={scene.notes} changes={goBack ? undefined : scene.changes} {...props} />
    </>
  );
}
