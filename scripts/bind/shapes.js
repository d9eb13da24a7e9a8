// Shapes for real formats. The specs try them on small samples, and `npm run corpus` on real files.

const ANDROID = '{http://schemas.android.com/apk/res/android}';
const XLIFF = '{urn:oasis:names:tc:xliff:document:1.2}';

/** The shapes by the name of the root element. `bind` is the module `soxtree/bind`. */
export function realShapes({ one, optional, many, trimmed, integer, boolean, date }) {
  const artifact = {
    group: optional('groupId'),
    id: one('artifactId'),
    version: optional('version'),
  };
  const component = {
    name: one(`@${ANDROID}name`),
    exported: optional(`@${ANDROID}exported`, boolean),
    actions: many(`intent-filter/action/@${ANDROID}name`),
  };
  const item = {
    title: optional('title', trimmed),
    link: optional('link', trimmed),
    description: optional('description'),
    categories: many('category'),
    published: optional('pubDate', date),
  };
  const entry = {
    title: optional('title'),
    page: optional('link[@rel="alternate"]/@href'),
    id: one('id'),
    author: optional('author', { name: one('name', trimmed) }),
    updated: optional('updated', date),
    modified: optional('modified', date),
  };
  const reference = { name: one('@Include'), hint: optional('HintPath') };
  const unit = {
    id: one('@id'),
    source: one(`${XLIFF}source`),
    target: optional(`${XLIFF}target`),
  };
  return {
    project: {
      ...artifact,
      year: optional('inceptionYear', integer),
      uses: many(
        'dependencies/dependency',
        { ...artifact, scope: optional('scope') },
        { key: 'id' },
      ),
      encoding: optional('properties/project.build.sourceEncoding'),
      plugins: many('build/plugins/plugin', artifact, { key: 'id' }),
    },
    rss: { title: one('channel/title'), items: many('channel/item', item, { key: 'link' }) },
    feed: { title: one('title'), entries: many('entry', entry, { key: 'id' }) },
    manifest: {
      permissions: many(`uses-permission/@${ANDROID}name`),
      application: one('application', {
        label: optional(`@${ANDROID}label`),
        activities: many('activity', component, { key: 'name' }),
        services: many('service', component, { key: 'name' }),
      }),
    },
    Project: {
      output: optional('PropertyGroup/OutputType'),
      alignment: optional('PropertyGroup/FileAlignment', integer),
      references: many('ItemGroup/Reference', reference, { key: 'name' }),
      sources: many('ItemGroup/Compile', { path: one('@Include') }, { key: 'path' }),
    },
    xliff: {
      language: optional(`${XLIFF}file/@target-language`),
      units: many(`${XLIFF}file/${XLIFF}body/${XLIFF}trans-unit`, unit, { key: 'id' }),
    },
  };
}
