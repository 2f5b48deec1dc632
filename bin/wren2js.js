#!/usr/bin/env node
import { main } from "../dist/fast-start/main.js";

process.exitCode = await main(process.argv.slice(2));
