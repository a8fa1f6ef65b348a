import { z } from 'zod';

const columnChoiceSchema = z.strictObject({
  column: z
    .union([z.int().min(1), z.string().min(1)])
    .describe('The column: its number from 1, its header or its letter'),
  field: z.string().describe('What the column holds, or "ignore"'),
  resource: z.string().trim().min(1).optional().describe('With the field "resource": its name'),
});

export const readOptionsSchema = z.strictObject({
  sheet: z
    .union([z.int().min(1), z.string()])
    .optional()
    .describe('The sheet of a workbook, by name or by number from 1'),
  encoding: z.string().optional().describe('The encoding of a text file, such as "windows-1251"'),
  delimiter: z
    .string()
    .regex(/^[^"\r\n\ufeff\p{L}\d]$/u, 'must be one character, such as ; or a tab')
    .length(1)
    .optional()
    .describe('What parts the cells of a text file'),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark, which settles a value such as 1,234'),
  percent: z.boolean().optional().describe('Whether probabilities without a % sign are percentages'),
  headerRow: z.int().min(0).optional().describe('The row that names the columns; 0 if there is none'),
  columns: z.array(columnChoiceSchema).optional().describe('Corrections to the guessed column mapping'),
  category: z.string().trim().min(1).optional().describe('The category of rows that name none'),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;
export type ColumnChoice = z.infer<typeof columnChoiceSchema>;
