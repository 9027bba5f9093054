import { pageTexts } from '../../texts';
import { de } from './texts-de';
import { en } from './texts-en';

export const texts = pageTexts({ en, de });
