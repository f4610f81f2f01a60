import { type Command, Option } from "commander"
import { wholeNumber, withStore, withTelegram } from "../settings/options.ts"

const EXAMPLES = `
An option outranks its variable, and both outrank the file's own settings.
The token comes from BOT_TOKEN, and a webhook's secret from WEBHOOK_SECRET.

Examples:
  telefect run src/bot.ts --store sqlite:data/bot.db
  telefect run src/bot.ts --webhook https://bot.example.com/telegram --logs json --metrics-port 9464
  telefect run src/bot.ts --store postgres://bot@db/bot --cluster 10.0.0.5:34431`

/** Adds `telefect run`. */
export const addRunCommand = (program: Command): void => {
  withStore(withTelegram(program.command("run")))
    .description("run a bot in production, by polling or webhook")
    .argument("<file>", "a module that exports a bot, or starts one")
    .addOption(new Option("--on-error <what>", "what a failed handler does to the bot").choices(["stop", "continue"]))
    .option("--concurrency <count>", "how many handlers run at once", wholeNumber)
    .option("--shutdown-timeout <seconds>", "how long a stop waits for running handlers", wholeNumber)
    .optionsGroup("Polling or webhook:")
    .addOption(new Option("--polling", "poll, whatever the file or WEBHOOK_URL says").conflicts("webhook"))
    .addOption(new Option("--delete-webhook", "poll, and remove the bot's webhook first").conflicts("webhook"))
    .option("--webhook <url>", "serve a webhook, registered at this public address (env: WEBHOOK_URL)")
    .option("--port <port>", "the webhook's port (env: PORT; default: 8080)")
    .option("--host <address>", "what the webhook listens on (env: WEBHOOK_HOST; default: 127.0.0.1)")
    .optionsGroup("Cluster, on PostgreSQL:")
    .option("--cluster <host:port>", "run as a node that the others reach here (env: CLUSTER_ADDRESS)")
    .option("--cluster-listen <host:port>", "what to listen on, if not that (env: CLUSTER_LISTEN)")
    .option("--cluster-lease <seconds>", "how long a node may be silent (env: CLUSTER_LEASE; default: 4)")
    .optionsGroup("Telemetry:")
    .addOption(new Option("--logs <format>", "how log lines are written (env: LOG_FORMAT)").choices(["text", "json"]))
    .addOption(new Option("--log-level <level>", "debug logs message text too").choices(["info", "debug"]))
    .option("--otlp <url>", "export to an OpenTelemetry collector (env: OTEL_EXPORTER_OTLP_ENDPOINT)")
    .option("--metrics-port <port>", "serve /metrics and /health (env: METRICS_PORT)")
    .option("--metrics-host <address>", "what those listen on (env: METRICS_HOST; default: 127.0.0.1)")
    .addHelpText("after", EXAMPLES)
    .action(async (file, options) => (await import("../run/run.ts")).run(file, options))
}
