import deleteIcon from '@ui5/webcomponents-icons/dist/delete.js';
import type { ReactNode } from 'react';
import { Confirm } from '../../parts/Confirm';
import { remove } from './api';
import { texts } from './texts';

interface Props {
  name: string;
  /** Those that apply are listed below the name. */
  facts: (string | false | null | undefined)[];
  /** Without it, the row cannot be deleted. */
  deletion?: { path: string; effect: string };
  children?: ReactNode;
}

export function ListRow({ name, facts, deletion, children }: Props): ReactNode {
  return (
    <li className="company-row">
      <div>
        <strong>{name}</strong>
        <p className="muted small">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      {deletion && (
        <Confirm
          label={texts.remove}
          question={`${texts.removeQuestion(name)} ${deletion.effect}`}
          success={texts.removed}
          button={{ design: 'Transparent', icon: deleteIcon }}
          work={() => remove(deletion.path)}
        />
      )}
      {children}
    </li>
  );
}
