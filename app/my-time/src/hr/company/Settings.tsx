import { Button } from '@ui5/webcomponents-react/Button';
import { useEffect, useRef, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import { useChange } from '../../api/change';
import type { Choice } from '../../api/lists';
import { hasAccounts } from '../../api/session-state';
import { createStore, useStore } from '../../lib/store';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { Loaded } from '../../parts/Loaded';
import { Card } from '../../parts/Page';
import { SETTINGS, useRegions, useSettings, type Row } from './api';
import { Fields } from './Fields';
import { changesOf, type Edits, type FieldSpec } from './form';
import * as inputs from './inputs';
import { SETTING_GROUPS, type GroupName, type SettingKind, type SettingName } from './setting-groups';
import { settingTexts } from './setting-texts';
import { texts } from './texts';

/** What is typed outlives a look at another page. */
const unsaved = createStore<Edits>({});

const LANGUAGES = [
  { code: 'de', name: 'Deutsch' },
  { code: 'en', name: 'English' },
];

function groupsOf(settings: Row, regions: Choice[]): { group: GroupName; fields: FieldSpec[] }[] {
  // The browser may know the stored zone by another name.
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), String(settings.timeZone)])].sort();
  const byKind: Record<SettingKind, inputs.Input> = {
    text: inputs.text(255),
    integer: inputs.integer,
    hours: inputs.hours,
    flag: inputs.flag(),
    date: inputs.date,
    dayAndMonth: inputs.dayAndMonth,
    fullHour: inputs.fullHour,
    startTime: inputs.timeWith('workStartMinute'),
    region: inputs.choice(regions, texts.noRegion),
    timeZone: inputs.choice(zones.map((code) => ({ code, name: code }))),
    language: inputs.choice(LANGUAGES),
  };
  const groups = Object.entries(SETTING_GROUPS).filter(([group]) => group !== 'login' || hasAccounts());
  return groups.map(([group, kinds]) => ({
    group: group as GroupName,
    fields: (Object.entries(kinds) as [SettingName, SettingKind][]).map(([name, kind]) => {
      const [label, hint] = settingTexts[name];
      return { name, label: kind === 'hours' ? texts.inHours(label) : label, hint, input: byKind[kind] };
    }),
  }));
}

export function Settings(): ReactNode {
  const [settings, regions] = [useSettings(), useRegions()];
  return (
    <Loaded query={regions}>
      {(choices) => <Loaded query={settings}>{(row) => <SettingsForm settings={row} regions={choices} />}</Loaded>}
    </Loaded>
  );
}

function SettingsForm({ settings, regions }: { settings: Row; regions: Choice[] }): ReactNode {
  const edits = useStore(unsaved);
  const groups = groupsOf(settings, regions);
  const all = groups.flatMap(({ fields }) => fields);
  const saving = useChange(
    async (sent: Edits) => admin.write('PATCH', SETTINGS, changesOf(all, sent)),
    (_result, sent) => {
      // What was typed while they were being saved is still unsaved.
      unsaved.set(Object.fromEntries(Object.entries(unsaved.get()).filter(([name, text]) => sent[name] !== text)));
      return texts.saved;
    },
  );
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const refused = form.current?.querySelector('[data-refused]');
    refused?.querySelector<HTMLElement>('[ui5-input], [ui5-date-picker], [ui5-checkbox], select')?.focus();
    refused?.scrollIntoView({ block: 'center' });
  }, [saving.error]);
  const discard = (): void => {
    unsaved.set({});
    saving.reset();
  };
  const count = Object.keys(edits).length;
  return (
    <div className="stack" ref={form}>
      {groups.map(({ group, fields }) => {
        const [title, hint] = settingTexts[group];
        return (
          <Card key={group} title={title}>
            {hint && <p className="muted">{hint}</p>}
            <div className="company-settings">
              <Fields
                fields={fields}
                row={settings}
                edits={edits}
                error={saving.error}
                onChange={(next) => unsaved.set(next)}
              />
            </div>
          </Card>
        );
      })}
      {count > 0 && (
        <div className="card stack company-save">
          <ErrorStrip error={saving.error} shownAt={all.map(({ name }) => name)} />
          <div className="row">
            <span>{texts.unsaved(count)}</span>
            <Button className="end" design="Emphasized" loading={saving.isPending} onClick={() => saving.mutate(edits)}>
              {texts.save}
            </Button>
            <Button design="Transparent" onClick={discard}>
              {texts.discard}
            </Button>
          </div>
        </div>
      )}
    </div>
  );
}
