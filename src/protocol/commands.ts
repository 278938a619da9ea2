/** The language server's commands. Each takes a document's URI first. They are public: add, but never rename. */
export const Commands = {
  run: 'matchwright.run',
  showMatching: 'matchwright.showMatching',
  clear: 'matchwright.clear',
  insertMatching: 'matchwright.insertMatching',
  solve: 'matchwright.solve',
  optimize: 'matchwright.optimize',
  nextStable: 'matchwright.nextStable',
  previousStable: 'matchwright.previousStable',
  showTrace: 'matchwright.showTrace',
  exportMatching: 'matchwright.exportMatching',
  exportReport: 'matchwright.exportReport',
  openPanel: 'matchwright.openPanel',
  nextClass: 'matchwright.nextClass',
  analyze: 'matchwright.analyze',
  compare: 'matchwright.compare',
  outcomes: 'matchwright.outcomes',
  listSemiStable: 'matchwright.listSemiStable',
  runAlgorithm: 'matchwright.runAlgorithm',
  manipulate: 'matchwright.manipulate',
} as const;

/** What a command returns when its result is a text to read. */
export interface TextResult {
  readonly title: string;
  readonly text: string;
}

export function textResult(title: string, lines: readonly string[]): TextResult {
  return { title, text: `${lines.join('\n')}\n` };
}
