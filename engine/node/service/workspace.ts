import { EntryIndex } from '../../dictionary/search/entry-index';
import type { Editable } from '../../editing/editable';
import { compileRuleset, type RuleFile, type Ruleset } from '../../ruleset/compile';
import { parseSuite } from '../../suites/parse-suite';
import type { Engine } from '../../translate';
import { LiveReview } from '../editing/live-review';
import { causeOf } from '../failure';
import type { History } from '../history/history';
import { SUITE_ENDING } from '../storage/layer-files';
import { inherited, isReversed } from '../storage/layers';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { LayerWatcher } from '../storage/watch';
import { loadTokenizer } from '../tokenizer';
import type { DirectionState } from './direction-service';
import { EntryChecks } from './entry-checks';
import { messages } from './messages';
import type { RuleFileSummary, WorkspaceState } from './service';
import type { UnsavedRules } from './unsaved-rules';

function sameFiles(a: readonly RuleFile[], b: readonly RuleFile[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ file, text, layer }, i) => b[i]?.file === file && b[i].text === text && b[i].layer === layer)
  );
}

/** An open ruleset: what is on disk, the unsaved text over it, and the engine that the two make. */
export class Workspace {
  /** Each stops some work that goes on in the background. */
  readonly onClose = new Set<() => void>();
  readonly #watcher = new LayerWatcher(() => this.#refresh());
  readonly review = new LiveReview(() => this.onRefreshed());
  readonly #entryChecks = new EntryChecks();
  #compiled: { files: readonly RuleFile[]; ruleset: Ruleset } | undefined;
  #entryIndex: EntryIndex | undefined;
  #chosen: { swapped: boolean; style?: string; version: number } = { swapped: false, version: 0 };

  constructor(
    readonly stored: StoredRuleset,
    readonly unsaved: UnsavedRules,
    readonly history: History,
    /** Called after a look at the disk, whether or not anything had changed, and when a review has news. */
    readonly onRefreshed: () => void,
  ) {
    stored.entryListeners.add((key) => this.#entryIndex?.markChanged(key));
    unsaved.dropSaved();
    this.#watcher.follow(stored.layers);
  }

  /** Grows with every change. */
  get version(): number {
    return this.stored.version + this.unsaved.version + this.review.version + this.#chosen.version;
  }

  /** Compiled when first wanted after a change. */
  get ruleset(): Ruleset {
    const files = this.unsaved.files();
    if (!this.#compiled || !sameFiles(files, this.#compiled.files)) {
      this.#compiled = { files, ruleset: compileRuleset(files, this.#compiled?.ruleset) };
    }
    return this.#compiled.ruleset;
  }

  get engine(): Engine {
    const { lexicon, layers } = this.stored;
    return { ruleset: this.ruleset, lexicon, tokenize: loadTokenizer(), reversed: isReversed(layers) };
  }

  /** `engine` runs in the ruleset's own direction, and this one as the user has chosen. */
  get previewEngine(): Engine {
    const { reversed, style } = this.direction;
    return { ...this.engine, reversed, style };
  }

  get direction(): DirectionState {
    const { rules, writing } = this.ruleset.reverse;
    const { swapped, style = '' } = this.#chosen;
    return {
      swappable: swapped || rules.length > 0,
      swapped,
      reversed: isReversed(this.stored.layers) !== swapped,
      styles: [...writing.styles.keys()],
      style: writing.styles.has(style) ? style : writing.defaultStyle,
    };
  }

  choose(settings: { swapped?: boolean; style?: string }): void {
    this.#chosen = { ...this.#chosen, ...settings, version: this.#chosen.version + 1 };
  }

  get editable(): Editable {
    return { ruleset: this.ruleset, lexicon: this.stored.lexicon, ownLayer: this.stored.layers.length - 1 };
  }

  get entryIndex(): EntryIndex {
    if (this.#entryIndex?.lexicon !== this.stored.lexicon)
      this.#entryIndex = new EntryIndex(this.stored.lexicon, this.stored.layers.length - 1);
    return this.#entryIndex;
  }

  get #editableFiles(): RuleFile[] {
    return [...this.unsaved.files(), ...this.unsaved.suites()].sort((a, b) => a.layer - b.layer);
  }

  ruleFile(file: string): RuleFile {
    return this.#fileAmong(this.unsaved.files(), file);
  }

  /** A rule file or a suite. */
  editableFile(file: string): RuleFile {
    return this.#fileAmong(this.#editableFiles, file);
  }

  /** Only the names of files in force ever lead to the disk. */
  #fileAmong(files: readonly RuleFile[], file: string): RuleFile {
    const found = files.find((candidate) => candidate.file === file);
    if (!found) throw new Error(messages.noRuleFile(file));
    return found;
  }

  summarise({ file, layer }: RuleFile): RuleFileSummary {
    const { layers, ruleFiles } = this.stored;
    const own = layers.length - 1;
    const inheritance = ruleFiles.get(file)?.holder === own ? 'shadowed' : 'inherited';
    return {
      file,
      ruleset: layers[layer]?.name ?? '',
      origin: layer === own ? 'own' : inheritance,
      isSuite: file.endsWith(SUITE_ENDING),
      unsaved: this.unsaved.textOf(file) !== undefined,
      clash: this.unsaved.clashes(file),
    };
  }

  describe(): Omit<WorkspaceState, 'revision'> {
    const { stored, unsaved, ruleset, direction } = this;
    this.review.follow({ ...this.editable, tokenize: (...parameters) => loadTokenizer()(...parameters) });
    return {
      name: stored.own.name,
      folder: stored.folder,
      source: inherited(stored.layers, direction.swapped ? 'target' : 'source'),
      target: inherited(stored.layers, direction.swapped ? 'source' : 'target'),
      direction,
      sample: inherited(stored.layers, 'sample'),
      readOnly: stored.readOnly,
      files: this.#editableFiles.map((file) => this.summarise(file)),
      problems: [
        ...stored.problems.filter(({ place }) => unsaved.textOf(place.file) === undefined),
        ...ruleset.problems,
        ...unsaved
          .suites()
          .flatMap(({ file, text }) =>
            unsaved.textOf(file) === undefined ? [] : parseSuite(file, text).problems,
          ),
        ...this.review.problems,
        ...this.#entryChecks.problems(ruleset, stored.dictionaryFiles),
      ],
    };
  }

  async close(): Promise<void> {
    this.review.stop();
    for (const stop of this.onClose) stop();
    this.#watcher.close();
    await this.stored.settled();
  }

  async #refresh(): Promise<void> {
    try {
      await this.stored.refresh();
      this.unsaved.dropSaved();
      this.#watcher.follow(this.stored.layers);
      this.onRefreshed();
    } catch (error) {
      console.error(messages.cannotRefresh(this.stored.folder, causeOf(error)));
    }
  }
}
