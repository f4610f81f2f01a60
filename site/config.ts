import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import type { DefaultTheme, MarkdownOptions, UserConfig } from "vitepress"
import { contentsOf } from "../scripts/docs-check/contents.ts"
import { readDocs, slug } from "../scripts/docs-check/markdown.ts"

const root = fileURLToPath(new URL("..", import.meta.url))
const read = (path: string): string => readFileSync(root + path, "utf8")

/** The pages are plain Markdown, so nothing in them may be taken for HTML, an attribute list or a Vue template. */
export const markdown: MarkdownOptions = {
  html: false,
  attrs: { disable: true },
  anchor: { slugify: slug },
  config: ({ renderer: { rules } }) => {
    for (const name of ["text", "code_inline"]) {
      const render = rules[name]!
      rules[name] = (...args) => render(...args).replaceAll("{", "&#123;")
    }
  }
}

/** VitePress's configuration, for a site at the path `base`. */
export const siteConfig = (base: string): UserConfig<DefaultTheme.Config> => ({
  base,
  title: "Telefect",
  description: JSON.parse(read("package.json")).description,
  srcExclude: ["public/**"],
  head: [
    ["link", { rel: "icon", href: `${base}icon.svg` }],
    // The playground's colours, without its rules.
    ["style", {}, /^:root \{[^}]*\}/m.exec(read("packages/panes/src/theme.css"))![0]]
  ],
  markdown,
  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Docs", link: "/docs/", activeMatch: "^/(docs|source)/" },
      // With a target, the router leaves the link to the browser.
      { text: "Playground", link: "/playground/", target: "_self" }
    ],
    sidebar: contentsOf(readDocs(root)).map((section) => ({
      text: section.title,
      collapsed: false,
      items: section.pages.map(({ title, path }) => ({ text: title, link: `/${path.replace(/\.md$/, "")}` }))
    })),
    search: { provider: "local", options: { detailedView: true } },
    footer: { message: `MIT licence · <a href="${base}llms.txt" target="_self">llms.txt</a>` }
  }
})
