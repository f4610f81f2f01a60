import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import type { Finding } from "./finding.ts"

/** The lower end of the package's peer range. */
export const LEAST_EFFECT = "4.2.1"
/** The oldest that Effect supports. */
const LEAST_NODE = "22.19.0"
const COMPANIONS = ["@effect/platform-node", "@effect/sql-pg"]

const isAtLeast = (version: string, least: string): boolean =>
  version.localeCompare(least, "en", { numeric: true }) >= 0

export const checkNode = (version: string): Finding => {
  if (isAtLeast(version, LEAST_NODE)) return { check: "node", status: "ok", detail: version }
  const lacks = isAtLeast(version, "22.13.0") ? "" : ", and has no SQLite"
  const detail = `${version} is older than Effect supports${lacks}.`
  return { check: "node", status: "warning", detail, fix: `Install Node ${LEAST_NODE} or later.` }
}

/** The version that a file in this folder would import. */
const installed = (name: string, folder: string): string | undefined => {
  const manifest = join(folder, "node_modules", name, "package.json")
  if (existsSync(manifest)) return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version
  return dirname(folder) === folder ? undefined : installed(name, dirname(folder))
}

export const checkEffect = (folder: string): Finding => {
  const check = "effect"
  const version = installed("effect", folder)
  const install = `npm install effect@^${LEAST_EFFECT}`
  if (version === undefined) {
    const fix = `Run this in the bot's folder, or: ${install}`
    return { check, status: "warning", detail: "It is not installed in this folder.", fix }
  }
  if (!isAtLeast(version, LEAST_EFFECT) || Number.parseInt(version) !== Number.parseInt(LEAST_EFFECT))
    return { check, status: "failed", detail: `${version} is not within ^${LEAST_EFFECT}.`, fix: install }
  const odd = COMPANIONS.filter((name) => (installed(name, folder) ?? version) !== version)
  if (odd.length === 0) return { check, status: "ok", detail: version }
  return {
    check,
    status: "failed",
    detail: `${version}, but ${odd.map((name) => `${name} is ${installed(name, folder)}`).join(" and ")}. They must be the same.`,
    fix: `npm install --save-exact ${odd.map((name) => `${name}@${version}`).join(" ")}`
  }
}
