const base = require('./jest.config');

module.exports = { ...base, roots: ['<rootDir>/test/e2e'], testTimeout: 180_000, maxWorkers: 1 };
