import type { ComponentType } from 'react';
import type { EditingRole } from '../electron/bridge';
import type { SentenceTranslation, Trace } from '../engine/trace/trace';

export type MenuName = 'file' | 'edit' | 'view' | 'translate' | 'help';

export interface Command {
  readonly id: string;
  readonly title: string;
  readonly menu?: MenuName;
  /** Items of one group stand together, and lower groups come first. Default 5. */
  readonly group?: number;
  /** Such as `Mod+Shift+S` or `F6`. Of the commands that share one, the first that is enabled runs. */
  readonly shortcut?: string;
  /** Takes the place of a shortcut that browsers keep for themselves. */
  readonly browserShortcut?: string;
  /** Text fields handle the shortcut themselves, so it is only shown. */
  readonly shortcutIsNative?: boolean;
  readonly desktopOnly?: boolean;
  /** The focus stays where it is, instead of going to the panel or document that the command shows. */
  readonly leavesFocus?: boolean;
  readonly role?: EditingRole;
  /** Menus ask again whenever the workspace, the layout or the preview changes. */
  enabled?(): boolean;
  /** Makes the item one of a group of which one is in force. */
  checked?(): boolean;
  /** Makes the item a submenu. */
  submenu?(): readonly Command[];
  /** A failure is shown as a notice. */
  run?(): unknown;
}

/** A tab at the side or the bottom. */
export interface Pane {
  readonly id: string;
  readonly title: string;
  readonly View: ComponentType;
  /** Drawn after the title, such as a count. */
  readonly Badge?: ComponentType;
}

export interface DocumentProps {
  /** Which document of its kind, such as a file's name. Empty where a kind has only one. */
  readonly name: string;
}

/** Something that opens as a tab in the main area. One `View` stays mounted across its kind's documents. */
export interface DocumentKind {
  readonly kind: string;
  title(name: string): string;
  readonly View: ComponentType<DocumentProps>;
  readonly Badge?: ComponentType<DocumentProps>;
  /** The tab closes when this turns false. */
  exists?(name: string): boolean;
  /** Resolves to false to keep the tab open. */
  mayClose?(name: string): Promise<boolean>;
  /** For the Edit menu. Returns false to leave it to the text field that has the focus. */
  history?(direction: 'undo' | 'redo'): boolean;
}

export interface StageProps {
  readonly trace: Trace;
  /** The index of the sentence in the line. */
  readonly sentence: number;
  /** Of this sentence alone. */
  readonly translation: string;
}

/** A view of one step in the translation of the chosen sentence. */
export interface Stage {
  readonly id: string;
  readonly title: string;
  /** One of the steps that every sentence goes through. Their tabs have a row of their own. */
  readonly inPipeline?: boolean;
  /** The position in the pipeline: Words is 10 and Output is 50. */
  readonly order: number;
  readonly View: ComponentType<StageProps>;
  shows?(trace: Trace): boolean;
}

export interface SentenceStageProps {
  readonly shown: SentenceTranslation;
  /** The whole line, which spans point into. */
  readonly source: string;
}

/** A stage that needs no trace of tree transfer, so that a rewriter alone can show it too. */
export interface SentenceStage extends Pick<Stage, 'id' | 'title' | 'order'> {
  readonly View: ComponentType<SentenceStageProps>;
  shows(shown: SentenceTranslation): boolean;
}

/** A component drawn in a fixed place of the window. */
export interface Inset {
  readonly id: string;
  readonly at: 'preview' | 'source-tools' | 'under-translation' | 'under-documents' | 'status-bar';
  readonly View: ComponentType;
}

interface Contributions {
  readonly commands: Command;
  readonly sideTabs: Pane;
  readonly bottomPanels: Pane;
  readonly documents: DocumentKind;
  readonly stages: Stage;
  readonly sentenceStages: SentenceStage;
  readonly insets: Inset;
  /** Buttons above a rule file. */
  readonly editorTools: { readonly id: string; readonly View: ComponentType<DocumentProps> };
  /** Panes between those buttons and the text. */
  readonly editorPanes: Contributions['editorTools'];
  /** Each loads a module, once Monaco is there, that adds to the rule editor. */
  readonly editorExtensions: () => Promise<unknown>;
}

/** What a folder adds to the window. `features.ts` lists them all. */
export type Feature = { readonly [Kind in keyof Contributions]?: readonly Contributions[Kind][] } & {
  /** Runs once, before the workspace has loaded. */
  start?(): void;
};

let features: readonly Feature[] = [];

export function register(all: readonly Feature[]): void {
  features = all;
}

export function registered<Kind extends keyof Contributions>(kind: Kind): Contributions[Kind][] {
  return features.flatMap((feature) => (feature[kind] ?? []) as Contributions[Kind][]);
}
