import type { ExampleResult } from '../../examples';
import type { Problem } from '../../problem';
import type { Choice, SenseChoice, Translation } from '../../trace/trace';
import type { CreditService } from '../credits/credit-methods';
import type { DictionaryService, EntryRow, Vocabulary } from '../dictionary/dictionary-service';
import type { EditingService } from '../editing/editing-service';
import type { ExchangeService } from '../exchange/exchange-service';
import type { HistoryService } from '../history/history-service';
import type { SuggestionService } from '../suggestion/suggestion-service';
import type { SuiteService } from '../suites/suite-service';
import type { TargetService } from '../targets/target-service';
import type { TextService } from '../texts/text-service';
import type { DirectionService, DirectionState } from './direction-service';
import type { ExplainService } from './explain-service';

/**
 * The one interface between the window and the engine. Arguments and results are plain data.
 * A call that fails rejects with an Error whose message is fit to show.
 */

export interface RuleFileSummary {
  /** The ruleset's name, then the path inside it: `ja-en/rules/copula.rules`. Places use this name. */
  readonly file: string;
  readonly ruleset: string;
  /** `shadowed`: inherited, and replaced by a copy in the user's folder. */
  readonly origin: 'own' | 'inherited' | 'shadowed';
  /** A test suite is edited as a rule file is, but takes effect when saved, and only if it is one's own. */
  readonly isSuite: boolean;
  readonly unsaved: boolean;
  /** The file changed on disk while it had unsaved text. */
  readonly clash: boolean;
}

export type { ExampleResult };

export interface WorkspaceState {
  /** Grows with every change that may alter a translation. */
  readonly revision: number;
  readonly name: string;
  readonly folder: string;
  /** As the preview translates, so they change places when it is swapped. */
  readonly source: string;
  readonly target: string;
  readonly direction: DirectionState;
  /** A sentence to show first. */
  readonly sample: string;
  /** Why nothing can be saved, such as another process holding the lock. */
  readonly readOnly?: string;
  readonly files: readonly RuleFileSummary[];
  readonly problems: readonly Problem[];
}

export type { EntryRow, Vocabulary };

export interface Template {
  readonly name: string;
  readonly description: string;
}

export interface Service
  extends ExplainService,
    DirectionService,
    SuiteService,
    TargetService,
    SuggestionService,
    TextService,
    CreditService,
    EditingService,
    ExchangeService,
    DictionaryService,
    HistoryService {
  /** The open ruleset. The first launch makes one in the user's data folder that extends `ja-en`. */
  state(): Promise<WorkspaceState>;
  open(folder: string): Promise<WorkspaceState>;
  create(folder: string, from: string): Promise<WorkspaceState>;
  templates(): Promise<readonly Template[]>;
  recent(): Promise<readonly string[]>;

  /** The unsaved text if there is any, else the stored text. */
  readFile(file: string): Promise<string>;
  /** Puts unsaved text in force. */
  editFile(file: string, text: string): Promise<WorkspaceState>;
  /** Saves unsaved text; an inherited file becomes a shadow. A clash is refused unless `overwrite`. */
  saveFile(file: string, overwrite: boolean): Promise<WorkspaceState>;
  /** Drops unsaved text. */
  discardEdits(file: string): Promise<WorkspaceState>;
  /** Removes a shadow, so that the inherited file is in force again. */
  revertFile(file: string): Promise<WorkspaceState>;
  /** Makes `rules/NAME.rules` and returns its file name. */
  createFile(name: string): Promise<string>;

  /** With the trace. */
  translate(text: string, choices?: readonly Choice[], corrections?: readonly string[]): Promise<Translation>;
  /** Saves one of a homonym's senses as its first. */
  preferSense(senses: readonly SenseChoice[], chosen: number): Promise<void>;
  runExamples(file: string): Promise<readonly ExampleResult[]>;
}

/** Calls from the engine to the window. */
export interface ServiceEvents {
  /** After any change, whether made in the window or on disk. */
  changed(state: WorkspaceState): void;
}
