import { setTheme } from '@ui5/webcomponents-base/dist/config/Theme.js';
import { recall, remember } from '../lib/storage';
import { createStore } from '../lib/store';

export const APPEARANCES = ['system', 'light', 'dark'] as const;
export type Appearance = (typeof APPEARANCES)[number];

const systemIsDark = window.matchMedia('(prefers-color-scheme: dark)');
export const appearance = createStore<Appearance>(recall<Appearance>('appearance') ?? 'system');

export function applyAppearance(): void {
  const dark = appearance.get() === 'system' ? systemIsDark.matches : appearance.get() === 'dark';
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  void setTheme(dark ? 'sap_horizon_dark' : 'sap_horizon');
}

export function chooseAppearance(choice: Appearance): void {
  remember('appearance', choice);
  appearance.set(choice);
  applyAppearance();
}

systemIsDark.addEventListener('change', applyAppearance);
