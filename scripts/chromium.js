const { existsSync } = require('node:fs');
const path = require('node:path');

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = folders.flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error('This needs chromium on PATH, or its path in CHROMIUM.');
  return found;
}

module.exports = { findChromium };
