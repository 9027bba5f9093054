import { buffer } from 'node:stream/consumers';
import { PdfPage, type TextStyle } from '../../formats/pdf-page';
import type { Language } from '../../shared/language';
import type { Timesheet } from '../rules/timesheet';
import { timesheetContent, type TimesheetContent } from './timesheet-content';

// In points. The left margin leaves room for punched holes.
const LEFT = 50;
const WIDTH = 515;
const HALF = 240;
const RIGHT_HALF = LEFT + WIDTH - HALF;
// 31 days, eight lines of the statement and nine kinds of finding must end above the signatures.
const ROW = 12;
const LINE = 11.5;
const FINDING = 10;
const GREY = '#555555';

const COLUMN_WIDTHS = [32, 62, 100, 28, 33, 37, 35, 33, 36, 39, 80];
const RIGHT_ALIGNED = new Set([3, 4, 5, 6, 7, 8]);
const [TYPE, BREAK] = [1, 3];
const TYPE_TO_BREAK = COLUMN_WIDTHS.slice(TYPE, BREAK + 1).reduce((total, width) => total + width);
const NOTE = COLUMN_WIDTHS.length - 1;

/** The same sheet gives the same bytes. */
export async function timesheetPdf(sheet: Timesheet, language: Language): Promise<Buffer> {
  const content = timesheetContent(sheet, language);
  const page = await PdfPage.open(`${content.title}, ${content.name}`, language, new Date(sheet.createdAt));
  page.text(content.title, LEFT, 34, WIDTH, { size: 15, bold: true });
  page.text(content.name, LEFT, 56, WIDTH, { size: 11, smallest: 6, bold: true });
  page.text(content.identity, LEFT, 71, WIDTH, { smallest: 6, color: GREY });
  const below = drawDays(page, content, 90);
  drawPairs(page, content.balance, LEFT, below + 22);
  drawPairs(page, content.absences, RIGHT_HALF, below + 22);
  drawFindings(page, content, below + 32 + Math.max(content.balance.length, content.absences.length) * LINE);
  drawSignatures(page, content, 730);
  page.document.end();
  return buffer(page.document);
}

/** Returns where the table ends. */
function drawDays(page: PdfPage, { columns, days, totals, legend }: TimesheetContent, top: number): number {
  let y = top;
  const drawRow = (cells: string[], style: TextStyle = {}): void => {
    let x = LEFT;
    // A day without times lends their columns to its type, which may name two halves.
    const hasTimes = cells.slice(TYPE + 1, BREAK + 1).some(Boolean);
    COLUMN_WIDTHS.forEach((width, index) => {
      const room = index === TYPE && !hasTimes ? TYPE_TO_BREAK : width;
      const align = RIGHT_ALIGNED.has(index) ? 'right' : 'left';
      const smallest = index === NOTE ? 6.5 : 5.5;
      page.text(cells[index] ?? '', x + 2, y + 2, room - 4, { size: 7.5, smallest, align, ...style });
      x += width;
    });
    y += ROW;
  };
  drawRow(columns, { bold: true });
  days.forEach(({ cells, isFree }, index) => {
    if (isFree) page.shade(LEFT, y, WIDTH, ROW);
    if (index === 0) page.rule(LEFT, y, WIDTH);
    else page.rule(LEFT, y, WIDTH, '#c8c8c8', 0.3);
    drawRow(cells);
  });
  page.rule(LEFT, y, WIDTH);
  drawRow(totals, { bold: true });
  page.text(legend, LEFT + 2, y + 2, WIDTH, { size: 6.5, color: GREY });
  return y;
}

/** The last pair is the result. */
function drawPairs(page: PdfPage, pairs: [string, string][], x: number, top: number): void {
  pairs.forEach(([label, value], index) => {
    const bold = index === pairs.length - 1;
    const y = top + index * LINE + (bold ? 3 : 0);
    if (bold) page.rule(x, y - 2, HALF);
    page.text(label, x + 2, y, HALF - 64, { size: 8.5, bold });
    page.text(value, x + HALF - 62, y, 60, { size: 8.5, smallest: 6, bold, align: 'right' });
  });
}

function drawFindings(page: PdfPage, { findingsTitle, findings }: TimesheetContent, top: number): void {
  page.text(findingsTitle, LEFT + 2, top, WIDTH, { size: 8.5, bold: true });
  findings.forEach(([kind, days], index) => {
    const y = top + 14 + index * FINDING;
    page.text(kind, LEFT + 2, y, 134, { size: 7.5, smallest: 6 });
    page.text(days, LEFT + 140, y, WIDTH - 140, { size: 7.5, smallest: 5 });
  });
}

function drawSignatures(page: PdfPage, { approval, signatures, printed }: TimesheetContent, top: number): void {
  page.text(approval, LEFT + 2, top, WIDTH - 2, { size: 8.5, smallest: 6, bold: true });
  signatures.forEach((label, index) => {
    const x = index === 0 ? LEFT : RIGHT_HALF;
    page.rule(x, top + 54, HALF);
    page.text(label, x + 2, top + 58, HALF, { size: 7.5, color: GREY });
  });
  page.text(printed, LEFT + 2, top + 82, WIDTH, { size: 6.5, color: GREY });
}
