import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { defineConfig, transformWithOxc, type Plugin } from 'vite';

const UI5_ASSET = /\/assets\/(cldr|i18n|themes)\//;
const IN_USE = /\/(de|en|en_GB|messagebundle_(de|en|en_GB)|sap_horizon(_dark)?\/[^/]+)\.json$/;
const UNUSED = '\0unused-asset';

/** UI5 brings some 80 locales and 8 themes, which would make up most of the build. */
const onlyAssetsInUse = (): Plugin => ({
  name: 'only-assets-in-use',
  enforce: 'pre',
  resolveId: { filter: { id: UI5_ASSET }, handler: (id) => (IN_USE.test(id) ? null : UNUSED) },
  load: { filter: { id: /unused-asset$/ }, handler: () => 'export default {};' },
});

/** Its text names every asset, so a browser installs it anew whenever one has changed. */
const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  enforce: 'post',
  async generateBundle(_options, bundle): Promise<void> {
    const assets = Object.keys(bundle).flatMap((name) => (name.startsWith('assets/') ? `/${name}` : []));
    const { code } = await transformWithOxc(
      readFileSync(new URL('worker/worker.ts', import.meta.url), 'utf8'),
      'worker.ts',
    );
    const version = createHash('sha256').update(assets.sort().join()).digest('hex');
    const source = `const ASSETS = ${JSON.stringify(assets)};\nconst VERSION = '${version}';\n${code}`;
    this.emitFile({ type: 'asset', fileName: 'worker.js', source });
  },
});

export default defineConfig(({ command }) => {
  // A shell's own NODE_ENV would put React's development build into the product.
  if (command === 'build') process.env.NODE_ENV = 'production';
  const service = { target: `http://127.0.0.1:${process.env.PORT ?? 4004}`, changeOrigin: false };
  return {
    plugins: [onlyAssetsInUse(), serviceWorker()],
    build: {
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 1000,
      // The libraries' "use client" means nothing without server rendering.
      rolldownOptions: {
        onLog: (level, log, report) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : report(level, log)),
      },
    },
    server: { proxy: { '^/(odata|auth|api|back-office)/': service } },
  };
});
