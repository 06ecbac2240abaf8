import { digest, whoToNotify } from '../../examples/github/digest.js';
import { deliveries } from '../../examples/github/payloads.js';

function plainDigest(payload) {
  const ticket = payload.issue ?? payload.pull_request;
  const due = ticket?.milestone?.due_on?.slice(0, 10);
  return {
    title: ticket?.title ?? null,
    summary: ticket?.body?.split('\n')[0].trim() || null,
    assignee: ticket?.assignee?.login ?? null,
    label: ticket?.labels?.[0]?.name ?? null,
    milestone: due ? `${ticket.milestone.title}, due ${due}` : (ticket?.milestone?.title ?? null),
    owner: payload.organization?.login ?? payload.repository?.owner.login ?? null,
  };
}

it('gives on every payload what ?. and ?? give', () => {
  for (const { payload } of deliveries) {
    const plain = plainDigest(payload);
    expect(JSON.parse(JSON.stringify(digest(payload)))).toStrictEqual(plain);
    expect(whoToNotify(digest(payload)).unwrapOrElse((why) => why)).toBe(
      plain.title === null ? 'not a ticket' : (plain.assignee ?? 'unassigned'),
    );
  }
});

it('meets each field both present and absent', () => {
  const digests = deliveries.map(({ payload }) => digest(payload));
  for (const field of Object.keys(digests[0])) {
    expect(new Set(digests.map((found) => found[field].kind))).toStrictEqual(
      new Set(['some', 'none']),
    );
  }
});
