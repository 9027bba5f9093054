import { Button } from '@ui5/webcomponents-react/Button';
import editIcon from '@ui5/webcomponents-icons/dist/edit.js';
import { useState, type ReactNode } from 'react';
import type { Written } from '../../api/odata';
import { FormDialog } from '../../parts/FormDialog';
import type { Row } from './api';
import { Fields } from './Fields';
import { changesOf, type Edits, type FieldSpec } from './form';
import { texts } from './texts';

interface Props {
  /** Names the dialog and its answer. */
  label: string;
  fields: FieldSpec[];
  /** What is stored, or what a new row starts with. */
  row: Row;
  /** Stands above the fields. */
  about?: string;
  save: (changes: Row) => Promise<Written<unknown>>;
}

/** The button that opens the form of a new row or, given its `name`, of a stored one. */
export function RowForm({ name, ...props }: Props & { name?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const show = (): void => setOpen(true);
  return (
    <>
      {name === undefined ? (
        <Button design="Emphasized" onClick={show}>
          {props.label}
        </Button>
      ) : (
        <Button design="Transparent" icon={editIcon} tooltip={texts.edit(name)} onClick={show} />
      )}
      {open && <RowDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function RowDialog({ label, fields, row, about, save, onClose }: Props & { onClose: () => void }): ReactNode {
  const [edits, setEdits] = useState<Edits>({});
  return (
    <FormDialog
      label={label}
      success={texts.saved}
      shownAt={fields.map(({ name }) => name)}
      // Enter also ticks a box and ends the typing of a date.
      answersOnEnter={fields.every(({ input }) => input.control === 'text')}
      work={async () => save(changesOf(fields, edits))}
      onClose={onClose}
    >
      {(error) => (
        <>
          {about && <p>{about}</p>}
          <Fields fields={fields} row={row} edits={edits} error={error} onChange={setEdits} />
        </>
      )}
    </FormDialog>
  );
}
