import { sql } from 'kysely';
import type { Adapter, AdapterPayload } from 'oidc-provider';
import { jsonb, type Database } from '../../platform/database/database.ts';

type Tables = {
  'auth.records': { model: string; id: string; payload: AdapterPayload; expires_at: Date | null };
};

const payloadField = (name: string) => sql<string>`payload ->> ${sql.lit(name)}`;

/** Keeps one of oidc-provider's models in PostgreSQL, where every replica finds it. */
export function recordStore(database: Database, model: string): Adapter {
  const db = database.withTables<Tables>();
  const records = db.selectFrom('auth.records').select('payload').where('model', '=', model);
  const removal = db.deleteFrom('auth.records').where('model', '=', model);
  const findBy = async (field: string, value: string) =>
    (await records.where(payloadField(field), '=', value).executeTakeFirst())?.payload;

  return {
    async upsert(id, payload, expiresIn) {
      const expiresAt = expiresIn ? new Date(Date.now() + expiresIn * 1000) : null;
      const record = { payload: jsonb(payload), expires_at: expiresAt };
      await db
        .insertInto('auth.records')
        .values({ model, id, ...record })
        .onConflict((conflict) => conflict.columns(['model', 'id']).doUpdateSet(record))
        .execute();
    },
    find: async (id) => (await records.where('id', '=', id).executeTakeFirst())?.payload,
    findByUid: (uid) => findBy('uid', uid),
    findByUserCode: (userCode) => findBy('userCode', userCode),
    async consume(id) {
      const consumed = jsonb({ consumed: Math.floor(Date.now() / 1000) });
      await db
        .updateTable('auth.records')
        .set({ payload: sql`payload || ${consumed}` })
        .where('model', '=', model)
        .where('id', '=', id)
        .execute();
    },
    async destroy(id) {
      await removal.where('id', '=', id).execute();
    },
    async revokeByGrantId(grantId) {
      await removal.where(payloadField('grantId'), '=', grantId).execute();
    },
  };
}
