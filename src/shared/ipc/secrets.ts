import * as z from 'zod/mini';
import { nothing, secret, text } from './fields';

export const SECRET_REQUESTS = {
  'secret:read': secret,
  'secret:copy': secret,
  /** Answered once the window is hidden from screen capture. */
  'secret:showing': z.strictObject({ showing: z.boolean() }),
  'secret:forget': secret,
  'clipboard:copy': z.strictObject({ text }),
  'clipboard:clear': nothing,
  'clipboard:drop-selection': z.strictObject({ text }),
} as const;
