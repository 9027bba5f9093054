import { Button } from '@ui5/webcomponents-react/Button';
import { useEffect, useState, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import { isPassing } from '../../api/cache';
import type { Written } from '../../api/odata';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { FormDialog } from '../../parts/FormDialog';
import { Loading } from '../../parts/Loaded';
import { t } from '../../texts';
import { EffectView, type Effect } from './EffectView';
import { texts } from './texts';
import { useSettled } from './use-settled';

interface Props {
  label: string;
  success: string;
  /** One of AdminService that takes `dryRun`. */
  action: string;
  body: object;
  /** The labels of the fields that are still empty or cannot be read. */
  gaps: string[];
  onSaved?: () => void;
  onClose: () => void;
  children: ReactNode;
}

interface Trial {
  json: string;
  effect?: Written<Effect>;
  error?: Error;
}

/** Not a cached query: that would be asked again after saving, when the change is already made. */
function useTrial(action: string, json: string | undefined, attempt: number): Trial | undefined {
  const [trial, setTrial] = useState<Trial>();
  useEffect(() => {
    if (!json) return;
    let wanted = true;
    admin.act<Effect>(action, { ...(JSON.parse(json) as object), dryRun: true }).then(
      (effect) => wanted && setTrial({ json, effect: effect as Written<Effect> }),
      (error: Error) => wanted && setTrial({ json, error }),
    );
    return () => {
      wanted = false;
    };
  }, [action, json, attempt]);
  return trial;
}

/** A form that can be saved only while it shows the effect of what is in it. */
export function TaskDialog({ label, success, action, body, gaps, onSaved, onClose, children }: Props): ReactNode {
  const json = gaps.length === 0 ? JSON.stringify(body) : undefined;
  const [attempt, setAttempt] = useState(0);
  const trial = useTrial(action, useSettled(json), attempt);
  const isCurrent = trial !== undefined && trial.json === json;
  const answer = trial && (
    <>
      {trial.effect ? <EffectView {...trial.effect} /> : <ErrorStrip error={trial.error ?? null} />}
      {trial.error && isPassing(trial.error) && (
        <Button onClick={() => setAttempt(attempt + 1)}>{t.errors.retry}</Button>
      )}
    </>
  );
  return (
    <FormDialog
      className="task"
      label={label}
      success={success}
      shownAt={[]}
      disabled={!isCurrent || !trial.effect}
      work={() => admin.act(action, body)}
      onSaved={onSaved}
      onClose={onClose}
    >
      {() => (
        <div className="task-columns">
          <div className="fields">{children}</div>
          <section
            className="stack effect"
            aria-label={texts.effect}
            aria-live="polite"
            aria-busy={Boolean(json) && !isCurrent}
          >
            <h2>{texts.effect}</h2>
            {json ? (answer ?? <Loading />) : <p>{texts.stillNeeded(gaps.join(', '))}</p>}
          </section>
        </div>
      )}
    </FormDialog>
  );
}
