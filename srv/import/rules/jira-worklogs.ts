import { textOf, type Cell } from '../../formats/table';

const WORKLOG = /^(log work|worklog|arbeit protokollieren)$/i;
const TITLES = ['Issue key', 'Comment', 'Work date', 'Author', 'Time spent (seconds)'];

/** Jira's export of issues has a row for each, with a cell `comment;started;author;seconds` for each piece of work. */
export class JiraWorklogs {
  private constructor(
    private readonly key: number,
    private readonly logs: number[],
  ) {}

  static under(cells: Cell[]): JiraWorklogs | undefined {
    const titles = cells.map(textOf);
    const key = titles.findIndex((title) => /^(issue key|work item key|vorgangsschlüssel)$/i.test(title));
    const logs = titles.flatMap((title, index) => (WORKLOG.test(title) ? index : []));
    return key >= 0 && logs.length > 0 ? new JiraWorklogs(key, logs) : undefined;
  }

  get titles(): string[] {
    return TITLES;
  }

  rowsOf(cells: Cell[]): Cell[][] {
    const logs = this.logs.map((index) => textOf(cells[index])).filter(Boolean);
    return logs.map((log) => {
      const parts = log.split(';');
      return [textOf(cells[this.key]), parts.slice(0, -3).join(';'), ...parts.slice(-3)];
    });
  }
}
