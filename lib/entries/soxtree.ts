#!/usr/bin/env node
import '../edit/install.js';
import '../encoding/install.js';
import { addEditingCommands, addReadingCommands, addXslt } from '../cli/commands.js';
import { addToD, defineFromD } from '../cli/d-commands.js';
import { createProgram, run, withExample } from '../cli/program.js';

const program = createProgram('soxtree', import.meta.url).description(
  'Check, query, edit and convert XML and HTML, keeping every byte that you do not change.',
);
withExample(program, "soxtree set -i 'project > version' 2.0.0 pom.xml");

addReadingCommands(program);
addEditingCommands(program);
addXslt(program);
defineFromD(program.command('from-d'), 'soxtree from-d');
addToD(program);

void run(program);
