export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

export const languageOf = (locale?: string): Language => (locale?.startsWith('de') ? 'de' : 'en');
