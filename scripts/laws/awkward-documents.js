// Documents with the places where editing is hard: tables, lists, preformatted text, SVG, the head,
// omitted and stray end tags, namespaces, entities, and every kind of line end.

const HTML_PARTS = [
  '<ul>\n\t<li>one\n\t<li>two <b>b</b>\n\t<li><p>three\n</ul>',
  '<ol><li>a<li>b<ul><li>c</ul></ol>',
  '<dl>\n\t<dt>t\n\t<dd>d\n\t<dt>u</dt>\n</dl>',
  '<table>\n\t<caption>c</caption>\n\t<tr>\n\t\t<td>1\n\t\t<td>2\n\t<tr><th>3<td><p>4\n</table>',
  '<table><thead><tr><th>h<tbody><tr><td>d</td></tr></table>',
  '<select>\n\t<optgroup label=g>\n\t\t<option>a\n\t\t<option selected>b\n\t<optgroup label=h><option>c\n</select>',
  '<pre>\n\na <b>\nb</b>\n\t<i>c</i>\n</pre>',
  '<pre><code>\n\t<span>x</span>\n\t<span>y</span>\n</code></pre>',
  '<textarea>\n\n&lt;a> </textarea>',
  '<svg viewBox="0 0 1 1">\n\t<g>\n\t\t<path d="M0"/>\n\t</g>\n\t<text>a<tspan>\n\tb</tspan></text>\n\t<style>a&lt;b</style>\n</svg>',
  '<svg><foreignObject><p>a<style>b<c</style></p></foreignObject><title>t</title><text><![CDATA[<x>]]></text></svg>',
  '<math><mi>x</mi><mtext><b>y</b></mtext></math>',
  '<p>one<span>\ntwo\n</span>three &copy &am<i>x</i>p; a < b\n<p>next<br>\nline',
  '<p><b>w1</b>\n<i>w2</i><u>w3</u> <em>w4</em>\n</p>',
  '<div>\n\t<a href=/x/>l1</a>\n\t<span>\n\t\t<b>l2</b>\n\t</span><i>l3</i>\n</div>',
  '<div>\n\t<!-- c -->\n\t<img src=a> <!-- d -->\n\n\t<hr/>\n\t<section></section>\n</div>',
  '<div>a</span>b</em>\n\t</section>\n</div>',
  '<noscript><img src=a><template><!--t--></template></noscript>',
  '<script>\nif (a < b) c("</p>");\n</script>',
  '<ruby>a<rt>b<rp>c</ruby>',
  "<DIV CLASS = 'a  b' hidden>{{> part}}<?php x ?></DIV >",
  '<button><h1>h</h1></button>',
];

const XML_PARTS = [
  '<Item Include="a" />',
  "<item\n\tk = 'v'\n\tp:k = 'w'/>",
  '<dict>\n\t<key>k</key>\n\t<array/>\n\n\t<!-- c -->\n\t<true/> <!-- d -->\n</dict>',
  '<p>one<b>\ntwo\n</b>&e; &#233; ]]<i/>> <![CDATA[<c>]]>\n</p>',
  '<t xml:space="preserve">\n\t<r> a </r>\n\t<r/>\n</t>',
  '<p:a xmlns:q="urn:q" q:k="&e;" type="q:int">\n\t<q:b/>\n\t<c xmlns="">x</c>\n</p:a>',
  '<g xmlns="urn:g" xmlns:p="urn:other"><p:h/><h><d/></h></g>',
  '<description>\n\t<![CDATA[a\n]]>\n</description>',
  '<s><b>In</b><i>box</i></s>',
  '<div xmlns="http://www.w3.org/1999/xhtml">\n\t<pre>\n<b>a</b>\n</pre>\n\t<br/>\n\t<script>a &lt; b</script>\n</div>',
  '<v>1<!-- keep --><?pi x?></v>',
  '<e></e>',
  '<e>\n</e>',
  '<d/><d/> <d>&#13;&#10;</d>',
];

function body(random, parts, indent) {
  const count = random.below(20) === 0 ? 40 : 1 + random.below(3);
  const chosen = Array.from({ length: count }, () => random.pick(parts));
  return random.below(4) === 0 ? chosen.join('') : `\n${indent}${chosen.join(`\n${indent}`)}\n`;
}

function respelled(random, source) {
  const unit = random.pick(['\t', '  ', '    ']);
  const lineEnd = random.pick(['\n', '\n', '\r\n']);
  return source.replaceAll('\t', unit).replaceAll('\n', lineEnd);
}

export function awkwardPage(random) {
  const content = body(random, HTML_PARTS, random.pick(['', '\t']));
  const head = '\n\t<meta charset=utf-8>\n\t<title>a &amp; b</title>\n\t<style>a>b{}</style>\n';
  const rest = random.pick([`<body>${content}</body></html>`, `<body>${content}`]);
  return respelled(random, `<!doctype html><html><head>${head}</head>${rest}`);
}

export function awkwardXml(random) {
  const doctype = `<!DOCTYPE r [<!ENTITY e "${random.pick(['E', 'F'])}"><!ATTLIST d z CDATA "1">]>`;
  const declared = random.pick([' xmlns:p="urn:p"', ' xmlns="urn:r" xmlns:p="urn:s"']);
  const start = random.pick(['', '<?xml version="1.0"?>\n', '\ufeff']);
  const content = body(random, XML_PARTS, random.pick(['', '\t']));
  return respelled(random, `${start}${doctype}\n<r${declared}>${content}</r>\n`);
}
