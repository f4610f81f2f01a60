require("./rules.cjs")(require("telefect"))
