// Makes the report, with the panel's script and styles inside it.
import type { Judgement } from '../../model/market/stability';
import type { ResultRecord } from '../../model/record/record';
import { reportHtml, type Assets } from '../../ui/panel/report';
import type { Scene } from '../../ui/panel/scene';
import { statisticsHtml } from '../../ui/panel/statistics-page';

/** The build fills this in. */
declare const PANEL_ASSETS: Assets;

export function reportPage(scene: Scene): string {
  return reportHtml(scene, PANEL_ASSETS);
}

export function statisticsPage(judgement: Judgement, record: ResultRecord): string {
  return statisticsHtml(judgement, record, PANEL_ASSETS);
}
