// Claims a folder, and rewrites one large row until it is killed.
import { fileStore } from "../src/state/files.ts"

const connection = await fileStore(process.argv[2]!).open(Number(process.argv[3]))
if (!(await connection.claim())) throw new Error("The folder is in use.")
for (let count = 0; ; count++) {
  await connection.commit({ expect: [], writes: [["s:big", `"${`${count % 10}`.repeat(2 ** 20)}"`]] })
  if (count === 0) console.log("writing")
}
