import { readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { parseAst } from "rolldown/parseAst"

/** A syntax node, of which only a few keys are read. */
interface Node {
  readonly type: string
  readonly start: number
  readonly end: number
  // oxlint-disable-next-line typescript/no-explicit-any -- The keys differ for each of some 200 types of node.
  readonly [key: string]: any
}

/** A name in a declaration file, with its statements: several, if it is overloaded or both a type and a value. */
export interface Declaration {
  /** As in the source, without the suffix by which the bundler tells two of one name apart. */
  readonly name: string
  readonly file: DeclarationFile
  readonly nodes: Array<Node>
}

/** What a name stands for: one of our declarations, or something of another package's, written as it is to be shown. */
export type Target = Declaration | string

/** What a declaration's text is made of: plain text, and the names of our declarations. */
export type Piece = string | Declaration

const plain = (name: string): string => name.replace(/\$\d+$/, "")

const children = (node: Node): Array<[key: string, child: Node]> =>
  Object.entries(node).flatMap(([key, value]) =>
    [value].flat().flatMap((child): Array<[string, Node]> => (typeof child?.type === "string" ? [[key, child]] : []))
  )

/** The keys under which an identifier refers to a declaration. Elsewhere it names a field or a parameter. */
const REFERRING = new Set(["typeName", "exprName", "left", "expression", "superClass", "object"])

const typeParameters = (node: Node): Array<string> =>
  node.type === "TSMappedType"
    ? [node.key.name]
    : node.type === "TSConditionalType"
      ? inferred(node.extendsType)
      : (node.typeParameters?.params ?? []).map((parameter: Node) => parameter.name.name)

const inferred = (node: Node): Array<string> =>
  node.type === "TSInferType" ? [node.typeParameter.name.name] : children(node).flatMap(([, child]) => inferred(child))

/** One built `.d.ts` file. */
export class DeclarationFile {
  static readonly #opened = new Map<string, DeclarationFile>()

  static open(path: string): DeclarationFile {
    const file = this.#opened.get(path) ?? new DeclarationFile(path)
    this.#opened.set(path, file)
    return file
  }

  readonly #text: string
  readonly #declared = new Map<string, Declaration>()
  // Lazy, since files may import each other.
  readonly #imported = new Map<string, () => Target>()
  readonly #exported = new Map<string, () => Target>()
  readonly #types_only = new Set<string>()

  private constructor(path: string) {
    this.#text = readFileSync(path, "utf8")
    const from = (source: string, name: string | undefined) => (): Target =>
      source.startsWith(".")
        ? DeclarationFile.open(join(dirname(path), source.replace(/\.js$/, ".d.ts"))).exported(name ?? "*")
        : [source.replace(/^effect\/(\w+\/)*/, ""), name].filter(Boolean).join(".")
    for (const node of parseAst(this.#text, { lang: "dts" }).body as Array<Node>) {
      if (node.type === "ImportDeclaration") {
        for (const { local, imported } of node.specifiers) {
          this.#imported.set(local.name, from(node.source.value, imported?.name))
        }
      } else if (node.type !== "ExportNamedDeclaration") this.#declare(node)
      else if (node.declaration) {
        const name = this.#declare(node.declaration)
        this.#exported.set(name, () => this.#find(name)!)
      } else {
        for (const { local, exported, exportKind } of node.specifiers) {
          const target = node.source ? from(node.source.value, local.name) : () => this.#find(local.name)!
          this.#exported.set(exported.name, target)
          if (exportKind === "type" || node.exportKind === "type") this.#types_only.add(exported.name)
        }
      }
    }
  }

  #declare(node: Node): string {
    const name: string | undefined = (node.id ?? node.declarations?.[0].id)?.name
    if (name === undefined) throw new Error(`The API report cannot read: ${this.#text.slice(node.start, node.end)}`)
    const declaration = this.#declared.get(name) ?? { name: plain(name), file: this, nodes: [] }
    declaration.nodes.push(node)
    this.#declared.set(name, declaration)
    return name
  }

  #find(name: string): Target | undefined {
    return this.#declared.get(name) ?? this.#imported.get(name)?.()
  }

  exported(name: string): Target {
    const target = this.#exported.get(name)?.()
    if (target === undefined) throw new Error(`The API report cannot find the export ${name}.`)
    return target
  }

  /** Whether a doc comment stands before one of a declaration's statements. */
  isDocumented({ nodes }: Declaration): boolean {
    return nodes.some(({ start }) => /\*\/\s*(export\s+)?$/.test(this.#text.slice(Math.max(0, start - 40), start)))
  }

  /** Every export, by name. */
  exports(): Array<{ name: string; target: Declaration; is_value: boolean }> {
    return [...this.#exported.keys()].toSorted().map((name) => {
      const target = this.exported(name)
      if (typeof target === "string") throw new Error(`${name} is another package's: ${target}.`)
      const has_value = target.nodes.some(({ type }) => !/^TS(Interface|TypeAlias)Declaration$/.test(type))
      return { name, target, is_value: has_value && !this.#types_only.has(name) }
    })
  }

  /** The members of a namespace that the bundler made of `export * as`. Undefined for anything else. */
  members({ nodes }: Declaration): Array<Declaration> | undefined {
    if (nodes[0]?.type !== "TSModuleDeclaration") return undefined
    const specifiers: Array<Node> = nodes[0].body.body.flatMap((statement: Node) => statement.specifiers ?? [])
    if (specifiers.length === 0) return undefined
    return specifiers.map(({ local }) => this.#find(local.name) as Declaration)
  }

  /** A declaration as users depend on it: with no comments, and no private members. */
  pieces(declaration: Declaration): Array<Piece> {
    const pieces: Array<Piece> = []
    let at = 0
    const copy = (end: number): void => void pieces.push(this.#text.slice(at, end).replace(/\/\*\*[^]*?\*\/\s*/g, ""))
    const replace = (node: Node, piece: Piece): void => {
      copy(node.start)
      pieces.push(piece)
      at = node.type === "Identifier" ? node.start + node.name.length : node.end
    }
    const visit = (node: Node, own: Node, shadowed: ReadonlyArray<string>): void => {
      if (node.type === "TSAnyKeyword") throw new Error(`The public type ${declaration.name} has an \`any\` in it.`)
      if (node.accessibility === "private" && node.kind !== "constructor") return replace(node, "")
      if (node.key?.type === "PrivateIdentifier") return replace(node, "")
      const hidden = [...shadowed, ...typeParameters(node)]
      for (const [key, child] of children(node).toSorted(([, a], [, b]) => a.start - b.start)) {
        // A shorthand property has its name twice.
        if (child.start < at) continue
        if (child === own) replace(child, declaration)
        else if (child.type === "Identifier") {
          const refers = (REFERRING.has(key) || (key === "key" && node.computed)) && !hidden.includes(child.name)
          replace(child, (refers ? this.#find(child.name) : undefined) ?? plain(child.name))
        }
        visit(child, own, hidden)
      }
    }
    for (const node of declaration.nodes) {
      at = node.start
      visit(node, node.id ?? node.declarations[0].id, [])
      copy(node.end)
      pieces.push("\n")
    }
    return pieces
  }
}
