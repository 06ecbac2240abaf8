import { findFloat, findInteger } from 'mayhap/number';

export const price = (text: string) => findFloat(text);
export const count = (text: string) => findInteger(text).map(String);
export const variants = (text: string) => [findFloat(text)].filter((each) => each.isOk());
export const functions = { findFloat, findInteger };
export function* block(text: string) {
  return yield* findFloat(text).bind();
}
