import { BOT_FILES, type Template } from "./bot-files.ts"
import { type OwnPackage, type Source, VENDORED } from "./source.ts"

/** All that a project's files depend on. */
export interface Project {
  readonly name: string
  readonly template: Template
  readonly source: Source
  /** Whether it takes a Node from npm, as the machine's is too old. */
  readonly brings_node: boolean
  readonly versions: OwnPackage["manifest"]
}

/** A name that npm and Docker both accept, from a folder's. */
export const nameFor = (folder: string): string => {
  const words = folder
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .slice(0, 100)
    .match(/[a-z\d]+/g)
  const name = words?.join("-") ?? "my-bot"
  return ["telefect", "effect", "node", "typescript"].includes(name) ? `${name}-bot` : name
}

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`

const manifestOf = ({ name, source, brings_node, versions }: Project): string => {
  // `node` fetches its binary in an install script, and a git dependency is built by one.
  const scripted = [...(brings_node ? ["node"] : []), ...(source.kind === "git" ? [source.specifier] : [])]
  return json({
    name,
    private: true,
    type: "module",
    scripts: {
      dev: "telefect dev src/bot.ts",
      start: "telefect run src/main.ts",
      test: 'node --test "src/**/*.test.ts"',
      typecheck: "tsc",
      check: "telefect check src/bot.ts"
    },
    // Effect's unstable modules move between minors, so it stays on the version that Telefect was tested with.
    dependencies: { effect: versions.devDependencies.effect, telefect: source.specifier },
    devDependencies: {
      "@types/node": versions.devDependencies["@types/node"],
      ...(brings_node && { node: versions.devDependencies.node }),
      typescript: versions.devDependencies.typescript
    },
    ...(scripted.length > 0 && { allowScripts: Object.fromEntries(scripted.map((each) => [each, true])) })
  })
}

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2023",
    lib: ["esnext", "dom"],
    types: ["node"],
    noEmit: true,
    allowImportingTsExtensions: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true
  },
  include: ["src"]
}

const ENV = `# Copy this file to .env. For a token, send /newbot to https://t.me/BotFather.
# With none, npm run dev uses an emulator of Telegram.
BOT_TOKEN=
`

const WEBHOOK_ENV = `
# The public HTTPS address that leads to PORT.
WEBHOOK_URL=
# Make one with: openssl rand -hex 32
WEBHOOK_SECRET=
PORT=8080
`

const IGNORED = "node_modules/\ndata/\n.telefect/\n.env\n.env.*\n"

const lines = (...all: ReadonlyArray<string | false>): string => `${all.filter((line) => line !== false).join("\n")}\n`

const dockerfileOf = ({ source, template }: Project): string =>
  lines(
    // The slim image has no git.
    source.kind === "git" ? "FROM node:24" : "FROM node:24-slim",
    "WORKDIR /app",
    "COPY package.json package-lock.json ./",
    source.kind === "tarball" && "COPY vendor vendor",
    "RUN npm ci --omit=dev && mkdir data && chown node data",
    "COPY src src",
    "USER node",
    "VOLUME /app/data",
    template === "webhook" && "ENV WEBHOOK_HOST=0.0.0.0\nEXPOSE 8080",
    "# Node is started without npm, so that the signal to stop reaches the bot.",
    'CMD ["node", "node_modules/.bin/telefect", "run", "src/main.ts"]'
  )

const readmeOf = ({ name, template, source, brings_node }: Project): string =>
  lines(
    `# ${name}

A Telegram bot on Telefect. Its rules are in \`src/bot.ts\`, and its production settings in \`src/main.ts\`.

| Command | |
|---|---|
| \`npm run dev\` | Runs the bot and reloads it on each save. With no token, you chat with it on an emulator. |
| \`npm test\`, \`npm run typecheck\` | Runs the tests, and checks the types. |
| \`npm run check\` | Tries what breaks real bots. |
| \`npx telefect add flow <name>\` | Adds a dialog and its test. |
| \`npm start\` | Runs it on Telegram. First copy \`.env.example\` to \`.env\` and fill it in. |

State is kept in \`data/bot.db\`. With Docker:

\`\`\`sh
docker build -t ${name} .
docker run -d --restart on-failure --env-file .env -v ${name}:/app/data${template === "webhook" ? " -p 127.0.0.1:8080:8080" : ""} ${name}
\`\`\``,
    source.kind === "tarball" &&
      `\nTelefect is installed from \`${VENDORED}\`. Commit that file. To upgrade, replace it and run \`npm install ./${VENDORED}\`.`,
    brings_node &&
      "\nThe scripts run on the Node 24 of the `node` dev dependency. Remove that once your machines have Node 22.19 or later."
  )

/** A project's text files, by path. */
export const projectFiles = (project: Project): Record<string, string> => ({
  "package.json": manifestOf(project),
  "tsconfig.json": json(TSCONFIG),
  ...BOT_FILES[project.template],
  ".env.example": project.template === "webhook" ? ENV + WEBHOOK_ENV : ENV,
  ".gitignore": `${IGNORED}!.env.example\n`,
  ".dockerignore": `${IGNORED}.git/\n`,
  Dockerfile: dockerfileOf(project),
  "README.md": readmeOf(project)
})
