import type { TSESLint } from '@typescript-eslint/utils';
import { Types } from './types.js';

export type Rule = TSESLint.RuleModule<string, [], { requiresTypeChecking: boolean }>;
export type Context = TSESLint.RuleContext<string, []>;
export type Suggestions = TSESLint.SuggestionReportDescriptor<string>[];

interface Definition {
  description: string;
  /** Each says what goes wrong, and what to write instead. */
  messages: Record<string, string>;
  listen(context: Context, types: Types): TSESLint.RuleListener;
}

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
      return definition.listen(context, new Types(services as Types['services']));
    },
  };
}
