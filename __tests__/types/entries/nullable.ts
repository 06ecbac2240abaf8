import * as N from 'mayhap/nullable';

export const first = (a?: string, b?: number) => N.coalesce(a, b);
export const guards = [N.hasPresentKey('a'), N.hasValueAtKey('a', 1)] as const;
export const steps = [N.map(String), N.withDefault(0), N.nullable(1)] as const;
export const functions = { ...N };
