#!/usr/bin/env node
import '../edit/install.js';
import '../encoding/install.js';
import { defineFromD } from '../cli/d-commands.js';
import { createProgram, run } from '../cli/program.js';

void run(defineFromD(createProgram('DtoXml', import.meta.url), 'DtoXml'));
