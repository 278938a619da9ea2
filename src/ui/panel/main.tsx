// Starts the panel's script, in the editor's webview or in a report.
import { hydrate, render } from 'preact';
import type { FromImportView } from '../import/import-session';
import { EditorApp } from './editor-app';
import { ImportApp } from './import-app';
import { modelOf } from './model';
import { ReportApp } from './report-app';
import type { FromPanel, Scene } from './scene';

declare function acquireVsCodeApi(): { postMessage(this: void, message: FromPanel | FromImportView): void };

const root = document.getElementById('app') as HTMLElement;
const embedded = document.getElementById('scene')?.textContent;
if (embedded) {
  const scene = JSON.parse(embedded) as Scene;
  hydrate(<ReportApp scene={scene} initial={modelOf(scene)} />, root);
} else if (root.dataset.view === 'import') {
  render(<ImportApp post={acquireVsCodeApi().postMessage} />, root);
} else {
  render(<EditorApp post={acquireVsCodeApi().postMessage} />, root);
}
