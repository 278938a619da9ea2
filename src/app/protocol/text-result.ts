// What a command returns when its result is a text to read.
import { plain } from '../../model/words/marks';

export interface TextResult {
  readonly title: string;
  readonly text: string;
}

export function textResult(title: string, lines: readonly string[]): TextResult {
  return { title, text: plain(`${lines.join('\n')}\n`) };
}
