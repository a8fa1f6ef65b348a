import { defineConfig } from 'prisma/config';

// These commands never run the native schema engine, yet Prisma would download it first.
// Naming any existing file stops that. Other commands would silently do nothing with it.
if (['generate', 'validate', 'format'].some((command) => process.argv.includes(command))) {
  process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
}

export default defineConfig({ schema: 'prisma/schema.prisma', migrations: { path: 'prisma/migrations' } });
