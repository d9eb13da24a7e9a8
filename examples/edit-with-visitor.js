// Gets a Maven POM ready for release, and prints it. Only the edited lines differ from the file.
// Usage: node examples/edit-with-visitor.js [pom.xml]
import { REMOVE, tags, toBytes, transform, Visitor } from 'soxtree';
import { load } from 'soxtree/node';

const { dependency, groupId, artifactId, version } = tags;

class Release extends Visitor {
  visitText(text, ancestors) {
    if (ancestors.at(-1).isElement('version')) return text.text.replace(/-SNAPSHOT$/, '');
  }

  visitElement(element, ancestors) {
    if (element.isElement('dependency') && element.childText('artifactId') === 'commons-logging') {
      return REMOVE;
    }
    if (element.isElement('dependencies') && ancestors.at(-1).isElement('project')) {
      element.prepend(dependency(groupId('org.slf4j'), artifactId('slf4j-api'), version('2.0.13')));
    }
  }
}

try {
  const document = await load(process.argv[2] ?? new URL('samples/pom.xml', import.meta.url));
  process.stdout.write(toBytes(transform(document, new Release())));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
