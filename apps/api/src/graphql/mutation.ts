import type { InputFieldMap, InputShapeFromFields, ShapeFromTypeParam, TypeParam } from '@pothos/core';
import { assertStorable } from '../input.js';
import { ERROR_CODES, Refusal, type UserError } from '../refusal.js';
import { builder, type Types } from './builder.js';
import type { Context } from './context.js';
import { enumOf } from './enums.js';

const ErrorCode = enumOf('ErrorCode', 'Why something was refused.', ERROR_CODES);

export const UserErrorType = builder.objectRef<UserError>('UserError').implement({
  description: 'A fault that the user can act on.',
  fields: (t) => ({
    code: t.expose('code', { type: ErrorCode }),
    message: t.exposeString('message', { description: 'A sentence to show as it stands.' }),
    path: t.exposeStringList('path', {
      description:
        'Where in the input, such as ["document", "subsystems", "0", "name"]. Empty for the whole.',
    }),
  }),
});

type PayloadFields = Record<string, { type: TypeParam<Types>; description?: string }>;
type Payload<Fields extends PayloadFields> = {
  [Name in keyof Fields]?: ShapeFromTypeParam<Types, Fields[Name]['type'], true>;
};

interface Mutation<Input extends InputFieldMap, Fields extends PayloadFields> {
  description: string;
  input: (t: PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>) => Input;
  payload: Fields;
  resolve: (ctx: Context, input: NoInfer<InputShapeFromFields<Input>>) => Promise<NoInfer<Payload<Fields>>>;
}

/** Defines `name(input: NameInput!): NamePayload!`, whose payload carries a `Refusal` as its `errors`. */
export function mutation<Input extends InputFieldMap, const Fields extends PayloadFields>(
  name: string,
  { description, input, payload, resolve }: Mutation<Input, Fields>,
): void {
  const typeName = name[0].toUpperCase() + name.slice(1);
  const InputType = builder
    .inputRef<object>(`${typeName}Input`)
    .implement({ description: `The input of \`${name}\`.`, fields: input });
  const PayloadType = builder.objectRef<Record<string, unknown> & { errors: UserError[] }>(
    `${typeName}Payload`,
  );
  PayloadType.implement({
    description: `The outcome of \`${name}\`.`,
    fields: (t) => ({
      ...Object.fromEntries(
        Object.entries(payload).map(([field, options]) => [
          field,
          t.field({ ...options, nullable: true, resolve: (parent) => parent[field] as never }),
        ]),
      ),
      errors: t.field({
        type: [UserErrorType],
        description: 'Empty on success.',
        resolve: ({ errors }) => errors,
      }),
    }),
  });

  builder.mutationField(name, (t) =>
    t.field({
      type: PayloadType,
      description,
      args: { input: t.arg({ type: InputType, required: true }) },
      resolve: async (_, args, ctx) => {
        try {
          assertStorable(args.input);
          return { ...(await resolve(ctx, args.input as InputShapeFromFields<Input>)), errors: [] };
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          return { ...error.payload, errors: error.errors };
        } finally {
          await ctx.refresh();
        }
      },
    }),
  );
}
