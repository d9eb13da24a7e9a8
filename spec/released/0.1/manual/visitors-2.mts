import assert from 'node:assert/strict';
import { element, parse, REMOVE, transform, Visitor, type Element, type Text } from 'soxtree';

class Tidy extends Visitor {
  override visitText(text: Text) {
    return text.text.replaceAll('(c)', '©');
  }

  override visitElement(node: Element) {
    if (node.nodeName === 'draft') return REMOVE;
    if (node.nodeName === 'b') return element('strong', node.children());
  }
}

const document = parse('<doc>\n  <draft/>\n  <p>(c) <b>Us</b></p>\n</doc>');
transform(document, new Tidy());
assert.equal(String(document), '<doc>\n  <p>© <strong>Us</strong></p>\n</doc>');
