#!/usr/bin/env node
import { main } from "@smolact/cli";

main();
