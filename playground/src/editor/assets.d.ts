declare module "virtual:editor-types" {
  /** The address of `core.json`. The other declarations are beside it. */
  export const core_url: string
}

// Imported only for what they register.
declare module "monaco-editor/editor/browser/*"
declare module "monaco-editor/editor/common/*"
declare module "monaco-editor/editor/contrib/*"
declare module "monaco-editor/editor/editor.worker.js"
