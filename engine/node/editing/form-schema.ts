import * as z from 'zod';
import type { ConstructionForm, ElementForm, Form } from '../../editing/form/form';
import { DIRECTIONS } from '../../syntax/declarations/direction';
import { REWRITE_STAGES } from '../../syntax/declarations/rewrite';
import { OPERATIONS } from '../../syntax/keywords';

const direction = z.enum(DIRECTIONS).optional();
const text = z.string().max(2_000);

const element: z.ZodType<ElementForm> = z.object({
  variable: text,
  conditions: z.array(z.object({ kind: z.enum(['word', 'category', 'other']), text })),
  functionWords: z.array(text),
  joined: z.boolean(),
  keyword: z.union([z.literal('word'), z.int().min(0)]).optional(),
  optional: z.boolean(),
  dependents: z.array(z.lazy(() => element)),
});
const value = z.union([text, z.lazy(() => construction)]);
const construction: z.ZodType<ConstructionForm> = z.object({
  className: text,
  from: text,
  fields: z.array(z.object({ name: text, value })),
});
const actions = z.array(z.object({ target: text, sign: z.enum(['=', '+=', 'do']), value }));
const examples = z.array(z.object({ source: text, expected: text }));

export const formSchema: z.ZodType<Form> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('rule'),
    name: text,
    direction,
    top: element,
    head: element.optional(),
    build: construction.optional(),
    attach: z.array(actions),
    cost: z.int(),
    examples,
  }),
  z.object({
    kind: z.enum(['ending', 'focus', 'adjust', 'action']),
    subject: text,
    className: text,
    direction,
    first: z.boolean().optional(),
    inline: z.boolean(),
    rows: z.array(z.object({ when: text, actions })),
    examples,
  }),
  z.object({
    kind: z.literal('rewrite'),
    name: text,
    stage: z.enum(REWRITE_STAGES),
    before: z.array(text),
    target: z.array(text),
    after: z.array(text),
    bracketed: z.boolean(),
    operation: z.enum(OPERATIONS),
    result: text,
    examples,
  }),
]);
