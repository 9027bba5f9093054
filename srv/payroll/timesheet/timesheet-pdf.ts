import { PdfDocument, type TextStyle } from '../../formats/pdf-document';
import type { Language } from '../../shared/language';
import type { Timesheet } from '../rules/timesheet';
import { timesheetContent, type TimesheetContent } from './timesheet-content';

// In points. The left margin leaves room for punched holes.
const LEFT = 50;
const WIDTH = 515;
const HALF = 240;
const RIGHT_HALF = LEFT + WIDTH - HALF;
const TOP = 90;
// 31 days, eight lines of the statement, the premium hours and nine kinds of finding end above the signatures.
const ROW = 11.5;
const LINE = 11.5;
const PREMIUMS = 30;
const FINDING = 9.5;
const SIGNATURES = 736;
const LAST_ROW = 790;
const GREY = 0.33;

const COLUMN_WIDTHS = [31, 62, 100, 28, 33, 37, 35, 33, 36, 38, 82];
const [TYPE, TIMES, BREAK, DIFFERENCE, NOTE] = [1, 2, 3, 8, 10];
const startOf = (column: number): number => COLUMN_WIDTHS.slice(0, column).reduce((x, width) => x + width, LEFT);

/** The same sheet gives the same bytes. It has one page, unless many shifts are in more than two parts. */
export async function timesheetPdf(sheet: Timesheet, language: Language): Promise<Buffer> {
  const content = timesheetContent(sheet, language);
  const { balance, absences, premiums, findings } = content;
  const pdf = await PdfDocument.open();
  drawHead(pdf, content);
  let y = drawDays(pdf, content) + 10;
  const statement = Math.max(balance.length, absences.length) * LINE + 10;
  const premiumLines = premiums.length > 0 ? PREMIUMS : 0;
  if (y + statement + premiumLines + 14 + findings.length * FINDING > SIGNATURES) y = turnPage(pdf, content);
  drawPairs(pdf, balance, LEFT, y);
  drawPairs(pdf, absences, RIGHT_HALF, y);
  if (premiumLines) drawPremiums(pdf, content, y + statement);
  drawFindings(pdf, content, y + statement + premiumLines);
  drawSignatures(pdf, content, SIGNATURES);
  return pdf.bytes({ title: `${content.title}, ${content.name}`, language, createdAt: new Date(sheet.createdAt) });
}

function drawHead(pdf: PdfDocument, { employer, title, name, identity }: TimesheetContent): void {
  pdf.text(employer, LEFT, 23, WIDTH, { size: 9, smallest: 5 });
  pdf.text(title, LEFT, 36, WIDTH, { size: 15, bold: true });
  pdf.text(name, LEFT, 57, WIDTH, { size: 11, smallest: 6, bold: true });
  pdf.text(identity, LEFT, 72, WIDTH, { smallest: 6, grey: GREY });
}

function turnPage(pdf: PdfDocument, content: TimesheetContent): number {
  pdf.text(content.continued, LEFT, LAST_ROW + 26, WIDTH, { size: 7.5, align: 'right', grey: GREY });
  pdf.addPage();
  drawHead(pdf, content);
  return TOP;
}

function drawRow(pdf: PdfDocument, cells: string[], y: number, style: TextStyle = {}): void {
  // A day without times lends their columns to its type, which may name two halves.
  const hasTimes = Boolean(cells[TIMES]);
  cells.forEach((cell, index) => {
    const [x, end] = [startOf(index), startOf(index === TYPE && !hasTimes ? BREAK + 1 : index + 1)];
    const align = index >= BREAK && index <= DIFFERENCE ? 'right' : 'left';
    pdf.text(cell, x + 2, y + 1.5, end - x - 4, { size: 7.5, smallest: index === NOTE ? 6.5 : 5, align, ...style });
  });
}

/** Returns where the table ends. */
function drawDays(pdf: PdfDocument, content: TimesheetContent): number {
  const { columns, days, totals, legend } = content;
  let y = TOP;
  for (const { cells, moreTimes, isFree } of days) {
    const height = (1 + moreTimes.length) * ROW;
    if (y + height > LAST_ROW) y = turnPage(pdf, content);
    const isFirst = y === TOP;
    if (isFirst) {
      drawRow(pdf, columns, y, { bold: true });
      y += ROW;
    }
    if (isFree) pdf.shade(LEFT, y, WIDTH, height);
    pdf.rule(LEFT, y, WIDTH, isFirst ? 0 : 0.78, isFirst ? 0.6 : 0.3);
    drawRow(pdf, cells, y);
    moreTimes.forEach((times, index) => drawRow(pdf, ['', '', times], y + (index + 1) * ROW));
    y += height;
  }
  pdf.rule(LEFT, y, WIDTH);
  drawRow(pdf, totals, y, { bold: true });
  pdf.text(legend, LEFT + 2, y + ROW + 2, WIDTH - 2, { size: 6.5, smallest: 5, grey: GREY });
  return y + 2 * ROW;
}

/** The last pair is the result. */
function drawPairs(pdf: PdfDocument, pairs: [string, string][], x: number, top: number): void {
  pairs.forEach(([label, value], index) => {
    const bold = index === pairs.length - 1;
    const y = top + index * LINE + (bold ? 3 : 0);
    if (bold) pdf.rule(x, y - 2, HALF);
    pdf.text(label, x + 2, y, HALF - 64, { size: 8.5, bold });
    pdf.text(value, x + HALF - 62, y, 60, { size: 8.5, smallest: 6, bold, align: 'right' });
  });
}

function drawPremiums(pdf: PdfDocument, { premiumsTitle, premiums }: TimesheetContent, top: number): void {
  pdf.text(premiumsTitle, LEFT + 2, top, WIDTH, { size: 8.5, bold: true });
  const width = WIDTH / premiums.length;
  premiums.forEach(([rate, hours], index) => {
    pdf.text(`${rate}: ${hours}`, LEFT + 2 + index * width, top + 13, width - 4, { size: 8.5, smallest: 6 });
  });
}

function drawFindings(pdf: PdfDocument, { findingsTitle, findings }: TimesheetContent, top: number): void {
  pdf.text(findingsTitle, LEFT + 2, top, WIDTH, { size: 8.5, bold: true });
  findings.forEach(([kind, days], index) => {
    const y = top + 13 + index * FINDING;
    pdf.text(kind, LEFT + 2, y, 134, { size: 7.5, smallest: 6 });
    pdf.text(days, LEFT + 140, y, WIDTH - 140, { size: 7.5, smallest: 5 });
  });
}

function drawSignatures(pdf: PdfDocument, { approval, signatures, printed }: TimesheetContent, top: number): void {
  pdf.text(approval, LEFT + 2, top, WIDTH - 2, { size: 8.5, smallest: 6, bold: true });
  signatures.forEach((label, index) => {
    const x = index === 0 ? LEFT : RIGHT_HALF;
    pdf.rule(x, top + 52, HALF);
    pdf.text(label, x + 2, top + 56, HALF, { size: 7.5, grey: GREY });
  });
  pdf.text(printed, LEFT + 2, top + 76, WIDTH, { size: 6.5, grey: GREY });
}
