import type { z } from 'zod';

/** A request from the window. Main parses `input`; `output` exists only as a type. */
export interface Intent<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  output?: Output;
}

export function intent<Input extends z.ZodType>(input: Input) {
  return { returns: <Output = void>(): Intent<Input, Output> => ({ input }) };
}

export type InputOf<I> = I extends Intent<infer Input> ? z.infer<Input> : never;
export type OutputOf<I> = I extends Intent<z.ZodType, infer Output> ? Output : never;

/** Main's side of a group of intents. A handler throws `Failure` to tell the user why not. */
export type Handlers<Intents> = {
  [Name in keyof Intents]: (
    input: InputOf<Intents[Name]>,
  ) => OutputOf<Intents[Name]> | Promise<OutputOf<Intents[Name]>>;
};
