// Makes the report, with the panel's script and styles inside it.
import { reportHtml, type Assets } from '../../ui/panel/report';
import type { Scene } from '../../ui/panel/scene';

/** The build fills this in. */
declare const PANEL_ASSETS: Assets;

export function reportPage(scene: Scene): string {
  return reportHtml(scene, PANEL_ASSETS);
}
