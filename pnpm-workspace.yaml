packages:
  - packages/*
  - apps/*

engineStrict: true
# The lock file names no host, so it works with any registry.
lockfileIncludeTarballUrl: false
# A contributor's own, newer pnpm runs as it is.
pmOnFail: ignore
updateNotifier: false
# Its binary comes as an optional dependency; the install script only checks that.
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Later versions of this part of Fastify need Node 22.
  light-my-request: 6.6.0
