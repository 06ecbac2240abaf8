import { Any, taggedUnion } from 'mayhap/union';

export const Load = taggedUnion({ idle: [], done: [Any<string[]>, Date] }, 'Load');
export const idle = Load.idle();
export const functions = { Any, taggedUnion };
