import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Media } from "../media";

interface Named {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  array: unknown[];
  object: Record<string, unknown>;
  image: Media;
  audio: Media;
}

type FromName<Name> = Name extends keyof Named ? Named[Name] : unknown;

type Fields<
  Properties,
  Present,
  Shape = Required<{ -readonly [Key in keyof Properties]: Field<Properties[Key]> }>,
> = {
  [Key in keyof Shape as Key extends Present ? Key : never]: Shape[Key];
} & { [Key in keyof Shape as Key extends Present ? never : Key]?: Shape[Key] } extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;

type Field<S> = FromJson<S> | (S extends { nullable: true } ? null : never);
type KeysWhere<Properties, Test> = {
  [Key in keyof Properties]: Properties[Key] extends Test ? Key : never;
}[keyof Properties];
type Defaulted<Properties> = KeysWhere<Properties, { default: unknown }>;

type FromJson<S> = S extends { enum: readonly (infer Value)[] }
  ? Value
  : S extends { type: "array"; items: infer Item }
    ? FromJson<Item>[]
    : S extends { properties: infer Properties }
      ? Fields<
          Properties,
          (S extends { required: readonly (infer Key)[] } ? Key : never) | Defaulted<Properties>
        >
      : S extends { type: infer Type }
        ? FromName<Type extends readonly (infer Name)[] ? Name : Type>
        : unknown;

/** The type of the values that pass a schema. */
export type Infer<S> = S extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<S> : FromJson<S>;

/** The type of the argument that a tool with these inputs gets. */
export type InferInputs<S> = S extends StandardSchemaV1 | { type: string }
  ? Infer<S>
  : Fields<S, Exclude<keyof S, KeysWhere<S, { nullable: true } | { required: false }>> | Defaulted<S>>;
