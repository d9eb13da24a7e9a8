// The main job in one go: `npm start [-- FILE]`. It edits a file with a visitor and shows the lines
// that changed, then prints the text of a page's body. It writes no file.
import { fileURLToPath } from 'node:url';
import { body, readableText, STOP, transform } from 'soxtree';
import { load } from 'soxtree/node';

const sample = (name) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));

function showEdit(document, name) {
  const before = String(document).split(/\r\n?|\n/);
  const target = document.descendant('version') ?? document.root;
  transform(document, {
    visitElementBegin(element) {
      if (element !== target) return;
      if (element.isElement('version')) element.text = `${element.text}-edited`;
      else element.setAttribute('data-edited', 'yes');
      return STOP;
    },
  });
  console.log(`The lines of ${name} that the visitor changed, of ${before.length}:`);
  String(document)
    .split(/\r\n?|\n/)
    .forEach((line, index) => {
      if (line !== before[index])
        console.log(`${index + 1} - ${before[index]}\n${index + 1} + ${line}`);
    });
}

try {
  const given = process.argv[2];
  const document = await load(given ?? sample('pom.xml'));
  const isPage = /\.html?$/i.test(given ?? '');
  const page = isPage ? document : await load(sample('page.html'));

  showEdit(document, given ?? 'the sample pom.xml');
  console.log(`\nThe body of ${isPage ? given : 'the sample page.html'}, as a reader sees it:`);
  console.log(readableText(body(page)));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
