import type { Issue, Organization, PullRequest, Repository, User } from '@octokit/webhooks-types';
import { Option, type Result } from 'mayhap';

/** The parts of a webhook payload that the digest reads. Any of them may be missing. */
export interface Payload {
  action?: string;
  issue?: Issue;
  pull_request?: PullRequest;
  organization?: Organization | null;
  repository?: Repository | null;
  sender?: User | null;
}

export interface Digest {
  title: Option<string>;
  summary: Option<string>;
  assignee: Option<string>;
  label: Option<string>;
  milestone: Option<string>;
  owner: Option<string>;
}

export function digest(payload: Payload): Digest {
  const ticket = Option.fromNullable(payload.issue ?? payload.pull_request);
  const milestone = ticket.prop('milestone');

  return {
    title: ticket.prop('title'),
    summary: ticket
      .prop('body')
      .map((body) => body.split('\n')[0]?.trim())
      .filter((line) => line !== ''),
    assignee: ticket.prop('assignee').prop('login'),
    label: ticket.andThen(({ labels }) => Option.fromArray(labels)).prop('name'),
    milestone: milestone
      .prop('title')
      .zip(milestone.prop('due_on'))
      .map(([title, due]) => `${title}, due ${due.slice(0, 10)}`)
      .or(milestone.prop('title')),
    owner: Option.fromNullable(payload.organization)
      .prop('login')
      .orElse(() => Option.fromNullable(payload.repository?.owner.login)),
  };
}

/** Here the caller needs to know why there is nobody, so the Option becomes a Result. */
export function whoToNotify({ title, assignee }: Digest): Result<string, string> {
  return title.okOr('not a ticket').andThen(() => assignee.okOr('unassigned'));
}
