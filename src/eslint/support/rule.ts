import type { TSESLint } from '@typescript-eslint/utils';
import { cached } from './cached.js';
import type { Node } from './syntax.js';
import { Types, type UsedStep } from './types.js';

export type Rule = TSESLint.RuleModule<string, [], { requiresTypeChecking: boolean }>;
export type Context = TSESLint.RuleContext<string, []>;
export type Suggestions = TSESLint.SuggestionReportDescriptor<string>[];

interface Definition {
  description: string;
  /** Each says what goes wrong, and what to write instead. */
  messages: Record<string, string>;
  listen(context: Context, types: Types): TSESLint.RuleListener;
}

/** The rules share one for each file, and with it the answers that it has kept. */
const typesOf = cached((services: Types['services']) => new Types(services));

/** No rule fixes by itself, since every repair changes what the program does. They suggest. */
export function defineRule(definition: Definition): Rule {
  return {
    meta: {
      type: 'problem',
      docs: { description: definition.description, requiresTypeChecking: true },
      messages: { ...definition.messages, rewrite: 'Write {{code}}.' },
      hasSuggestions: true,
      schema: [],
    },
    create(context) {
      const services = context.sourceCode.parserServices;
      if (!services?.program) {
        throw new Error(
          `${context.id} needs type information, and ${context.filename} has none. Use the ` +
            'parser of typescript-eslint with languageOptions.parserOptions.projectService set ' +
            'to true, or limit the rule to your TypeScript files with `files`.',
        );
      }
      return definition.listen(context, typesOf(services as Types['services']));
    },
  };
}

/** Listens for each step that is called, or is passed as a callback: `rows.map(Option.fromNullable)`. */
export function onStep(types: Types, check: (step: UsedStep) => void): TSESLint.RuleListener {
  return {
    'CallExpression, CallExpression > MemberExpression.arguments'(node: Node) {
      const step = types.stepAt(node);
      if (step) check(step);
    },
  };
}
