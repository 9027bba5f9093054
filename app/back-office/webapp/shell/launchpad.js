import { appsOf } from '../apps.js';
import { defineComponent } from './component.js';
import { showMinutesAsHours } from './durations.js';
import { launchpadConfig } from './launchpad-config.js';
import { text } from './texts.js';
import { loadUi5, modules } from './ui5.js';

/**
 * Starts SAP's launchpad, which gives Fiori elements its back button, titles and links between apps.
 * @param {string} runtimeUrl
 * @param {import('../../types/shell.js').Me} me
 */
export async function startLaunchpad(runtimeUrl, me) {
  const apps = appsOf(me);
  window['sap-ushell-config'] = launchpadConfig(apps, me);
  await loadUi5(runtimeUrl);
  apps.forEach(defineComponent);

  const [Container, Lib] = await modules('sap/ushell/Container', 'sap/ui/core/Lib');
  await Container.init('cdm');
  // Loaded on demand, parts of it would come by eval, which the server's policy forbids.
  await Lib.load({ name: 'sap.fe.templates' });
  await showMinutesAsHours();
  const renderer = await Container.createRendererInternal();
  const area = Object.assign(document.createElement('div'), { id: 'canvas', style: 'height: 100%' });
  document.body.classList.add('sapUiBody');
  document.body.append(area);
  renderer.placeAt(area.id);

  /** @type {import('sap/ushell/services/FrameBoundExtension').default} */
  const extension = await Container.getServiceAsync('FrameBoundExtension');
  const label = text('myTime');
  const back = await extension.createHeaderItem(
    {
      icon: 'sap-icon://time-account',
      text: label,
      ariaLabel: label,
      press: () => location.assign('/'),
    },
    { position: 'end' },
  );
  back.showOnHome().showForAllApps();
}
