export type { FieldDescriptor, Limit, MethodDescriptor, TypeDefinition, TypeDescriptor } from "./descriptors.ts"
export { METHODS, TYPES } from "./generated/table.ts"
export type { TypeName } from "./generated/type-names.ts"
