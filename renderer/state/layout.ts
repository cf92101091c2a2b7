import { create } from 'zustand';
import type { Place } from '../../engine/text/span';
import { type DocumentKind, registered } from '../registry';
import { recall, remember } from './remembered';
import { summaryOf, useWorkspace } from './workspace';

export interface OpenDocument {
  readonly kind: string;
  readonly name: string;
}

export type Region = 'side' | 'documents' | 'bottom' | 'preview';

export interface Layout {
  readonly documents: readonly OpenDocument[];
  /** One of `documents`. */
  readonly active?: OpenDocument;
  readonly sideTab?: string;
  readonly sideShown: boolean;
  readonly bottomPanel?: string;
  readonly bottomShown: boolean;
  readonly stage?: string;
  /** Where something was last asked to appear: a new object each time. */
  readonly shown?: { readonly region: Region };
  /** A place that the rule editor has yet to scroll to. */
  readonly wanted?: { readonly place: Place; readonly focus: boolean };
}

export const RULE_FILE = 'rule-file';
export const SUITE_FILE = 'suite-file';
export const DICTIONARY = 'dictionary';
export const ENTRY = 'entry';

export const useLayout = create<Layout>(() => ({ documents: [], sideShown: true, bottomShown: false }));

export function kindOf(document: OpenDocument): DocumentKind | undefined {
  return registered('documents').find(({ kind }) => kind === document.kind);
}

function find(documents: readonly OpenDocument[], wanted?: OpenDocument): OpenDocument | undefined {
  return documents.find(({ kind, name }) => kind === wanted?.kind && name === wanted.name);
}

function exists(document: OpenDocument): boolean {
  const kind = kindOf(document);
  return kind !== undefined && (kind.exists?.(document.name) ?? true);
}

export function openDocument(kind: string, name = ''): void {
  const { documents } = useLayout.getState();
  const open = find(documents, { kind, name });
  const active = open ?? { kind, name };
  useLayout.setState({
    documents: open ? documents : [...documents, active],
    active,
    shown: { region: 'documents' },
  });
}

/** Opens a rule file or a suite in the editor. */
export function openFile(file: string): void {
  openDocument(summaryOf(file)?.isSuite ? SUITE_FILE : RULE_FILE, file);
}

/** Opens a file with the cursor at the place. */
export function openPlace(place: Place, focus = true): void {
  if (/\/dictionary\/[^/]+\.json$/.test(place.file)) openDocument(DICTIONARY);
  if (!summaryOf(place.file)) return;
  openFile(place.file);
  useLayout.setState({ wanted: { place, focus } });
}

/** Takes an entry's key, or a bare headword to start a new entry. */
export function openEntry(keyOrHeadword: string): void {
  openDocument(ENTRY, keyOrHeadword);
}

/** The rule file or suite in the editor. */
export function activeFile({ active }: Layout = useLayout.getState()): string | undefined {
  return active?.kind === RULE_FILE || active?.kind === SUITE_FILE ? active.name : undefined;
}

export function activeRuleFile(): string | undefined {
  const { active } = useLayout.getState();
  return active?.kind === RULE_FILE ? active.name : undefined;
}

function keepDocuments(keeps: (document: OpenDocument) => boolean): void {
  const { documents, active } = useLayout.getState();
  const kept = documents.filter(keeps);
  if (kept.length === documents.length) return;
  const neighbour = kept[Math.min(active ? documents.indexOf(active) : 0, kept.length - 1)];
  useLayout.setState({ documents: kept, active: find(kept, active) ?? neighbour });
}

export async function closeDocument(document: OpenDocument): Promise<void> {
  if ((await kindOf(document)?.mayClose?.(document.name)) === false) return;
  keepDocuments((other) => other !== document);
}

export function showSideTab(id: string): void {
  useLayout.setState({ sideTab: id, sideShown: true, shown: { region: 'side' } });
}

export function showBottomPanel(id: string): void {
  useLayout.setState({ bottomPanel: id, bottomShown: true, shown: { region: 'bottom' } });
}

export function showStage(id: string): void {
  useLayout.setState({ stage: id });
}

/** Each ruleset has its own tabs, which come back when it is opened again. */
export function rememberLayouts(): void {
  useWorkspace.subscribe((workspace, before) => {
    if (workspace?.folder === before?.folder) return keepDocuments(exists);
    const stored = recall<Layout>(`layout ${workspace?.folder}`);
    const documents = (stored.documents ?? []).filter(exists);
    const active = find(documents, stored.active) ?? documents[0];
    useLayout.setState({ ...stored, documents, active, wanted: undefined, shown: undefined });
  });
  useLayout.subscribe((layout) => {
    const folder = useWorkspace.getState()?.folder;
    if (folder) remember(`layout ${folder}`, layout);
  });
}
