// Something that was given, with a button to take it away.
import type { JSX } from 'preact';
import { printable } from '../../../model/words/names';

export function Chip(props: {
  readonly role: string;
  readonly name: string;
  readonly onRemove: () => void;
}): JSX.Element {
  const name = printable(props.name);
  return (
    <span class="file">
      <span>
        <span class="quiet">{props.role}</span> <bdi>{name}</bdi>
      </span>
      <button aria-label={`Remove ${name}`} onClick={props.onRemove}>
        ×
      </button>
    </span>
  );
}
