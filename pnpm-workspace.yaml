packages:
  - packages/*
  - playground
  - site

# The `node` package fetches its binary in an install script.
allowBuilds:
  node: true
