import assert from 'node:assert/strict';
import { parse, xml } from 'soxtree';

const pom = parse('<project>\n    <dependencies/>\n</project>');
const [group, artifact] = ['org.slf4j', 'slf4j-api'];
pom.root!.child('dependencies')!.append(xml`<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId></dependency>`);
assert.match(String(pom), /\n {8}<dependency>\n {12}<groupId>org.slf4j<\/groupId>\n/);
