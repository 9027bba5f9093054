import { RUN_FILES } from '../../payroll/commands/export-payroll-run';

// The routes outside the CDS model, from which no generator can describe them.

const query = (name: string, schema: object, required = false): object => ({ name, in: 'query', schema, required });
const [TEXT, DATE, NUMBER, FLAG] = [
  { type: 'string' },
  { type: 'string', format: 'date' },
  { type: 'integer' },
  { type: 'boolean' },
];
const FILE = { schema: { type: 'string', format: 'binary' } };
const MONTH = [query('year', NUMBER, true), query('month', NUMBER, true)];
const FORMAT = { name: 'format', in: 'path', required: true, schema: { type: 'string', enum: ['csv', 'xlsx'] } };

const download = (summary: string, parameters: object[]): object => ({
  get: { summary, parameters, responses: { 200: { description: 'The file', content: { '*/*': FILE } } } },
});

export const FILE_ROUTES = {
  openapi: '3.0.2',
  info: { title: 'Tagwerk files', version: '1' },
  servers: [{ url: '/api' }],
  paths: {
    '/import': {
      post: {
        summary: 'Import a CSV, TSV, XLSX or ODS timesheet, all or nothing',
        parameters: [
          query('dryRun', FLAG),
          query('dateOrder', { ...TEXT, enum: ['dmy', 'mdy'] }),
          query('userId', TEXT),
          query('createProjects', FLAG),
          query('columns', TEXT),
          query('skipFaultyRows', FLAG),
        ],
        requestBody: { required: true, content: { 'application/octet-stream': FILE } },
        responses: {
          200: { description: 'What was created, unchanged and skipped' },
          400: { description: 'Faulty rows, one in each of error.details' },
          409: { description: 'Days that already hold something else' },
          413: { description: 'The file is too large' },
        },
      },
    },
    '/import/people': {
      post: {
        summary: 'Import a CSV, TSV or XLSX staff list, all or nothing',
        parameters: [
          query('dryRun', FLAG),
          query('dateOrder', { ...TEXT, enum: ['dmy', 'mdy'] }),
          query('changesFrom', DATE),
          query('overwrite', FLAG),
        ],
        requestBody: { required: true, content: { 'application/octet-stream': FILE } },
        responses: {
          200: { description: 'Each person with their balance and vacation left' },
          400: { description: 'Faulty rows, one in each of error.details' },
          409: { description: 'Rows that differ from what is stored' },
          413: { description: 'The file is too large' },
        },
      },
    },
    '/import/people/template.{format}': download('An empty staff list', [FORMAT]),
    '/export/entries.{format}': download('One row for each booking or absence day', [
      FORMAT,
      query('from', DATE),
      query('to', DATE),
      query('userId', TEXT),
    ]),
    '/export/personal-data.zip': download('All that is stored about a person', [query('userId', TEXT)]),
    '/export/payroll.{format}': download('One row for each person', [FORMAT, ...MONTH]),
    '/payroll-runs/{ID}/{file}': download('A file of a payroll run', [
      { name: 'ID', in: 'path', required: true, schema: { ...TEXT, format: 'uuid' } },
      { name: 'file', in: 'path', required: true, schema: { ...TEXT, enum: RUN_FILES } },
    ]),
    '/export/timesheet.pdf': download('A month on one page', [...MONTH, query('userId', TEXT)]),
  },
};
