import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** The serious accessibility findings of what a page shows, and its width if it scrolls sideways. */
export async function flawsOf(page: Page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const injected = (window as unknown as { axe: typeof axe }).axe;
    const { violations } = await injected.run({ resultTypes: ['violations'] });
    const flaws = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes: [node] }) => `${id}: ${node?.html} ${node?.failureSummary}`);
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth ? [...flaws, `${scrollWidth} px wide`] : flaws;
  });
}
