import { ChevronDown, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { closeDocument, kindOf, type OpenDocument, useLayout } from '../state/layout';
import { attempt } from '../state/notices';
import { IconButton } from '../widgets/buttons';
import { t } from './messages';
import { keepingFocus } from './regions';

/** So many tabs fit the narrowest window. */
const ALWAYS_IN_SIGHT = 2;

function keyOf({ kind, name }: OpenDocument): string {
  return `${kind} ${name}`;
}

function DocumentTab({ document, isActive }: { document: OpenDocument; isActive: boolean }): ReactNode {
  const tab = useRef<HTMLLIElement>(null);
  const kind = kindOf(document);
  const title = kind?.title(document.name);
  const close = (): Promise<void> => attempt(() => keepingFocus(() => closeDocument(document)));
  useEffect(() => {
    if (isActive) tab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isActive]);
  return (
    <li ref={tab} className="document-tab" data-active={isActive || undefined}>
      <button
        type="button"
        title={document.name || title}
        aria-current={isActive}
        onClick={() => useLayout.setState({ active: document })}
        onAuxClick={({ button }) => button === 1 && close()}
      >
        {title}
        {kind?.Badge && <kind.Badge name={document.name} />}
      </button>
      <IconButton icon={X} label={`${t('closeTab')}: ${title}`} onClick={close} />
    </li>
  );
}

/** Reaches the tabs that have scrolled out of sight. */
function DocumentMenu({ documents }: { documents: readonly OpenDocument[] }): ReactNode {
  return (
    <MenuTrigger>
      <Button className="button quiet icon" aria-label={t('allDocuments')}>
        <ChevronDown size={15} />
      </Button>
      <Popover placement="bottom end" offset={4}>
        <Menu>
          {documents.map((document) => (
            <MenuItem key={keyOf(document)} onAction={() => useLayout.setState({ active: document })}>
              {kindOf(document)?.title(document.name)}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

export function DocumentTabs(): ReactNode {
  const documents = useLayout((layout) => layout.documents);
  const active = useLayout((layout) => layout.active);
  return (
    <div className="document-bar">
      <ul
        className="document-tabs"
        aria-label={t('documents')}
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {documents.map((document) => (
          <DocumentTab key={keyOf(document)} document={document} isActive={document === active} />
        ))}
      </ul>
      {documents.length > ALWAYS_IN_SIGHT && <DocumentMenu documents={documents} />}
    </div>
  );
}
