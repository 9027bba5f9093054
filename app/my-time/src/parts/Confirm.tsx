import { Button, type ButtonPropTypes } from '@ui5/webcomponents-react/Button';
import { Dialog } from '@ui5/webcomponents-react/Dialog';
import { useState, type ReactNode } from 'react';
import { useChange } from '../api/change';
import { messageAt } from '../api/http';
import type { Written } from '../api/odata';
import { t } from '../texts';
import { ErrorStrip } from './ErrorStrip';
import { Field } from './Field';
import { TextInput } from './TextInput';

interface Props {
  /** Names the button, the dialog and its answer. */
  label: string;
  question: string;
  success: string;
  withReason?: boolean;
  button?: Pick<ButtonPropTypes, 'design' | 'icon'>;
  work: (reason: string) => Promise<Written<unknown>>;
}

/** A button that asks before it acts. With an icon, it shows the icon alone. */
export function Confirm(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const { label, button } = props;
  return (
    <>
      <Button {...button} tooltip={button?.icon && label} onClick={() => setOpen(true)}>
        {button?.icon ? undefined : label}
      </Button>
      {open && <Question {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function Question({ label, question, success, withReason, work, onClose }: Props & { onClose: () => void }): ReactNode {
  const [reason, setReason] = useState('');
  const change = useChange(work, () => success);
  const error = messageAt(change.error, 'reason');
  const answer = (): void => {
    if (!change.isPending) change.mutate(reason, { onSuccess: onClose });
  };
  const footer = (
    <div className="row dialog-footer">
      <Button design="Emphasized" loading={change.isPending} onClick={answer}>
        {label}
      </Button>
      <Button design="Transparent" onClick={onClose}>
        {t.common.back}
      </Button>
    </div>
  );
  return (
    // Its keys are not meant for the form that it opened from.
    <Dialog open headerText={label} footer={footer} onClose={onClose} onKeyDown={(event) => event.stopPropagation()}>
      <div className="stack dialog" onKeyDown={({ key }) => key === 'Enter' && answer()}>
        <p>{question}</p>
        {withReason && (
          <Field label={t.common.reason} error={error}>
            <TextInput label={t.common.reason} value={reason} error={error} maxLength={500} onChange={setReason} />
          </Field>
        )}
        <ErrorStrip error={change.error} shownAt={withReason ? ['reason'] : []} />
      </div>
    </Dialog>
  );
}
