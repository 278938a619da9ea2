// The second step: the import view, with what the search should aim for.
import type { JSX } from 'preact';
import type { ImportAction } from '../../../ui/import/import-session';
import { ImportView } from '../../../ui/import/import-view';
import { isPasted } from '../given-files';
import { Aims } from './aims';
import { Chip } from './chip';
import type { StepProps } from './step';

export function Check(props: StepProps): JSX.Element {
  const { visit, choose, askForCells } = props;
  const { state } = visit.inputs.session;
  const onAction = (action: ImportAction): void => {
    if (action.kind === 'addFile') choose();
    else if (action.kind === 'accept') visit.find();
    else void visit.act(action);
  };
  const { reading, isOpening } = visit.state;
  const fileControls = (
    <>
      <button onClick={() => askForCells()}>Paste cells…</button>
      {visit.inputs.session.sources.filter(isPasted).map((file) => (
        <button onClick={() => askForCells(file)}>Edit {file.name.toLowerCase()}…</button>
      ))}
      {reading && (
        <Chip role="Saved reading:" name={reading.name} onRemove={() => void visit.act({ kind: 'forgetAnswers' })} />
      )}
    </>
  );
  return (
    <div class={state.preview?.tables.length === 0 ? 'whole-market' : ''}>
      <ImportView
        heading="Check how your files were read"
        acceptLabel="Find a stable matching"
        state={isOpening ? { ...state, progress: 'Opening the files' } : state}
        onAction={onAction}
        fileControls={fileControls}
        hasCopies
      >
        <Aims {...props} />
      </ImportView>
    </div>
  );
}
