import { pageTexts } from '../../texts';

export const texts = pageTexts({
  en: {
    hint: 'Name or number',
    recent: 'recent',
    nothing: 'No project has this name or number.',
    more: (count: number) => `${count} more. Type to narrow the list.`,
  },
  de: {
    hint: 'Name oder Nummer',
    recent: 'zuletzt',
    nothing: 'Kein Projekt hat diesen Namen oder diese Nummer.',
    more: (count) => `${count} weitere. Tippen Sie, um die Liste einzugrenzen.`,
  },
});
