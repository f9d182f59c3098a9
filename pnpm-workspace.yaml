packages:
  - packages/*
  - bench
  - integration

# Heavy optional peers belong to integration/, which `npm test` does not install.
# When it is installed, hoisting lets the built package and tsc find them.
autoInstallPeers: false
publicHoistPattern:
  - node-llama-cpp
# Hundreds of megabytes each. llama.cpp runs without them, on the CPU, Metal or Vulkan.
ignoredOptionalDependencies:
  - "@node-llama-cpp/*-cuda*"
