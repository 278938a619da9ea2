// Shows names and sentences, as text and never as markup.
import type { JSX } from 'preact';
import { rendered } from '../wording/marks';
import { printable } from '../wording/names';

/** A sentence from `wording`, with its names set off. */
export function Sentence({ text }: { readonly text: string }): JSX.Element {
  const name = (each: string): JSX.Element | string => <bdi class="named">{printable(each)}</bdi>;
  return <>{rendered(text, name, printable)}</>;
}
