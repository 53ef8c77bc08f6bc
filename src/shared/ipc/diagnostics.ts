import * as z from 'zod/mini';
import { LOG_EVENTS } from '../log/codes';
import { isLogStatus, type LogStatus } from '../log/status';
import type { Diagnostics } from '../self-test';
import { nothing } from './fields';

export const DIAGNOSTICS_REQUESTS = {
  'log:write': z.strictObject({
    event: z.enum(LOG_EVENTS),
    status: z.optional(z.custom<LogStatus>(isLogStatus)),
  }),
  'self-test:run': nothing,
  /** Copies the report that the last run gave. */
  'self-test:copy': nothing,
} as const;

export interface DiagnosticsReplies {
  'self-test:run': Diagnostics;
  'self-test:copy': boolean;
}
