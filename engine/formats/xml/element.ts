/** One record of an XML file as a tree. Names keep their prefixes. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: (Element | string)[];
  readonly line: number;
}

export type Content = Element | string | undefined | readonly Content[];

function flatten(content: Content): (Element | string)[] {
  if (content === undefined) return [];
  return typeof content === 'string' || 'name' in content ? [content] : content.flatMap(flatten);
}

export function element(name: string, attributes: Element['attributes'], ...content: Content[]): Element {
  return { name, attributes, children: flatten(content), line: 0 };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The child elements with one of these local names, or all of them. */
export function childrenOf(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.children ?? []).filter(
    (child): child is Element =>
      typeof child !== 'string' && (names.length === 0 || names.includes(localName(child.name))),
  );
}

export function childOf(parent: Element | undefined, ...names: string[]): Element | undefined {
  return childrenOf(parent, ...names)[0];
}

export function rawText(node: Element | string | undefined): string {
  return typeof node === 'object' ? node.children.map(rawText).join('') : (node ?? '');
}

/** Without the line breaks and indentation of a file that is laid out for reading. */
export function tidyText(node: Element | undefined): string {
  return rawText(node)
    .replace(/[ \t\n\r]+/g, ' ')
    .trim();
}

/** XML has no way to write these. */
export const UNWRITABLE = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const NAMED = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
]);

export function escapeXml(text: string): string {
  return text
    .replace(UNWRITABLE, '')
    .replace(/[&<>"\t\n\r]/g, (mark) => NAMED.get(mark) ?? `&#${mark.charCodeAt(0)};`);
}

/** On one line: no white space is ever added, as some formats give it a meaning. */
export function serialise(node: Element | string): string {
  if (typeof node === 'string') return escapeXml(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escapeXml(value)}"`,
  );
  const start = `<${node.name}${attributes.join('')}`;
  return node.children.length === 0
    ? `${start}/>`
    : `${start}>${node.children.map(serialise).join('')}</${node.name}>`;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
