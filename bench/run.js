// npm run bench [-- part… database…]. Without a part or a database, all of them. See docs/performance.md.
const os = require('node:os');
const { build } = require('../scripts/build');
const { usePostgres } = require('../scripts/postgres');

const PARTS = ['requests', 'rush', 'payroll', 'export', 'import', 'limits', 'start', 'screens'];
/** @type {import('./types').DatabaseKind[]} */
const DATABASES = ['sqlite', 'postgres'];

/**
 * @template {string} T
 * @param {T[]} all
 */
function chosen(all) {
  const some = all.filter((each) => process.argv.includes(each));
  return some.length > 0 ? some : all;
}

/**
 * @param {import('./types').DatabaseKind} kind
 * @param {string[]} parts
 */
async function onDatabase(kind, parts) {
  const { Companies } = require('./company');
  const stopPostgres = kind === 'postgres' && (await usePostgres(`tagwerk_bench_${process.pid}`));
  const companies = new Companies(kind);
  try {
    for (const part of parts) {
      console.log(`\n## ${part} on ${kind}\n`);
      await require(`./${part}`).run(companies);
    }
  } finally {
    await companies.remove();
    if (stopPostgres) await stopPostgres();
  }
}

async function main() {
  const unknown = process.argv.slice(2).find((word) => ![...PARTS, ...DATABASES].includes(word));
  if (unknown) throw new Error(`"${unknown}" is none of: ${[...PARTS, ...DATABASES].join(', ')}.`);
  build();
  const memory = Math.round(os.totalmem() / 2 ** 30);
  console.log(`${os.availableParallelism()} x ${os.cpus()[0]?.model}, ${memory} GB, Node ${process.version}`);
  const alone = chosen(PARTS).filter((part) => ['start', 'screens'].includes(part));
  const stored = chosen(PARTS).filter((part) => !alone.includes(part));
  for (const kind of stored.length > 0 ? chosen(DATABASES) : []) await onDatabase(kind, stored);
  for (const part of alone) {
    console.log(`\n## ${part}\n`);
    await require(`./${part}`).run();
  }
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
