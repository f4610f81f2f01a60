// Builds small pages in the layout of Telegram's, for tests. The API they describe is made up.

/** A link to a definition. */
export function link(name: string, text: string = name): string {
  return `<a href="#${name.toLowerCase()}">${text}</a>`
}

/** A heading and its first paragraph. */
export function section(title: string, introduction: string): string {
  return `<h4><a class="anchor" name="${title.toLowerCase()}"><i></i></a>${title}</h4><p>${introduction}</p>`
}

/** A table with a heading row. */
export function table(columns: ReadonlyArray<string>, rows: ReadonlyArray<ReadonlyArray<string>>): string {
  const row = (tag: string, cells: ReadonlyArray<string>) =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("\n")}</tr>`
  return `<table><thead>${row("th", columns)}</thead><tbody>${rows.map((cells) => row("td", cells)).join("")}</tbody></table>`
}

/** An object type. Each row is a name, a type and a description. */
export function object(name: string, ...rows: ReadonlyArray<ReadonlyArray<string>>): string {
  return section(name, "An invented thing.") + table(["Field", "Type", "Description"], rows)
}

/** A union type. */
export function union(name: string, members: ReadonlyArray<string>, introduction = "Any of these:"): string {
  return `${section(name, introduction)}<ul>${members.map((member) => `<li>${link(member)}</li>`).join("")}</ul>`
}

/** A method. Each row is a name, a type, "Yes" or "Optional", and a description. */
export function method(name: string, introduction: string, ...rows: ReadonlyArray<ReadonlyArray<string>>): string {
  if (rows.length === 0) return section(name, `Needs no parameters. ${introduction}`)
  return section(name, introduction) + table(["Parameter", "Type", "Required", "Description"], rows)
}

/** A whole page: the least that the parser accepts, and then the given sections. */
export function page(...sections: ReadonlyArray<string>): string {
  const content = [
    section("March 3, 2031", "<strong>Bot API 42.1</strong>"),
    section("January 1, 2031", "<strong>Bot API 42.0</strong>"),
    section("Text styles", "For runes, pass <em>Runic</em> in the <em>parse_mode</em> slot."),
    object("Update", ["update_id", "Integer", "Counts up"], ["parcel", link("Parcel"), "<em>Optional</em>. Arrived"]),
    object("Parcel", ["weight", "Float", "How heavy"], ["label", "String", "<em>Optional</em>. Its sticker"]),
    method("ringBell", "Returns <em>True</em>."),
    ...sections
  ]
  return `<!DOCTYPE html><html><body><div id="dev_page_content">${content.join("\n")}</div></body></html>`
}
