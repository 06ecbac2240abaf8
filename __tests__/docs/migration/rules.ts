// The rules at the top of the migration page. Each turns another library's events into what it says
// that ours are, so any difference that is left is one that the reader was not told of.

const isOutcome = (event) => /^(?:gives|throws) /.test(event);
const without = (events, test) => events.filter((event) => !test(event));
const isReturn = (event) => event === 'returns';

/** A chain calls back later: the call returns before any callback starts. */
const later = (theirs, ours) =>
  isReturn(ours[0]) ? ['returns', ...without(theirs, isReturn)] : theirs;

/** A chain starts at once, where a lazy one does nothing before the call returns. */
const atOnce = (theirs, ours) =>
  isReturn(theirs[0]) && ours.some(isReturn)
    ? without(theirs, isReturn).toSpliced(ours.findIndex(isReturn), 0, 'returns')
    : theirs;

/** A chain waits for its callbacks: the outcome comes last. */
const waits = (theirs, ours) =>
  isOutcome(ours.at(-1)) ? [...without(theirs, isOutcome), ...theirs.filter(isOutcome)] : theirs;

/** An absent value becomes None, and so no test is asked about it. */
const absent = (theirs, ours) =>
  theirs
    .filter((event) => ours.includes(event) || !/^test\((?:null|undefined)\)/.test(event))
    .map((event) => event.replaceAll('Some(absent)', 'None'));

/** What the rules lead a reader to expect of our recipe, given the events of their call. */
export const byTheRules = (theirs, ours) =>
  [later, atOnce, waits, absent].reduce((events, rule) => rule(events, ours), theirs);
