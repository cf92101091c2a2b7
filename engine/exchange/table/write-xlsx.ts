import { strToU8, Zip, ZipDeflate } from 'fflate';
import { escapeXml, UNWRITABLE, XML_DECLARATION } from '../../formats/xml/element';
import type { Entry } from '../../lexicon/entry';
import { COLUMNS } from '../preview';
import { messages } from './messages';
import { tableOf } from './rows';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const SHEET = 'worksheets/sheet1.xml';
const MOST_ROWS = 1_048_576;

function relationships(...links: (readonly [type: string, target: string])[]): string {
  const lines = links.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${lines.join('')}</Relationships>`;
}

/** Style 1 is the number format Text, so a cell stays text even when it is edited. Style 2 is that in bold. */
const FIXED_MEMBERS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
<Override PartName="/xl/${SHEET}" ContentType="${TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">
<sheets><sheet name="Dictionary" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationships(['worksheet', SHEET], ['styles', 'styles.xml']),
  'xl/styles.xml': `<styleSheet ${MAIN}>
<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0"/></cellStyleXfs>
<cellXfs><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="49" fontId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

function cellXml(text: string, column: number, row: number): string {
  if (text === '') return '';
  const coded = text
    .replace(/_(?=x[\dA-F]{4})/gi, '_x005F_')
    .replace(UNWRITABLE, (mark) => `_x${mark.charCodeAt(0).toString(16).padStart(4, '0')}_`);
  const attributes = `r="${String.fromCharCode(65 + column)}${row}" s="${row === 1 ? 2 : 1}" t="inlineStr"`;
  return `<c ${attributes}><is><t>${escapeXml(coded)}</t></is></c>`;
}

function* sheetXml(entries: readonly Entry[]): Generator<string> {
  let xml = `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${COLUMNS.length}" width="18" style="1" customWidth="1"/></cols><sheetData>`;
  let row = 0;
  for (const cells of tableOf(entries)) {
    if (++row > MOST_ROWS) throw new Error(messages.tooManyRows(MOST_ROWS));
    xml += `<row r="${row}">${cells.map((text, column) => cellXml(text, column, row)).join('')}</row>\n`;
    if (row % 1000 > 0) continue;
    yield xml;
    xml = '';
  }
  yield `${xml}</sheetData></worksheet>`;
}

export function* writeXlsx(entries: readonly Entry[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const members = Object.entries(FIXED_MEMBERS).map(([name, xml]): [string, Iterable<string>] => [
    name,
    [xml],
  ]);
  for (const [name, pieces] of [...members, [`xl/${SHEET}`, sheetXml(entries)] as const]) {
    const member = new ZipDeflate(name, { level: 3 });
    // A fixed date, so that the same entries give the same bytes.
    member.mtime = new Date(2000, 0, 1);
    zip.add(member);
    member.push(strToU8(XML_DECLARATION));
    for (const piece of pieces) {
      member.push(strToU8(piece));
      yield* ready.splice(0);
    }
    member.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
