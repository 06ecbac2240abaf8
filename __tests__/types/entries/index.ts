import { AsyncOption, AsyncResult, lazy, ok, Option, Result, some } from 'mayhap';

export const options = [some(1), lazy(() => some(1)), AsyncOption.from(some(1))] as const;
export const results = [ok(1), some(1).okOr('none'), AsyncResult.try(Date.now)] as const;
export const families = { Option, Result };
