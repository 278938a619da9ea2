// Starts the panel's script, in the editor's webview or in a report.
import { hydrate, render } from 'preact';
import type { FromPanel, Scene } from '../protocol/panel';
import { EditorApp } from './editor-app';
import { modelOf } from './model';
import { ReportApp } from './report-app';

declare function acquireVsCodeApi(): { postMessage(this: void, message: FromPanel): void };

const root = document.getElementById('app') as HTMLElement;
const embedded = document.getElementById('scene')?.textContent;
if (embedded) {
  const scene = JSON.parse(embedded) as Scene;
  hydrate(<ReportApp scene={scene} initial={modelOf(scene)} />, root);
} else {
  render(<EditorApp post={acquireVsCodeApi().postMessage} />, root);
}
