import * as fc from "fast-check"
import { expect, it } from "vitest"
import { entityTree } from "./entity-tree.ts"

const entity = (type, offset, length) => ({ type, offset, length })
const outline = (nodes) =>
  nodes.map((node) => (typeof node === "string" ? node : `${node.entity.type}(${outline(node.children)})`)).join("")
const leaves = (nodes, types = []) =>
  nodes.flatMap((node) =>
    typeof node === "string" ? [{ text: node, types }] : leaves(node.children, [...types, node.entity.type])
  )

const STYLES = ["bold", "italic", "underline", "strikethrough", "spoiler", "code", "pre", "blockquote"]
const LINKS = ["url", "text_link", "bot_command", "email"]
const entities = (types, place) =>
  fc.array(fc.record({ type: fc.constantFrom(...types), offset: place, length: place }), { maxLength: 12 })

it("cuts a style in two, and never the link that it crosses", () => {
  const tree = entityTree("abcdef", [entity("bold", 0, 4), entity("text_link", 2, 4)])
  expect(outline(tree)).toBe("bold(ab)text_link(bold(cd)ef)")
})

it("keeps a quote whole inside a style, and a link behind its spoiler", () => {
  expect(outline(entityTree("abc", [entity("bold", 0, 3), entity("blockquote", 1, 2)]))).toBe(
    "bold(a)blockquote(bold(bc))"
  )
  expect(outline(entityTree("ab", [entity("url", 0, 2), entity("spoiler", 0, 2)]))).toBe("spoiler(url(ab))")
})

it("gives each stretch of a cut command the whole command", () => {
  const [, rest] = entityTree("/start", [entity("bot_command", 0, 6), entity("spoiler", 0, 2)])
  expect(rest).toMatchObject({ whole: "/start", children: ["tart"] })
})

it("keeps the text whole, splits no emoji and nests no link, whatever the entities", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\n", "😀", "ש", "<"), maxLength: 20 })
  const place = fc.oneof(fc.integer({ min: -5, max: 40 }), fc.constantFrom(NaN, Infinity, 1.5))
  return fc.assert(
    fc.property(text, entities([...STYLES, ...LINKS, "unheard_of"], place), (text, entities) => {
      const found = leaves(entityTree(text, entities))
      expect(found.map((leaf) => leaf.text).join("")).toBe(text)
      for (const leaf of found) {
        expect(leaf.text.isWellFormed()).toBe(true)
        expect(leaf.types.filter((type) => LINKS.includes(type)).length).toBeLessThan(2)
      }
    }),
    { seed: 1, numRuns: 500 }
  )
})

it("gives each character exactly the styles that cover it, once each", () => {
  const text = "abcdefghijklmnop"
  return fc.assert(
    fc.property(entities(STYLES, fc.nat(16)), (entities) => {
      const found = leaves(entityTree(text, entities)).flatMap((leaf) =>
        Array.from(leaf.text, () => leaf.types.toSorted())
      )
      const covering = (at) => entities.filter(({ offset, length }) => offset <= at && at < offset + length)
      expect(found).toEqual(Array.from(text, (_, at) => [...new Set(covering(at).map(({ type }) => type))].sort()))
    }),
    { seed: 2, numRuns: 500 }
  )
})
