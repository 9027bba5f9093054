// CAP finds build tasks only in dependencies, so this folder is one.
const fs = require('node:fs');
const path = require('node:path');
const cds = require('@sap/cds');

const SHIPPED = ['_i18n', 'app/my-time/dist', 'app/back-office/webapp'];

/** @typedef {Record<string, unknown>} Manifest */
/** @typedef {{ packages: Record<string, Manifest> }} Lockfile */

/**
 * @template T
 * @param {string} file
 * @param {(content: T) => object} edit
 */
function editJson(file, edit) {
  fs.writeFileSync(file, `${JSON.stringify(edit(JSON.parse(fs.readFileSync(file, 'utf8'))), null, 2)}\n`);
}

/** @type {new () => { task: { dest: string } }} */
const Plugin = cds.build?.Plugin;

cds.build?.register?.(
  'tagwerk',
  class extends Plugin {
    static taskDefaults = { src: '.' };

    static hasTask() {
      return true;
    }

    // After the TypeScript task, which deletes every script that it finds.
    get priority() {
      return -2;
    }

    init() {
      this.task.dest = path.join(cds.root, cds.env.build.target, 'srv');
    }

    async clean() {}

    async build() {
      require('../build').buildMyTime();
      const { dest } = this.task;
      for (const folder of SHIPPED)
        fs.cpSync(path.join(cds.root, folder), path.join(dest, folder), { recursive: true });

      // For an open range the buildpack takes the newest Node that it has.
      const { engines } = JSON.parse(fs.readFileSync(path.join(cds.root, 'app/router/package.json'), 'utf8'));

      editJson(path.join(dest, '../db/package.json'), (/** @type {Manifest} */ deployer) => ({ ...deployer, engines }));

      // The checkout's scripts install and build; a deployed module only starts.
      editJson(
        path.join(dest, 'package.json'),
        (/** @type {Manifest} */ { name, version, dependencies, scarfSettings }) => ({
          name,
          version,
          private: true,
          engines,
          scripts: { start: 'node srv/platform/cli/main.js serve' },
          dependencies,
          scarfSettings,
        }),
      );
      editJson(path.join(dest, 'package-lock.json'), (/** @type {Lockfile} */ lock) => {
        const { name, version, dependencies } = lock.packages[''] ?? {};
        /** @param {[string, Manifest]} pair */
        const isShipped = ([key, entry]) => key.startsWith('node_modules/') && !entry.dev && !entry.link;
        const packages = Object.fromEntries(Object.entries(lock.packages).filter(isShipped));
        return { ...lock, packages: { '': { name, version, dependencies, engines }, ...packages } };
      });
    }
  },
);
