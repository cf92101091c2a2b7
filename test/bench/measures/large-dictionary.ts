import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { toRomaji } from 'wanakana';
import { sourceForms } from '../../../engine/dictionary/source-forms';
import type { Entry } from '../../../engine/lexicon/entry';
import type { Service } from '../../../engine/node/service/service';
import { compileRuleset } from '../../../engine/ruleset/compile';
import { startBuiltService } from '../../built';
import { timeRecompiling } from '../apertium';
import { largeRuleset } from '../large-ruleset';
import { type Bench, milliseconds, reportLatency, timeEach } from '../measure';

const KEYSTROKE_MILLISECONDS = 200;
const RECOMPILED = 20_000;
const CONJUGATION_FILE = 'rulesets/languages/ja/conjugation.rules';
const CONJUGATIONS = compileRuleset([
  { file: CONJUGATION_FILE, layer: 0, text: readFileSync(CONJUGATION_FILE, 'utf8') },
]).schema.conjugations;
const ROUNDS = 50;
/** As many rows as the table asks for. */
const PAGE = 160;

/** Entries spread evenly through the dictionary. */
async function sample(service: Service, filter = {}) {
  const { total } = await service.searchEntries('', 0, 0, filter);
  const pages = Array.from({ length: ROUNDS }, (_, at) =>
    service.searchEntries('', Math.floor((at * total) / ROUNDS), 1, filter),
  );
  return (await Promise.all(pages)).flatMap(({ rows }) => rows.map(({ entry }) => entry));
}

/** Of every thread, so the service's is counted. */
function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function reportOnce(bench: Bench, name: string, work: () => Promise<unknown>) {
  const before = processorTime();
  bench.report(name, await milliseconds(work), 'ms');
  bench.report('its processor time', processorTime() - before, 'ms');
}

async function reportRounds(bench: Bench, name: string, work: (round: number) => Promise<unknown>) {
  const spent: number[] = [];
  const times = await timeEach(ROUNDS, async (round) => {
    const before = processorTime();
    await work(round);
    spent.push(processorTime() - before);
  });
  reportLatency(bench, name, times);
  reportLatency(bench, 'its processor time', spent);
}

async function measureSearches(bench: Bench, service: Service, entries: Entry[]) {
  const verbs = await sample(service, { pos: 'verb' });
  const reading = (entry: Entry) => entry.reading ?? entry.headword;
  const translations = entries.map(({ senses }) => senses[0]?.translation ?? '');
  const queries = {
    headword: entries.map(({ headword }) => headword),
    kana: entries.map((entry) => reading(entry).slice(0, 3)),
    romaji: entries.map((entry, at) => toRomaji(reading(entry)).slice(0, 1 + (at % 8))),
    translation: translations,
    'one to three letters': translations.map((text, at) => text.slice(0, 1 + (at % 3))),
    'inflected form': verbs.map((verb, at) => sourceForms(CONJUGATIONS, verb)[at % 8]?.text ?? verb.headword),
  };
  for (const [name, texts] of Object.entries(queries)) {
    await reportRounds(bench, `a search by ${name}`, (at) => service.searchEntries(texts[at] ?? '', 0, PAGE));
  }
  const filters = [{}, { pos: 'noun' }, { category: 'human' }, { flawed: true }, { origin: 'own' }] as const;
  await reportRounds(bench, 'a filtered page', (at) =>
    service.searchEntries('', at * 100, PAGE, filters[at % filters.length]),
  );
}

export async function measure(bench: Bench) {
  const folder = join(bench.scratch, 'large');
  bench.note(`The ruleset adds ${await largeRuleset(bench, folder)}.`);
  const { service, close } = startBuiltService({ dataFolder: join(bench.scratch, 'data'), folder });
  try {
    await reportOnce(bench, 'opening', () => service.state());
    const [sentence] = bench.sentences(1);
    const preview = () => service.translate(sentence);
    await reportRounds(bench, 'the preview', preview);

    const previews: number[] = [];
    await reportOnce(bench, 'building the index', async () => {
      const built = service.searchKeys('', 0, 0).then(() => true);
      while (!(await Promise.race([built, pause(KEYSTROKE_MILLISECONDS)])))
        previews.push(await milliseconds(preview));
    });
    reportLatency(bench, 'the preview meanwhile', previews);
    bench.report('entries', (await service.searchEntries('', 0, 0)).total, '');

    const entries = await sample(service);
    await measureSearches(bench, service, entries);
    const edit = (at: number) => service.saveEntry({ ...entries[at], note: 'edited' });
    await reportRounds(bench, 'an edit, on disk with its history', edit);
    await reportRounds(bench, 'an undo, and the preview after it', () =>
      service.reverseStep('undo').then(preview),
    );
    bench.report('peak memory of the process', process.resourceUsage().maxRSS / 1024, 'MB');
  } finally {
    await close();
  }
  const peer = timeRecompiling(bench.scratch, RECOMPILED);
  const name = `Apertium's \`lt-comp\` on ${RECOMPILED.toLocaleString('en')} entries, as after any edit`;
  if (peer) bench.report(name, peer.seconds * 1000, 'ms');
  else bench.note("Install `lttoolbox-dev` to compare with Apertium's `lt-comp`.");
}
