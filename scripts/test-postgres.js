// Runs the integration suite and the tests of several instances on PostgreSQL.
const { spawnSync } = require('node:child_process');
const { usePostgres } = require('./postgres');

async function main() {
  require('./build').build();
  const prefix = `tagwerk_test_${process.pid}`;
  const cleanUp = await usePostgres(prefix);
  // Ctrl+C ends Jest; this process stays to clean up.
  process.on('SIGINT', () => undefined);
  const args = [require.resolve('jest/bin/jest'), '--config', 'jest.postgres.config.js', ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, args, {
    stdio: 'inherit',
    env: { ...process.env, TAGWERK_TEST_POSTGRES: prefix },
  });
  await cleanUp();
  process.exitCode = status ?? 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
