import { chosen } from './chosen.js';
import { language, text } from './texts.js';

/** @import { Modules } from '../../types/shell.js' */

const ofBrowser = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
export const theme =
  (chosen('appearance', ['dark', 'light']) ?? ofBrowser) === 'dark' ? 'sap_horizon_dark' : 'sap_horizon';

/**
 * @template {(keyof Modules)[]} Names
 * @param {Names} names
 * @returns {Promise<{ [Index in keyof Names]: Modules[Names[Index]] }>}
 */
export const modules = (...names) =>
  new Promise((resolve, reject) =>
    sap.ui.require(
      names,
      (/** @type {{ [Index in keyof Names]: Modules[Names[Index]] }} */ ...loaded) => resolve(loaded),
      reject,
    ),
  );

/** @param {string} resourcesUrl */
export async function loadUi5(resourcesUrl) {
  window['sap-ui-config'] = {
    async: true,
    'compat-version': 'edge',
    'animation-mode': matchMedia('(prefers-reduced-motion: reduce)').matches ? 'minimal' : 'full',
    language,
    theme,
    libs: 'sap.m,sap.f,sap.ushell',
    'resource-roots': { tagwerk: './' },
    // There is no back end for saved views.
    'flexibility-services': '[]',
  };
  const script = Object.assign(document.createElement('script'), {
    id: 'sap-ui-bootstrap',
    src: `${resourcesUrl}sap-ui-core.js`,
  });
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`${text('runtimeUnreachable')} ${script.src}`));
    document.head.append(script);
  });
  const [Core] = await modules('sap/ui/core/Core');
  await Core.ready();
}
