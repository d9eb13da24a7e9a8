// Builds an Atom feed from data, and prints it. Every value is escaped on its way in.
import { Document, element, instruction, tags, xml } from 'soxtree';

const posts = [
  { slug: 'fish', title: 'Fish & chips', updated: '2024-05-02T09:00:00Z', topics: ['food'] },
  { slug: 'less', title: 'Why 1 < 2', updated: '2024-04-18T17:30:00Z', topics: ['maths', 'logic'] },
];

const feed = xml`
  <feed xmlns="http://www.w3.org/2005/Atom">
    <title>${'Notes & queries'}</title>
    <id>https://example.com/</id>
    <updated>${posts[0].updated}</updated>
    <author><name>Example Press</name></author>
  </feed>`;

const { entry, title, link, id, updated } = tags;
for (const post of posts) {
  const href = `https://example.com/?post=${post.slug}&lang=en`;
  const categories = post.topics.map((term) => element('category', { term }));
  // `append` indents the new entry to match what the feed already holds.
  feed.append(
    entry(title(post.title), link({ href }), id(href), updated(post.updated), categories),
  );
}

console.log(
  String(Document.of(feed).prepend(instruction('xml', 'version="1.0" encoding="UTF-8"'))),
);
