import downloadIcon from '@ui5/webcomponents-icons/dist/download.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import type { ReactNode } from 'react';
import type { ImportReport } from './answer';
import type { Choices } from './choices';
import { More, SHOWN } from './Remarks';
import { texts } from './texts';
import { save } from './transfer';

interface Props {
  report: ImportReport;
  fileName: string;
  skips: boolean;
  /** Missing once the file is imported. */
  onChange?: (changes: Partial<Choices>) => void;
}

export function FaultyRows({ report, fileName, skips, onChange }: Props): ReactNode {
  const { rejectedRows, rejectedCsv, messages } = report;
  // The same choice lets a file pass whose total is not that of its rows.
  const hasWrongTotal = messages.some(({ code }) => code === 'IMPORT_TOTAL_DIFFERS');
  if (!rejectedCsv && !(onChange && (skips || hasWrongTotal))) return null;
  const download = (content: string): void =>
    save(new Blob([content], { type: 'text/csv' }), texts.mendFile(fileName.replace(/\.\w+$/, '')));
  return (
    <>
      <div className="row spread">
        {onChange && (
          <CheckBox
            text={hasWrongTotal ? texts.skipAndAccept : texts.skip}
            checked={skips}
            onChange={({ target }) => onChange({ skipFaultyRows: target.checked })}
          />
        )}
        {rejectedCsv && (
          <Button icon={downloadIcon} onClick={() => download(rejectedCsv)}>
            {texts.download}
          </Button>
        )}
      </div>
      {rejectedRows.length > 0 && <LeftOut rejectedRows={rejectedRows} />}
    </>
  );
}

function LeftOut({ rejectedRows }: Pick<ImportReport, 'rejectedRows'>): ReactNode {
  return (
    <details className="faulty">
      <summary>{texts.showRows}</summary>
      <p className="muted">{texts.wholeDays}</p>
      <div className="scrolls listing" tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              <th>{texts.line}</th>
              <th>{texts.content}</th>
              <th>{texts.fault}</th>
            </tr>
          </thead>
          <tbody>
            {rejectedRows.slice(0, SHOWN).map(({ sheet, line, cells, message }, index) => (
              <tr key={index}>
                <td>{sheet === undefined ? line : `${sheet}, ${line}`}</td>
                <td>{cells.filter(Boolean).join(' · ')}</td>
                <td>{message}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <More of={rejectedRows.length} />
    </details>
  );
}
