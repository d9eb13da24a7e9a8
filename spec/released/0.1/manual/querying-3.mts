import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { xpath } from 'soxtree/xpath';

const order = parse('<order xmlns="urn:shop"><line price="2"/><line price="5"/></order>');
const options = { namespaces: { '': 'urn:shop' }, variables: { least: 3 } };

assert.deepEqual(xpath(order, 'sum(//line/@price)', options), [7]);
assert.equal(xpath(order, '//line[@price > $least]', options)[0], order.root!.children()[1]);
