import * as interop from 'mayhap/interop';

declare const schema: {
  '~standard': {
    version: 1;
    vendor: string;
    validate(input: unknown): { value: number };
    types?: { input: unknown; output: number } | undefined;
  };
};

export const option = interop.optionFrom({ _tag: 'Some', value: 1 } as const);
export const result = interop.resultFrom({ kind: 'ok', value: 1 } as const);
export const reply = interop.resultFromReply({ data: 1, error: null });
export const valid = interop.validate(schema, 1);
export const later = interop.validateAsync(schema, 1);
export const plain = interop.toPlain({ option, result });
export function generic<T>(value: T) {
  return interop.toPlain({ value });
}
export const functions = { ...interop };
