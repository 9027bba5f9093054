import type { PdfDocument } from '../../srv/formats/pdf-document';
import { printedTexts } from '../support/pdf';

const INFO = { title: 'A) title', language: 'en', createdAt: new Date('2026-06-15T08:00:00Z') };

/** As in a process that has printed nothing yet. */
function freshWriter() {
  jest.resetModules();
  const writer = jest.requireActual<{ PdfDocument: typeof PdfDocument }>('../../srv/formats/pdf-document');
  return async (text: string, width = 500) => {
    const pdf = await writer.PdfDocument.open();
    pdf.text(text, 10, 10, width, { size: 10, smallest: 8 });
    return pdf.bytes(INFO);
  };
}

const print = freshWriter();
const printed = async (text: string, width?: number) => printedTexts(await print(text, width)).map((each) => each.text);

test.each([
  'Şahin Işık Łukasz Żółć',
  'Nguyễn Thị Hồng',
  'Παπαδόπουλος Щербакова',
  'Հովհաննիսյան ბერიძე',
  'Ọ̀ṣun office',
  ') Tj <a> \\ ET',
])('prints %s', async (name) => {
  expect(await printed(name)).toEqual([name]);
});

test('Hebrew and Arabic run from the right, word by word', async () => {
  expect(await printed('by דוד לוי today')).toEqual(['by יול דוד today']);
  expect(await printed('محمد حسن')).toEqual(['نسح دمحم']);
});

test('a sign that the font lacks is a box, and control signs are spaces', async () => {
  expect(await printed('王\u0000\nLi')).toEqual(['\ufffd Li']);
});

test('a text shrinks before it is cut', async () => {
  // A digit is 0.572 of the size wide, and the ellipsis 0.9.
  expect(await printed('0123456789', 46)).toEqual(['0123456789']);
  expect(await printed('0123456789', 45)).toEqual(['01234567…']);
  expect(await printed('0'.repeat(100_000), 45)).toEqual(['00000000…']);
});

test('the bytes do not depend on what was printed before', async () => {
  const text = 'a ı ﬁ 王 é̄ i̇';
  const first = await freshWriter()(text);
  const other = freshWriter();
  for (const earlier of ['ä Ä É', 'fi', 'i̊', '\u{e0100}李\u0e31']) await other(earlier);
  expect((await other(text)).equals(first)).toBe(true);
});
