#!/usr/bin/env node
import { defineFromD } from './d-commands.js';
import { createProgram, run } from './program.js';

await run(defineFromD(createProgram('DtoXml', import.meta.url), 'DtoXml'));
