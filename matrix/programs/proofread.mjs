// Reads the table of forms before any program runs. Running would not show each mistake: a wrong
// name throws alike in both builds, and a `try` around it turns that error into a value.
import { Linter } from 'eslint';
import { FORMS, LEAVES } from './forms.mjs';
import { helpersFor, namesIn } from './run.mjs';

/** Whether `form` has the export, the static or the method `name`, as `namesIn` spells it. */
export const uses = (form, name) =>
  new RegExp(`(?<![.\\w])${name.replace(/[$.]/g, '\\$&')}\\b`).test(form);

const MEMBER = /\$?\b(?:Async)?(?:Option|Result)\.\w+/g;

/** These are fields of each instance, so `namesIn` does not find them on the class. */
const FIELDS = ['$Option.kind', '$Option.value'];

/** Says which forms name something that does not exist, and which parts of `api` no form uses. */
export function mistakesInForms(api) {
  const forms = [FORMS, LEAVES].flatMap(Object.values).flat();
  const names = namesIn(api);
  const holes = Object.keys(FORMS).flatMap((kind) => [`$${kind}`, `$plain${kind}`]);
  const inScope = ['fn', ...holes, ...Object.keys({ ...api, ...helpersFor() })];
  const config = {
    languageOptions: { globals: Object.fromEntries(inScope.map((name) => [name, 'readonly'])) },
    rules: { 'no-undef': 'error' },
  };

  const linter = new Linter();
  const mistakesIn = (form) => [
    ...linter.verify(`[${form}];`, config).map(({ message }) => message),
    ...(form.match(MEMBER) ?? [])
      .filter((member) => !names.includes(member) && !FIELDS.includes(member))
      .map((member) => `There is no ${member}.`),
  ];
  return [
    ...forms.flatMap((form) => mistakesIn(form).map((mistake) => `In ${form}: ${mistake}`)),
    ...names
      .filter((name) => !forms.some((form) => uses(form, name)))
      .map((name) => `No form uses ${name}. Add one to matrix/programs/forms.mjs.`),
  ];
}
