// Logic with a third value, for a question that a text can leave open.

export type Answer = 'yes' | 'no' | 'maybe';

/** Yes if both are, no if one is not, and else maybe. */
export function both(a: Answer, b: Answer): Answer {
  if (a === 'no' || b === 'no') return 'no';
  return a === 'yes' ? b : 'maybe';
}

/** Yes if one is, no if neither is, and else maybe. */
export function either(a: Answer, b: Answer): Answer {
  if (a === 'yes' || b === 'yes') return 'yes';
  return a === 'no' ? b : 'maybe';
}
