// Prisma's schema engine in its WebAssembly form, which unlike the native one comes from npm.
import { readFile } from 'node:fs/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

const TYPE = { char: 18, text: 25, nameArray: 1003, textArray: 1009 };

async function loadEngine() {
  const file = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'));
  const { instance } = await WebAssembly.instantiate(await readFile(file), {
    './schema_engine_bg.js': bindings,
  });
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

// Once only: the bindings keep views of the first instance's memory.
await loadEngine();

/** The engine reads Postgres's own catalogs, where two column types occur that the adapter refuses. */
function teachCatalogTypes(adapter, pool) {
  const parseTextArray = pg.types.getTypeParser(TYPE.textArray);
  const adapterQuery = adapter.queryRaw.bind(adapter);
  const poolQuery = pool.query.bind(pool);
  let originalTypes;

  pool.query = async (query) => {
    const getTypeParser = (type, format) =>
      type === TYPE.nameArray ? parseTextArray : query.types.getTypeParser(type, format);
    const result = await poolQuery({ ...query, types: { getTypeParser } });
    originalTypes = result.fields.map((field) => field.dataTypeID);
    for (const field of result.fields) {
      if (field.dataTypeID === TYPE.char) field.dataTypeID = TYPE.text;
      if (field.dataTypeID === TYPE.nameArray) field.dataTypeID = TYPE.textArray;
    }
    return result;
  };
  adapter.queryRaw = async (query) => {
    const result = await adapterQuery(query);
    const columnTypes = result.columnTypes.map((type, column) =>
      originalTypes[column] === TYPE.char ? ColumnTypeEnum.Character : type,
    );
    return { ...result, columnTypes };
  };
  return adapter;
}

/** The SQL that would bring the database to the Prisma schema, or null if it is there already. */
export async function sqlToReach(schema, url) {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  try {
    const factory = new PrismaPg(pool);
    const adapter = teachCatalogTypes(await factory.connect(), pool);
    factory.connect = async () => adapter;
    const files = [{ path: 'schema.prisma', content: schema }];
    const engine = await bindings.SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(factory),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await pool.end();
  }
}
