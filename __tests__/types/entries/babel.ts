import mayhap from 'mayhap/babel';

export const setUp = { plugins: [mayhap], made: mayhap({}, {}) };
