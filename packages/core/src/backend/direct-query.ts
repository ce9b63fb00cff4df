import type pg from "pg";

/** Runs a tagged SQL template, with its values as parameters. */
export type Query = <Rows extends unknown[]>(sql: TemplateStringsArray, ...values: unknown[]) => Promise<Rows>;

/** For the few statements that every request makes outside a transaction, where Prisma's layers cost more than Postgres. */
export function directQuery(pool: pg.Pool): Query {
  const prepared = new Map<TemplateStringsArray, { name: string; text: string }>();
  return async <Rows>(sql: TemplateStringsArray, ...values: unknown[]) => {
    const statement = prepared.get(sql) ?? {
      name: `direct${prepared.size}`,
      text: sql.reduce((text, part, at) => `${text}$${at}${part}`),
    };
    prepared.set(sql, statement);
    return (await pool.query({ ...statement, values })).rows as Rows;
  };
}
