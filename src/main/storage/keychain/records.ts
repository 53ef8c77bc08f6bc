import * as z from 'zod/mini';
import { detailsSchema } from '../../../shared/ipc';
import { KeychainRecord, type RecordContext } from './record';

const historySchema = z.object({
  salt: z.base64().check(z.minLength(1)),
  /** Newest first. */
  fingerprints: z.array(z.base64()),
  /** Wrong guesses that count towards the lockout limit. */
  misses: z.int().check(z.nonnegative()),
  /** Milliseconds since 1970. */
  lastMissAt: z.number(),
});
const eduroamSchema = z.object({
  password: z.string().check(z.minLength(1)),
  /** Milliseconds since 1970. Earlier releases stored none. */
  savedAt: z.optional(z.number().check(z.gte(0), z.lte(8.64e15))),
});

export type HistoryRecord = z.infer<typeof historySchema>;

export interface Records {
  details: KeychainRecord<z.infer<typeof detailsSchema>>;
  history: KeychainRecord<HistoryRecord>;
  eduroam: KeychainRecord<z.infer<typeof eduroamSchema>>;
}

export function createRecords(context: RecordContext): Records {
  return {
    details: new KeychainRecord('details', detailsSchema, context),
    history: new KeychainRecord('history', historySchema, context),
    eduroam: new KeychainRecord('eduroam', eduroamSchema, context),
  };
}
