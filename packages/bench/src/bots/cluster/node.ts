import { clusterStore } from "telefect/cluster"
import { postgresStore } from "telefect/postgres"
import { runCounting } from "../counting.ts"

const { STORE_URL: url, STORE_NAME: table, ADDRESS: address } = process.env
await runCounting(address === undefined ? postgresStore(url!, { table }) : clusterStore(url!, { table, address }))
