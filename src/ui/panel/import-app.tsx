// The import view's root component inside the editor.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FromImportView, ToImportView } from '../import/import-session';
import { ImportView } from '../import/import-view';

export function ImportApp({ post }: { readonly post: (message: FromImportView) => void }): JSX.Element {
  const [shown, setShown] = useState<ToImportView>();
  useEffect(() => {
    addEventListener('message', ({ data }: MessageEvent<ToImportView>) => setShown(data));
    post({ kind: 'ready' });
  }, []);
  return shown ? <ImportView {...shown} onAction={post} /> : <p class="quiet">Loading…</p>;
}
