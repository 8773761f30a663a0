packages:
  - packages/*
  - apps/*

engineStrict: true
# The lock file names no host, so it works with any registry.
lockfileIncludeTarballUrl: false
# Let a contributor use a newer pnpm than the pinned one.
pmOnFail: ignore
updateNotifier: false
# esbuild's binary comes as an optional dependency, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Later versions of this part of Fastify need Node 22.
  light-my-request: 6.6.0
