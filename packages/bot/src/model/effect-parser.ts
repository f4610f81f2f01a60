// A module of its own, because a bundler keeps all of a module that is imported dynamically.
export { makeFormatterStandardSchemaV1 } from "effect/SchemaIssue"
export { decodeUnknownEffect } from "effect/SchemaParser"
