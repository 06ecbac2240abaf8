// Tells our declarations from those of other libraries, whatever name they were imported under.
import type ts from 'typescript';
import { cached } from './cached.js';
import { stepOf, type Kind, type Step } from './steps.js';

const OWNERS = new Map<string | undefined, Kind>([
  ['OptionBase', 'Option'],
  ...['ResultBase', 'ResultConstructor', 'Ok', 'Err'].map((name) => [name, 'Result'] as const),
  ['AsyncOption', 'AsyncOption'],
  ['AsyncResult', 'AsyncResult'],
]);

const nameOf = (node: ts.Node | undefined): string | undefined =>
  (node as { name?: ts.Identifier } | undefined)?.name?.text;

/** What `yield*` passes on from a value of this type: the first type argument of its iterator. */
export function yieldedBy(checker: ts.TypeChecker, iterable: ts.Type): ts.Type[] {
  return iterable
    .getProperties()
    .filter(({ name }) => name.startsWith('__@iterator') || name.startsWith('__@asyncIterator'))
    .flatMap((method) => checker.getTypeOfSymbol(method).getCallSignatures())
    .flatMap(
      (signature) => (signature.getReturnType() as ts.TypeReference).typeArguments?.[0] ?? [],
    );
}

/**
 * The folder of each copy of mayhap in a program. It may be installed under any name, and other
 * libraries have a `ResultBase` too. But only ours has a `bind()` that yields this key, which never changes.
 */
const homesIn = cached((program: ts.Program): string[] => {
  const checker = program.getTypeChecker();
  const yieldsSignal = (node: ts.Node) => {
    const bind = checker.getTypeAtLocation(node).getProperty('bind');
    return (bind ? checker.getTypeOfSymbol(bind).getCallSignatures() : [])
      .flatMap((signature) => yieldedBy(checker, signature.getReturnType()))
      .some((signal) => signal.getProperty('use yield* result.bind()'));
  };
  return program
    .getSourceFiles()
    .filter((file) =>
      file.statements.some((node) => nameOf(node) === 'ResultBase' && yieldsSignal(node)),
    )
    .map(({ fileName }) => fileName.replace(/(?<=\/)result\/[^/]+$/, ''));
});

const isOurs = (program: ts.Program, declaration: ts.Node): boolean =>
  homesIn(program).some((home) => declaration.getSourceFile().fileName.startsWith(home));

/** The member of one of our classes that `declaration` declares. */
export function stepDeclaredBy(
  program: ts.Program,
  declaration: ts.Node | undefined,
): Step | undefined {
  const step = stepOf(OWNERS.get(nameOf(declaration?.parent)), nameOf(declaration));
  return step && isOurs(program, declaration as ts.Node) ? step : undefined;
}

/** Whether `declaration` declares our function of this name, such as `ok`. */
export const declaresOur = (
  program: ts.Program,
  name: string,
  declaration: ts.Node | undefined,
): boolean => nameOf(declaration) === name && isOurs(program, declaration as ts.Node);
