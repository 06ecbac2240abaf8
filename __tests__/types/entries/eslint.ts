import mayhap from 'mayhap/eslint';

export const setUp = { plugins: { mayhap }, configs: [mayhap.configs.strict] };
