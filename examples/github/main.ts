import { Option } from 'mayhap';
import { digest, whoToNotify, type Payload } from './digest.js';
import { deliveries } from './payloads.js';

const EVENTS = [
  'issues.opened',
  'issues.milestoned',
  'issues.transferred',
  'issue_comment.created',
  'pull_request.assigned',
  'pull_request.labeled',
  'pull_request_review.submitted',
  'release.published',
  'star.created',
  'team.created',
  'sponsorship.created',
  'security_advisory.published',
];

const eventOf = (name: string, payload: Payload) =>
  Option.fromNullable(payload.action).mapOr(name, (action) => `${name}.${action}`);

const find = (event: string) =>
  Option.find(deliveries, ({ name, payload }) => eventOf(name, payload) === event)
    .map(({ payload }) => digest(payload))
    .expect(`There is no example of ${event}`);

const shorten = (text: string) => (text.length > 60 ? `${text.slice(0, 59)}…` : text);

for (const event of EVENTS) {
  const found = find(event);
  const details = Option.values([
    found.title.map((title) => `"${title}"`),
    found.summary.map(shorten),
    found.label.map((label) => `label: ${label}`),
    found.milestone.map((milestone) => `milestone: ${milestone}`),
  ]);
  const owner = found.owner.match({
    some: (login) => `at ${login}`,
    none: () => 'without an owner',
  });
  const notify = whoToNotify(found).match({
    ok: (login) => `@${login}`,
    err: (why) => `nobody, ${why}`,
  });

  console.log(`${event} ${owner} → notify ${notify}`);
  for (const detail of details) console.log(`    ${detail}`);
}

// At the boundary a Some is its bare value and None is null, so the receiver needs no library.
console.log(`\nAs JSON: ${JSON.stringify(find('issues.transferred'), null, 2)}`);
