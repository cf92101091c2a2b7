import { setImmediate as giveWay } from 'node:timers/promises';
import * as z from 'zod';
import { decodeText, FormatError, lineAt } from '../../formats/encoding';
import { TRANSLATION_FORMATS, writeTranslations } from '../../formats/write-translations';
import { translateEach } from '../batch/line-result';
import { packageFacts } from '../installation';
import type { Methods } from '../service/methods/method';
import { withLineFeeds } from '../storage/disk/editable-text';
import { forTime } from '../suites/live-suites';
import { messages } from './messages';
import type { TextService, TranslatedLine } from './text-service';

const REPORT_MILLISECONDS = 200;

const text = z.string();

function readLines(fileName: string, base64: string): string[] {
  try {
    const content = withLineFeeds(decodeText(Buffer.from(base64, 'base64')));
    if (content.trim() === '') throw new FormatError(1, messages.noText);
    const nul = content.indexOf('\0');
    if (nul >= 0) throw new FormatError(lineAt(content, nul), messages.notPlainText);
    return content.replace(/\n$/, '').split('\n');
  } catch (error) {
    throw error instanceof FormatError ? new Error(`${fileName}:${error.line}: ${error.message}`) : error;
  }
}

export const textMethods: Methods<keyof TextService> = {
  readLines: {
    parameters: z.tuple([text, z.base64()]),
    run: async (_, fileName, base64) => readLines(fileName, base64),
  },
  translateLines: {
    parameters: z.tuple([z.array(text)]),
    async run(session, lines) {
      const engine = (await session.workspace()).previewEngine;
      const hasTime = forTime(REPORT_MILLISECONDS);
      const results: TranslatedLine[] = [];
      for (const line of lines) {
        for (const { source: _, rules: __, ...result } of translateEach(engine, [line])) results.push(result);
        if (!hasTime()) break;
        await giveWay();
      }
      return results;
    },
  },
  writeTranslations: {
    parameters: z.tuple([
      z.enum(TRANSLATION_FORMATS),
      z.object({ source: text, target: text }),
      z.array(z.tuple([text, text])),
    ]),
    run: async (_, format, languages, pairs) =>
      writeTranslations(format, pairs, languages, packageFacts().version),
  },
};
