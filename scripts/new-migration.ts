// npm run db:migration NAME: writes the migration that takes prisma/migrations to prisma/schema.prisma.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startScratchPostgres } from "@evenhand/db/embedded/scratch-postgres";
import { migrationsFolder, readSchema } from "@evenhand/db/migrations/files";
import { migrate } from "@evenhand/db/migrations/migrate";
import { sqlToReach } from "@evenhand/db/migrations/schema-engine";

const name = process.argv[2];
if (!/^[a-z][a-z0-9_]*$/.test(name ?? "")) {
  console.error("Give the migration a name in lower case, such as: npm run db:migration add_photos");
  process.exit(2);
}

const postgres = await startScratchPostgres();
try {
  await migrate(postgres.url);
  const sql = await sqlToReach(postgres.url, readSchema());
  if (sql === null) {
    console.log("The migrations already match the schema.");
  } else {
    const folder = join(migrationsFolder(), `${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, "migration.sql"), `${sql.trimEnd()}\n`);
    console.log(`Wrote ${join(folder, "migration.sql")}`);
  }
} finally {
  await postgres.stop();
}
