// Shapes the site for its readers, where TypeDoc's own options cannot.
import { Application, Converter, ReflectionFlag, ReflectionKind } from 'typedoc';
import { explainHelperTypes } from './typedoc-helper-types.mjs';
import { groupPages, listPages, orderEntries } from './typedoc-pages.mjs';
import { placeComments, ProseFirstTheme, useWrittenTypes } from './typedoc-signatures.mjs';

/** Each is a class under an inner name, exported as a constant and as a union type. */
const FAMILIES = ['Option', 'Result'];

/** Gives a family one page, under its public name, with all the members of its class. */
function mergeFamily(context, module, name) {
  const [type, constant] = [ReflectionKind.TypeAlias, ReflectionKind.Variable].map((kind) =>
    module.getChildrenByKind(kind).find((child) => child.name === name),
  );
  // The export of the class is only a type, and so would make a page without the statics.
  context.project.removeReflection(module.getChildByName([`${name}Base`]));
  const value = context.checker.getTypeOfSymbol(context.getSymbolFromReflection(constant));
  const instance = value.getConstructSignatures()[0].getReturnType();
  context.converter.convertSymbol(context.withScope(module), instance.symbol);

  const family = module.getChildByName([`${name}Base`]);
  family.name = name;
  family.comment = type.comment;
  family.comment.summary.push({ kind: 'text', text: '\n\n' }, ...constant.comment.summary);

  const { project } = context;
  const id = project.getSymbolIdFromReflection(type);
  for (const spare of [type, constant, family.getChildByName(['constructor'])]) {
    project.removeReflection(spare);
  }
  project.registerSymbolId(family, id); // so that links to the type lead here
}

/** The statics of Result are declared in an interface, and belong on the page of the class. */
function adoptStatics(module) {
  const [family, statics] = ['Result', 'ResultConstructor'].map((name) =>
    module.getChildByName([name]),
  );
  for (const method of statics.getChildrenByKind(ReflectionKind.Method)) {
    statics.removeChild(method);
    method.parent = family;
    method.setFlag(ReflectionFlag.Static, true);
    family.addChild(method);
  }
  module.project.removeReflection(statics);
}

/** A variant's page shows only what is its own, so that a search finds each method once. */
function trimMembers(project) {
  for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
    const isChain = member.parent?.name.startsWith('Async'); // whose base class has no page
    if ((member.inheritedFrom || (member.overwrites && member.signatures)) && !isChain)
      project.removeReflection(member);
    for (const part of [member, member.getSignature, ...(member.signatures ?? [])]) {
      delete part?.overwrites;
      delete part?.inheritedFrom;
    }
  }
}

export function load(app) {
  const shape = (context) => {
    const { project } = context;
    context.setActiveProgram(context.programs[0]);
    for (const name of FAMILIES) mergeFamily(context, project.getChildByName(['mayhap']), name);
    adoptStatics(project.getChildByName(['mayhap']));
    trimMembers(project);
    groupPages(project);
  };
  app.on(Application.EVENT_BOOTSTRAP_END, listPages);
  app.renderer.defineTheme('prose-first', ProseFirstTheme);
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, useWrittenTypes);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, shape, 1000); // before TypeDoc's own steps
  app.converter.on(Converter.EVENT_END, ({ project, programs }) => {
    orderEntries(project);
    placeComments(project);
    explainHelperTypes(project, programs[0]);
  });
}
