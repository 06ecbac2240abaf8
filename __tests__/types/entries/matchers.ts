import { matchers, serializer, testers } from 'mayhap/matchers';

export const setUp = { ...matchers, serializer, testers };
