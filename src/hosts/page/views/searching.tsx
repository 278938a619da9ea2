// What is shown while a search runs.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count } from '../../../model/words/english';
import type { StepProps } from './step';

const PATIENT_SECONDS = 5;

export function Searching({ visit }: StepProps): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const started = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - started) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <main class="searching">
      <h1>Looking for a stable matching</h1>
      <div class="meter" role="progressbar" aria-label="Searching" />
      <p role="status">{visit.state.searching}…</p>
      <p class="quiet">
        {seconds > 0 && count(seconds, 'second')}
        {seconds >= PATIENT_SECONDS && '. If you cancel, you can still see the best so far.'}&nbsp;
      </p>
      <button onClick={() => visit.cancelSearch()}>Cancel</button>
    </main>
  );
}
