import { testMatchers } from './suite.js';

testMatchers({ expect, it });
