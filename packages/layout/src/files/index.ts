export { FileError, type Place, placeName } from "./file-error.ts"
export { type FolderEntry, pathOf, readFolder } from "./read.ts"
export { type MapEntry, plainValue, type TreeNode } from "./tree.ts"
export { parseYaml, readYaml } from "./yaml.ts"
