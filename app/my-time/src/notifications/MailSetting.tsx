import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChange } from '../api/change';
import {
  MAIL_CHOICES,
  saveSettings,
  settingsQuery,
  type MailChoice,
  type NotificationSettings,
} from '../api/notifications';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { t } from '../texts';

function explanation({ mailAvailable, address }: NotificationSettings): string {
  if (!mailAvailable) return t.notifications.noMailServer;
  return address ? t.notifications.sentTo(address) : t.notifications.noAddress;
}

export function MailSetting(): ReactNode {
  const { data: settings, error } = useQuery(settingsQuery);
  const saving = useChange(
    (mail: MailChoice) => saveSettings({ mail }),
    () => t.notifications.saved,
  );
  return (
    <>
      {settings && (
        <>
          <Field label={t.notifications.mail}>
            <Picker
              label={t.notifications.mail}
              choices={MAIL_CHOICES.map((code) => ({ code, name: t.notifications.mailChoices[code] }))}
              value={saving.isPending ? saving.variables : settings.mail}
              onChange={(mail) => saving.mutate(mail as MailChoice)}
            />
          </Field>
          <p className="muted small">{explanation(settings)}</p>
        </>
      )}
      <ErrorStrip error={saving.error ?? error} />
    </>
  );
}
