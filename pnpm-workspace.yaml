packages:
  - packages/*
  - tools/*
  # examples/react installs its own packages, so that a fresh clone does not wait for them.
  - examples/demo

# No dependency needs its install script, and the root's `prepare` is for installs from git.
ignoreScripts: true
# An install from git has npm fill node_modules before `prepare` starts pnpm.
confirmModulesPurge: false
# Lets scripts set environment variables on Windows too.
shellEmulator: true
