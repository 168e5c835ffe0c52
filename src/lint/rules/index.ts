import type { Rule, RuleLevel } from '../rule.js';
import { DRAWING_RULES } from './drawing/index.js';
import { SPELLING_RULES } from './spelling/index.js';
import { VALUE_RULES } from './values/index.js';

export const RULES: readonly Rule[] = [...VALUE_RULES, ...DRAWING_RULES, ...SPELLING_RULES];

export const RULE_LEVELS: readonly RuleLevel[] = ['off', 'warning', 'error'];
