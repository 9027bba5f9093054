import { Button } from '@ui5/webcomponents-react/Button';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import { useState, type ReactNode } from 'react';
import { Picker } from '../parts/Picker';
import type { ImportReport } from './answer';
import { sheetsLike, type Choices } from './choices';
import { SheetTable } from './SheetTable';
import { texts } from './texts';

interface Props {
  report: ImportReport;
  chosen: Choices['columns'];
  onChange: (changes: Partial<Choices>) => void;
}

/** The file as the service has read it, one tab at a time. */
export function Sheets({ report: { sheets, rejectedRows }, chosen, onChange }: Props): ReactNode {
  const [name, setName] = useState<string>();
  const [forAll, setForAll] = useState(true);
  const sheet = sheets.find((each) => each.name === name) ?? sheets.find(({ used }) => used) ?? sheets[0];
  if (!sheet) return null;
  const alike = sheetsLike(sheet, sheets);
  const choose = (index: number, choice: string): void => {
    const keys = (forAll ? alike : [sheet]).flatMap(({ columns }) => columns[index]?.key ?? []);
    setName(sheet.name);
    onChange({ columns: { ...chosen, ...Object.fromEntries(keys.map((key) => [key, choice])) } });
  };
  const tabs = sheets.map(({ name = '', used }) => ({ code: name, name: used ? name : texts.unread(name) }));
  const faulty = new Set(rejectedRows.filter((row) => !row.sheet || row.sheet === sheet.name).map(({ line }) => line));
  return (
    <>
      <div className="row spread sheet-head">
        <div className="row">
          <h3>{texts.columns}</h3>
          {tabs.length > 1 && <Picker label={texts.tab} choices={tabs} value={sheet.name ?? ''} onChange={setName} />}
          {alike.length > 1 && (
            <CheckBox
              text={texts.alike(alike.length)}
              checked={forAll}
              onChange={({ target }) => setForAll(target.checked)}
            />
          )}
        </div>
        {Object.keys(chosen).length > 0 && (
          <Button design="Transparent" onClick={() => onChange({ columns: {} })}>
            {texts.reset}
          </Button>
        )}
      </div>
      <p className="muted">
        {texts.columnsHelp} {sheet.person && texts.person(sheet.person)}
      </p>
      <SheetTable sheet={sheet} chosen={chosen} faulty={faulty} onChoose={choose} />
    </>
  );
}
