import { Button } from '@ui5/webcomponents-react/Button';
import { Dialog } from '@ui5/webcomponents-react/Dialog';
import type { ReactNode } from 'react';
import { useChange } from '../api/change';
import type { Written } from '../api/odata';
import { t } from '../texts';
import { ErrorStrip } from './ErrorStrip';

interface Props {
  /** Names the dialog and its answer. */
  label: string;
  success: string;
  /** The targets of the faults that its fields show themselves. */
  shownAt: string[];
  /** A field says that it cannot be read, so there is nothing to send. */
  unreadable?: boolean;
  /** Not for a dialog with a date, where Enter ends the typing. */
  answersOnEnter?: boolean;
  /** There is nothing to send yet, and the dialog says why. */
  disabled?: boolean;
  className?: string;
  onSaved?: () => void;
  work: () => Promise<Written<unknown>>;
  onClose: () => void;
  children: (error: Error | null) => ReactNode;
}

/** A dialog that makes one change, and stays open with its input if that is refused. */
export function FormDialog(props: Props): ReactNode {
  const { label, success, shownAt, unreadable, answersOnEnter, work, onClose, children } = props;
  const { disabled, className = '', onSaved } = props;
  const change = useChange(work, () => success);
  const answer = (): void => {
    if (change.isPending || unreadable || disabled) return;
    change.mutate(undefined, {
      onSuccess() {
        onClose();
        onSaved?.();
      },
    });
  };
  const footer = (
    <div className="row dialog-footer">
      <Button design="Emphasized" disabled={disabled && !change.isPending} loading={change.isPending} onClick={answer}>
        {label}
      </Button>
      <Button design="Transparent" onClick={onClose}>
        {t.common.back}
      </Button>
    </div>
  );
  return (
    <Dialog
      open
      headerText={label}
      footer={footer}
      // A date field's calendar closes with an event of the same name.
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
      // Its keys are not meant for the form that it opened from.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <div
        className={`stack dialog ${className}`}
        onKeyDown={({ key }) => answersOnEnter && key === 'Enter' && answer()}
      >
        {children(change.error)}
        <ErrorStrip error={change.error} shownAt={shownAt} />
      </div>
    </Dialog>
  );
}
