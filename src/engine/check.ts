import type { Policy } from '../shared/policy';
import { lengthLimits } from '../shared/policy-rules';
import type { CheckRequest, Finding, Verdict } from '../shared/verdict';
import { analyse } from './analysis/analyse';
import type { Lexicon } from './analysis/lexicon/lexicon';
import { createModel } from './analysis/model';
import { WEIGHTS, type Weights } from './analysis/weights';
import { alphabet, cautionsFor, edgeSpace } from './rules/alphabet';
import { classes } from './rules/classes';
import { createDirectoryFilter } from './rules/directory-filter';
import { distinct } from './rules/distinct';
import { length } from './rules/length';
import { passphrase } from './rules/passphrase';
import { personal } from './rules/personal';
import { predictable } from './rules/predictable';
import { publicLists } from './rules/public-lists';
import type { Rule } from './rules/rule';
import { sentence } from './rules/sentence';
import { username } from './rules/username';
import { normalise } from './text/normalise';

export type Checker = (request: CheckRequest) => Verdict;

export function createChecker(
  policy: Policy,
  lexicon: Lexicon,
  weights: Weights = WEIGHTS,
): Checker {
  const model = createModel(policy, lexicon, weights);
  // Findings are reported in this order. A forbidden character comes first, as it may cause the
  // other faults. The classes come last, since a password that must be replaced needs no capital
  // added.
  const rules: Rule[] = [
    alphabet,
    length,
    username,
    personal,
    distinct,
    publicLists,
    sentence,
    passphrase,
    predictable,
    createDirectoryFilter(policy),
    classes,
  ];

  return (request) => {
    const limits = lengthLimits(policy, request.kind);
    const text = normalise(request.password, Math.max(limits.max, policy.account.maxLength));
    if (text.length > limits.max) {
      const findings: Finding[] = [...edgeSpace(text, policy), { code: 'too-long' }];
      return { ok: false, findings, cautions: [], bits: 0, length: text.length };
    }

    const analysis = analyse(text, request.kind, model);
    const subject = { request, policy, text, analysis };
    const findings: Finding[] = [];
    for (const rule of rules) findings.push(...rule(subject));
    return {
      ok: findings.length === 0,
      findings,
      cautions: cautionsFor(subject),
      bits: Math.round(analysis.bits * 10) / 10,
      length: text.length,
    };
  };
}
