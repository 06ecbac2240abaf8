// Tells our declarations from those of other libraries, whatever name they were imported under.
import type ts from 'typescript';
import { cached } from './cached.js';
import { stepOf, type Kind, type Step } from './steps.js';

const CLASSES = new Map<string | undefined, Kind>([
  ['OptionBase', 'Option'],
  ['ResultBase', 'Result'],
  ['AsyncOption', 'AsyncOption'],
  ['AsyncResult', 'AsyncResult'],
]);

/**
 * Other libraries have classes of those names, and ours may be installed under any path. But only
 * our files spell out what `bind()` yields, which never changes. Each of the four does so in its `Halt`.
 */
const SIGNAL = /'use yield\* (?:option|result)\.bind\(\)'/;
const isOurFile = cached((file: ts.SourceFile) => SIGNAL.test(file.text));
const isOurs = (declaration: ts.Node): boolean => isOurFile(declaration.getSourceFile());

const nameOf = (node: ts.Node | undefined): string | undefined =>
  (node as { name?: ts.Identifier } | undefined)?.name?.text;

/** The member of one of our classes that `declaration` declares. */
export function stepDeclaredBy(declaration: ts.Node | undefined): Step | undefined {
  // The signature of a static that is declared as a field has no name of its own.
  const member = nameOf(declaration) ? declaration : declaration?.parent;
  const owner = CLASSES.get(nameOf(member?.parent));
  return owner && isOurs(member as ts.Node) ? stepOf(owner, nameOf(member)) : undefined;
}

/** Whether `declaration` declares our function of this name, such as `ok`. */
export const declaresOur = (name: string, declaration: ts.Node | undefined): boolean =>
  nameOf(declaration) === name && isOurs(declaration as ts.Node);
