// Compiles the CDS model into dist/, which spares every start the compiler.
const fs = require('node:fs');
const path = require('node:path');
const cds = require('@sap/cds');

async function main() {
  await cds.plugins;
  const model = await cds.load('*');
  for (const definition of Object.values(model.definitions)) {
    // CAP looks for a service's implementation beside its source.
    if (definition.kind === 'service') definition['@source'] = path.posix.join('dist', definition.$location.file);
  }
  fs.writeFileSync(path.join(cds.root, 'dist', 'srv', 'csn.json'), JSON.stringify(model));
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
