import '@ui5/webcomponents/dist/Assets.js';
import { setDefaultFontLoading } from '@ui5/webcomponents-base/dist/config/Fonts.js';
import { setLanguage } from '@ui5/webcomponents-base/dist/config/Language.js';
import { language, locale } from '../texts';
import { applyAppearance } from './appearance';

// UI5 would fetch its fonts from SAP's CDN; base.css names our own copies.
setDefaultFontLoading(false);
void setLanguage(locale);
document.documentElement.lang = language;
applyAppearance();
