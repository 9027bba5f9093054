import cds from '@sap/cds';

/** `proxy`: the approuter or another gateway signs people in and passes on a token. */
export type LoginMode = 'mocked' | 'oidc' | 'proxy';

export function loginMode(): LoginMode {
  const { kind = '' } = cds.env.requires.auth as { kind?: string };
  if (kind === 'oidc') return 'oidc';
  return /^(mocked|basic|dummy)/.test(kind) ? 'mocked' : 'proxy';
}
