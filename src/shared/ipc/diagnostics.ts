import * as z from 'zod/mini';
import { LOG_EVENTS } from '../log/codes';
import { isLogStatus, type LogStatus } from '../log/status';

export const DIAGNOSTICS_REQUESTS = {
  'log:write': z.strictObject({
    event: z.enum(LOG_EVENTS),
    status: z.optional(z.custom<LogStatus>(isLogStatus)),
  }),
} as const;
