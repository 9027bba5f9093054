import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import { useState, type ReactNode } from 'react';
import type { Written } from '../../api/odata';
import type { IsoMonth } from '../../lib/dates';
import { monthAndYear } from '../../lib/format';
import { FormDialog } from '../../parts/FormDialog';
import type { Status } from './status';
import { takeStep, type Outcome, type Step } from './steps';
import { texts } from './texts';

interface Props {
  month: IsoMonth;
  step: Step;
  rows: Status[];
  onOutcome: (outcome: Outcome) => void;
  onClose: () => void;
}

/** What the service allows, but the admin should know first. */
function warningsOf(step: Step, rows: Status[]): string[] {
  const warnings: [Step, (row: Status) => boolean, (count: number) => string][] = [
    ['submit', ({ plannedMinutes }) => plannedMinutes > 0, texts.warnings.plans],
    ['approve', ({ openRequests }) => openRequests > 0, texts.warnings.requests],
    ['approve', ({ earlierOpenMonth }) => earlierOpenMonth !== null, texts.warnings.earlierMonth],
  ];
  return warnings.flatMap(([before, applies, text]) => {
    const count = before === step ? rows.filter(applies).length : 0;
    return count > 0 ? [text(count)] : [];
  });
}

export function StepDialog({ month, step, rows, onOutcome, onClose }: Props): ReactNode {
  const [handled, setHandled] = useState(0);
  const { label, question } = texts.steps[step];
  const who = rows.length === 1 ? (rows[0] as Status).userName : texts.count(rows.length);
  async function work(): Promise<Written<unknown>> {
    await takeStep(step, month, rows, (outcome) => {
      setHandled(outcome.done + outcome.refused.length);
      onOutcome(outcome);
    });
    return { result: undefined, warnings: [] };
  }
  return (
    <FormDialog answersOnEnter label={label} success="" shownAt={[]} work={work} onClose={onClose}>
      {() => (
        <>
          <p>{question(monthAndYear(month), who)}</p>
          {warningsOf(step, rows).map((warning) => (
            <p key={warning} className="critical">
              {warning}
            </p>
          ))}
          {handled > 0 && <progress aria-label={label} value={handled} max={rows.length} />}
        </>
      )}
    </FormDialog>
  );
}

const REFUSALS_NAMED = 10;

/** Each refusal is also shown in its person's row. */
export function StepOutcome({ outcome, onClose }: { outcome: Outcome; onClose: () => void }): ReactNode {
  const { step, done, refused } = outcome;
  const names = refused.slice(0, REFUSALS_NAMED).map(({ userName }) => userName);
  return (
    <div role="status">
      <MessageStrip design={refused.length > 0 ? 'Critical' : 'Positive'} onClose={onClose}>
        {texts.steps[step].done(done)}
        {refused.length > 0 && ` ${texts.refused(names.join(', '), refused.length - names.length)}`}
      </MessageStrip>
    </div>
  );
}
