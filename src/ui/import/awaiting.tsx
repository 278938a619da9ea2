// Asks for the applicants when only the jobs have been given.
import type { JSX } from 'preact';

export function AwaitingApplicants(props: { readonly onAdd: () => void; readonly onDeny: () => void }): JSX.Element {
  return (
    <section class="question doubtful awaiting">
      <p>
        <strong>These look like the jobs. Now add the file with people's choices.</strong>
      </p>
      <div class="controls">
        <button data-guess onClick={props.onAdd}>
          Add people's choices…
        </button>
        <button class="text link" onClick={props.onDeny}>
          They are in this file
        </button>
      </div>
    </section>
  );
}
